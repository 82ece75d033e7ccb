import * as z from "zod/mini";
import {
  type Engine,
  langField,
  proposalTerms,
  readerOf,
  refuse,
  statusOf,
  text,
  withMetadata,
} from "../../engine/index.ts";
import { asHeavy, declined, type Exchange, type Respond } from "../exchange.ts";
import { uncachedJson } from "../responses.ts";
import type { Issuer } from "./issue.ts";
import { checked, keysIn, SHORTEST_KEY } from "./token.ts";

const NO_KEY = text(
  `This service has no key for proposals, and gives only estimates. The insurer must set VITALICIA_PROPOSAL_KEY, with ${SHORTEST_KEY} characters or more in each key.`,
  `Este servicio no tiene clave para propuestas, y solo da estimaciones. La aseguradora tiene que configurar VITALICIA_PROPOSAL_KEY, con ${SHORTEST_KEY} caracteres o más en cada clave.`,
);
const NOT_SIGNED = text(
  "This is no proposal of this insurer's, or it was cut short or changed. Send the whole token, as it was issued.",
  "Esta no es una propuesta de esta aseguradora, o llegó cortada o modificada. Enviá el token entero, tal como se emitió.",
);

export const checkFields = {
  token: withMetadata(z.string(), {
    description: "A proposal's `token`, which is also the `proposal` of its link's fragment.",
    hint: text("a proposal's token, as a text", "el token de una propuesta, como texto"),
  }),
  ...langField,
};

export function keysOf(c: Exchange): string[] | undefined {
  return keysIn(c.env?.VITALICIA_PROPOSAL_KEY);
}

export function proposalRoute(issuer: Issuer): Respond {
  return (c, sent) => {
    const keys = keysOf(c);
    if (!keys) return declined(c, 503, NO_KEY);
    const { isHeavy, issue } = issuer(sent);
    const respond = async (): Promise<Response> => uncachedJson(await issue(c, keys));
    return isHeavy ? asHeavy(c, respond) : respond();
  };
}

export function checkRoute({ plans }: Engine): Respond {
  const read = readerOf(checkFields);
  return async (c, { raw, faults }) => {
    const keys = keysOf(c);
    if (!keys) return declined(c, 503, NO_KEY);
    const { token, lang } = read(raw, faults);
    const proposal = (await checked(token, keys)) ?? refuse("token", "invalid", NOT_SIGNED);
    // All plans have the same time zone, and the proposal's own may be gone.
    return uncachedJson({
      ...proposal,
      status: statusOf(proposal, plans[0]),
      terms: proposalTerms(proposal, plans, lang),
    });
  };
}
