import { deployInsurer, EXAMPLE } from "./insurer.ts";
import { startReceiver } from "./receiver.ts";

/** The example insurer's own deployment. It signs proposals, and its receiver accepts every lead. */
export default async function startInsurer({ provide }) {
  const receiver = await startReceiver();
  const { origin, checkout, remove } = await deployInsurer(EXAMPLE, undefined, receiver.secrets);
  provide("origin", origin);
  provide("checkout", checkout);
  return () => remove().finally(receiver.close);
}
