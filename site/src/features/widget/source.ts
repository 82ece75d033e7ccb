import type { Site } from "../../lib/site.ts";
import { LONGEST_VALUE, listedIn, type Source } from "../../lib/source.ts";
import type { HostAddress } from "./protocol.ts";

/** The `referral` attribute wins over a `ref` in the address, since the host's owner wrote it. */
export function sourceAt(address: HostAddress | undefined, referral: string | undefined, site: Site): Source {
  return {
    ...address?.queries.map((query) => listedIn(query, site)).find(Boolean),
    ...(referral && { ref: referral }),
    ...(address && { page: address.page.slice(0, LONGEST_VALUE) }),
  };
}
