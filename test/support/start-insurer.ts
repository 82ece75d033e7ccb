import { deployInsurer, EXAMPLE } from "./insurer.ts";

/** The example insurer's own deployment. */
export default async function startInsurer({ provide }) {
  const { origin, checkout, remove } = await deployInsurer(EXAMPLE);
  provide("origin", origin);
  provide("checkout", checkout);
  return remove;
}
