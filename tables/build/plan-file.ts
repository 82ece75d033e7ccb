import * as z from "zod";
import {
  ASSUMPTION_RANGES,
  adjustedLifeTable,
  type CatalogueTable,
  coversAge,
  INTEREST_RANGE,
  LARGEST_AMOUNT,
  LEVY_RANGE,
  MOST_TABLES,
  Money,
  OLDEST_AGE,
  type Plan,
  type Text,
  TRANSFER_SHARE_RANGE,
  text,
  UNADJUSTED,
} from "../../worker/engine/index.ts";
import { id, inBothLanguages, numberIn, readJsonFile, someText, wholeNumberIn } from "./json-file.ts";
import { TablesError } from "./tables-error.ts";

const charge = numberIn({ min: 0, max: 0.99 }, "0.05 for 5%");
const transferShare = numberIn(TRANSFER_SHARE_RANGE, "0.7 for 70%");
const years = wholeNumberIn({ min: 0, max: OLDEST_AGE }, "15");

const listFix = `list 1 to ${MOST_TABLES} table ids.`;
const tableIds = z.array(someText, listFix).min(1, listFix).max(MOST_TABLES, listFix);

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

const amount = numberIn({ min: 0, max: LARGEST_AMOUNT }, "15");
const exampleAmount = numberIn({ min: 1, max: LARGEST_AMOUNT }, "100");

const contactUrl = z.url({ protocol: /^(https?|mailto|tel)$/, error: "write an https:, mailto: or tel: link." });
const contact = z.strictObject({
  url: contactUrl,
  label: inBothLanguages.optional(),
  parameters: z.strictObject({ summary: someText, link: someText }).optional(),
});
const contactsFix = "list 1 to 4 channels, or leave it out to use contactUrl.";

/** The fields that all plans in the file share. */
const insurer = {
  brand: z.strictObject({
    name: someText,
    contactUrl,
    contacts: z.array(contact, contactsFix).min(1, contactsFix).max(4, contactsFix).optional(),
    siteUrl: someText.regex(
      /^https?:\/\/[\w.:-]+$/,
      "write the site's address without a path, such as https://example.com.",
    ),
  }),
  timeZone: someText.refine(isTimeZone, "write an IANA zone, such as America/Argentina/Buenos_Aires."),
};

const terms = z.strictObject({
  currency: someText.refine(
    (code) => Intl.supportedValuesOf("currency").includes(code),
    "write an ISO 4217 code, such as ARS.",
  ),
  // A rate of 1 or more is refused, as in the API: it was probably meant as a percentage.
  interest: numberIn({ min: INTEREST_RANGE.min, max: 0.99 }, "0.04 for 4%"),
  charges: z
    .strictObject({
      admin: charge,
      sales: charge,
      cap: charge,
      levy: numberIn(LEVY_RANGE, "0.006 for 0.6%").default(0),
    })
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
  assumptions: z
    .strictObject({
      inflation: numberIn(ASSUMPTION_RANGES.inflation, "0.2 for 20%").default(0),
      realReturn: numberIn(ASSUMPTION_RANGES.realReturn, "0.015 for 1.5%").default(0),
      spread: numberIn(ASSUMPTION_RANGES.spread, "0.03 for 3 points").default(0),
    })
    .prefault({}),
  minimumPremiums: z.strictObject({ monthly: amount.default(0), single: amount.default(0) }).prefault({}),
  exampleAmounts: z
    .strictObject({
      monthlyPremium: exampleAmount,
      singlePremium: exampleAmount,
      income: exampleAmount,
      fund: exampleAmount,
    })
    .optional(),
  defaultTables: z.strictObject({ annuity: tableIds, lifeInsurance: tableIds }),
});
type Terms = z.infer<typeof terms>;

const format1 = terms.extend({ formatVersion: z.literal(1), ...insurer });
const format2 = z.strictObject({
  formatVersion: z.literal(2),
  ...insurer,
  plans: z
    .array(terms.extend({ id, name: inBothLanguages }), "list the plans in square brackets.")
    .min(1, "list at least one plan."),
});
const planFile = z.discriminatedUnion(
  "formatVersion",
  [format1, format2],
  "write 1 or 2. A higher format needs a newer Vitalicia.",
);

const NAMES: Record<string, Text> = { ARS: text("Pesos", "Pesos"), USD: text("Dollars", "Dólares") };
const EXAMPLES_IN_PESOS = { monthlyPremium: 80_000, singlePremium: 5_000_000, income: 500_000, fund: 30_000_000 };
const EXAMPLES_OTHERWISE = { monthlyPremium: 100, singlePremium: 10_000, income: 500, fund: 50_000 };

/** Reads and checks the plans. A format 1 file holds a single plan, which is named after its currency. */
export function readPlans(path: string, tables: readonly CatalogueTable[]): Plan[] {
  const { brand, timeZone, ...file } = readJsonFile(path, planFile);
  const listed = file.formatVersion === 2 ? file.plans : [fromFormat1(file)];
  const faults = listed.flatMap((plan, index) => {
    const isRepeated = listed.findIndex((other) => other.id === plan.id) < index;
    const own = [
      ...(isRepeated ? [`id: ${plan.id} is listed twice. Rename or remove one.`] : []),
      ...tableFaults(plan, tables),
    ];
    return own.map((fault) => `${path}: ${file.formatVersion === 2 ? `plans.${index}.` : ""}${fault}`);
  });
  if (faults.length > 0) throw new TablesError(faults.join("\n"));
  return listed.map(({ id, name, exampleAmounts, ...plan }) => ({
    id,
    name,
    brand: { ...brand, contacts: brand.contacts ?? [{ url: brand.contactUrl }] },
    timeZone,
    ...plan,
    exampleAmounts: exampleAmounts ?? (plan.currency === "ARS" ? EXAMPLES_IN_PESOS : EXAMPLES_OTHERWISE),
  }));
}

function fromFormat1({ formatVersion: _, ...plan }: Terms & { formatVersion: 1 }): Terms & Pick<Plan, "id" | "name"> {
  const name = NAMES[plan.currency] ?? text(plan.currency, plan.currency);
  return { id: name.en.toLowerCase(), name, ...plan };
}

/** The default tables must exist, and the default quote must work for men and women alike. */
function tableFaults({ defaultTables, retirementAge }: Terms, tables: readonly CatalogueTable[]): string[] {
  return Object.entries(defaultTables).flatMap(([use, ids]) =>
    ids.flatMap((id, index) => {
      const table = tables.find((other) => other.id === id);
      if (!table)
        return `defaultTables.${use}.${index}: use an id from the catalogue: ${tables.map((other) => other.id).join(", ")}.`;
      return (use === "annuity" ? (["male", "female"] as const) : []).flatMap((sex) => {
        const lifeTable = adjustedLifeTable(table, sex, { ...UNADJUSTED, birthYear: table.baseYear ?? 0 });
        if (lifeTable && coversAge(lifeTable, 12 * retirementAge)) return [];
        return `defaultTables.annuity: ${id} has no ${sex} rate at the retirementAge of ${retirementAge}. Change the age, or the table.`;
      });
    }),
  );
}
