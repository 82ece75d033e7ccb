import * as z from "zod";
import {
  INTEREST_RANGE,
  MOST_TABLES,
  Money,
  OLDEST_AGE,
  type Plan,
  TRANSFER_SHARE_RANGE,
} from "../../worker/engine/index.ts";
import { formatVersion, numberIn, readJsonFile, someText, wholeNumberIn } from "./json-file.ts";

const charge = numberIn({ min: 0, max: 0.99 }, "0.05 for 5%");
const transferShare = numberIn(TRANSFER_SHARE_RANGE, "0.7 for 70%");
const years = wholeNumberIn({ min: 0, max: OLDEST_AGE }, "15");

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

function planSchema(tableIds: readonly string[]): z.ZodType<Plan> {
  const listFix = `list 1 to ${MOST_TABLES} table ids.`;
  const tableId = z
    .string()
    .refine((id) => tableIds.includes(id), `use an id from the catalogue: ${tableIds.join(", ")}.`);
  const tables = z.array(tableId, listFix).min(1, listFix).max(MOST_TABLES, listFix);
  return z.strictObject({
    formatVersion,
    brand: z.strictObject({
      name: someText,
      contactUrl: z.url({ protocol: /^(https?|mailto|tel)$/, error: "write an https:, mailto: or tel: link." }),
      siteUrl: someText.regex(
        /^https?:\/\/[\w.:-]+$/,
        "write the site's address without a path, such as https://example.com.",
      ),
    }),
    currency: someText.refine(
      (code) => Intl.supportedValuesOf("currency").includes(code),
      "write an ISO 4217 code, such as ARS.",
    ),
    timeZone: someText.refine(isTimeZone, "write an IANA zone, such as America/Argentina/Buenos_Aires."),
    // As in the API, 1 or more is likelier to be a percentage than a rate.
    interest: numberIn({ min: INTEREST_RANGE.min, max: 0.99 }, "0.04 for 4%"),
    charges: z
      .strictObject({ admin: charge, sales: charge, cap: charge })
      .refine(
        ({ admin, sales, cap }) => new Money(admin).plus(sales).lte(cap),
        "admin and sales exceed the cap. Lower them, or raise it.",
      ),
    surrenderScale: z
      .array(z.strictObject({ fromYear: years, charge }))
      .refine(
        (steps) =>
          steps[0]?.fromYear === 0 &&
          steps.every((step, index) => index === 0 || step.fromYear > steps[index - 1].fromYear),
        "start at fromYear 0, and list the steps by rising year.",
      ),
    transferShares: z.strictObject({ saver: transferShare, annuitant: transferShare }),
    maxGuaranteeYears: years,
    retirementAge: wholeNumberIn({ min: 1, max: OLDEST_AGE }, "65"),
    defaultTables: z.strictObject({ annuity: tables, lifeInsurance: tables }),
  });
}

export function readPlan(path: string, tableIds: readonly string[]): Plan {
  return readJsonFile(path, planSchema(tableIds));
}
