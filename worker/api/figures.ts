import * as z from "zod/mini";
import { plan } from "../products/built.ts";

/** Building blocks of the result schemas, which describe answers in the API reference. */

export function described<Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema {
  z.globalRegistry.add(schema, { description });
  return schema;
}

export function amount(description: string): z.ZodMiniString<string> {
  return described(z.string().check(z.regex(/^\d+\.\d\d$/)), `${description} In ${plan.currency}, with two decimals.`);
}

export function figure(description: string): z.ZodMiniNumber<number> {
  return described(z.number(), description);
}

export function factor(): z.ZodMiniNumber<number> {
  return figure("The price of 1 per payment, unrounded.");
}

export function premium(description: string): z.ZodMiniType<{ pure: string; gross: string }> {
  return described(
    z.object({
      pure: amount("Left after charges."),
      gross: amount("Paid, charges included."),
    }),
    description,
  );
}
