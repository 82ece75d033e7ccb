import * as z from "zod/mini";
import { described, withMetadata } from "../input/field.ts";

// These are the building blocks of the result schemas, which describe answers in the API reference.

export function amount(description: string): z.ZodMiniString<string> {
  return described(
    z.string().check(z.regex(/^\d+\.\d\d$/)),
    `${description} In the plan's currency, with two decimals.`,
  );
}

/** Tells an amount's schema from that of a text, which has no checks. */
export function isAmount({ type, def }: z.ZodMiniType): boolean {
  return type === "string" && def.checks !== undefined;
}

export function figure(description: string): z.ZodMiniNumber<number> {
  return described(z.number(), description);
}

/** Marks a figure that says nothing unless `field` is sent. The output of a file of rows then leaves it out. */
export function askedBy<Schema extends z.ZodMiniType>(field: string, schema: Schema): Schema {
  return withMetadata(schema, { askedBy: field });
}

export const factorFigure = figure("The price of 1 per payment, or of a first payment of 1, unrounded.");

/** `gross` is what is paid; `pure` is what is left after charges. */
export const premiumFigure = z.object({
  pure: amount("Left after charges."),
  gross: amount("Paid, charges included."),
});
export type Premium = z.infer<typeof premiumFigure>;

export const netRateFigure = figure("Yearly: what `fundCharge` leaves of the guaranteed `interest` while saving.");
