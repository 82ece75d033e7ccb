import * as z from "zod/mini";
import {
  described,
  FAULT_CODES,
  type FaultCode,
  figure,
  LEAD_VALUES,
  LIMITS,
  type ListedPlan,
  type ListedTable,
  METHODS,
  PURPOSES,
  SEXES,
  type Step,
  type TableRow,
  TIMINGS,
} from "../../engine/index.ts";
import type { BatchResponse } from "../batch.ts";
import type { Problem } from "../problem.ts";

// Schemas for the parts of answers that no one calculation owns. Type annotations keep them in step with the code.

function words(description: string): z.ZodMiniString<string> {
  return described(z.string(), description);
}

export const versionSchema = words("Changes whenever the code, a plan, a table or the saved tariffs do.");

export const tariffSchema = described(
  z.nullable(z.string()),
  "The saved tariff behind this answer: the one asked for, or else the one that equals today's. Null if there is none.",
);
const head = { version: versionSchema, tariff: tariffSchema };

export const warningSchema = z.object({
  code: words("Stable; new codes may appear."),
  message: words("In the language of `lang`."),
});

const operand = z.union([z.number(), z.string()]);
export const stepSchema: z.ZodMiniType<Step> = z.object({
  label: words("In the language of `lang`."),
  account: z.optional(
    words("In an illustration, what it is about: a scenario such as `projected`, or `uncharged`, or `deposit`."),
  ),
  formula: words("As computed."),
  values: described(z.record(z.string(), operand), "Put into the formula. Amounts are unrounded decimal strings."),
  value: described(operand, "What came out."),
});

const FAULT_MEANINGS: Record<FaultCode, string> = {
  required: "a needed field is missing",
  unknown_field: "the route has no such field",
  invalid: "the value cannot be read",
  ambiguous: "the value has two readings",
  out_of_range: "the value is outside what the engine, the plan or the table allows",
  conflict: "the field is repeated, or contradicts another",
  too_large: "a limit on size or work is passed",
  no_solution: "no figure satisfies the request",
};

export const problemSchema: z.ZodMiniType<Problem> = z.object({
  type: z.literal("about:blank"),
  title: words("The status, in words."),
  status: figure("The HTTP status."),
  detail: words("What went wrong, in a sentence."),
  errors: described(
    z.array(
      z.object({
        field: words("A dotted path, such as `months.2.month`; empty for the request as a whole."),
        code: described(
          z.enum(FAULT_CODES),
          FAULT_CODES.map((code) => `- \`${code}\`: ${FAULT_MEANINGS[code]}.`).join("\n"),
        ),
        message: words("Says what to send instead."),
      }),
    ),
    `Every fault of the input, up to ${LIMITS.faultsListed}.`,
  ),
});

export const batchSchema: z.ZodMiniType<{ responses: BatchResponse[] }> = z.object({
  responses: described(
    z.array(
      z.object({
        status: figure("As the request would get by itself."),
        body: described(z.record(z.string(), z.unknown()), "The calculation's own answer, or a problem."),
      }),
    ),
    "In the order of the requests.",
  ),
});

const scale = z.array(
  z.object({ fromYear: figure("Policy anniversary from which it applies."), charge: figure("As a fraction.") }),
);
const someNumber = z.optional(z.number());
const ageLimit = z.object({ min: someNumber, max: someNumber });

const inBothLanguages = z.object({ en: z.string(), es: z.string() });
const leadNames = Object.fromEntries(LEAD_VALUES.map((value) => [value, z.optional(z.string())]));

const planShape = {
  formatVersion: described(z.literal(1), "The format of this answer."),
  id: words("Send this as `plan`."),
  name: words("In the language of `lang`."),
  brand: z.object({
    name: words("The insurer's."),
    contactUrl: z.string(),
    siteUrl: z.string(),
    contacts: described(
      z.array(
        z.object({
          url: words("A `mailto:`, `tel:` or WhatsApp link, or the insurer's own form."),
          label: z.optional(inBothLanguages),
          parameters: z.optional(
            described(
              z.object({ summary: z.string(), link: z.string(), ...leadNames }),
              "The form's own names for them.",
            ),
          ),
        }),
      ),
      "Where a saver can send a quote.",
    ),
    legal: z.optional(described(inBothLanguages, "A notice to show beside any figure.")),
    leadForm: z.optional(
      described(
        z.object({ consent: inBothLanguages }),
        "What a saver agrees to when she sends a lead. Without it, none is taken.",
      ),
    ),
  }),
  currency: words("ISO 4217 code of every amount."),
  timeZone: words("Where today's date is taken."),
  interest: figure("Effective yearly technical rate, as a fraction."),
  timing: described(z.enum(TIMINGS), "Whether its annuities pay at the end of each period, or at its start."),
  method: described(z.enum(METHODS), "How its annuities are priced."),
  charges: described(
    z.object({
      admin: z.number(),
      sales: figure("With a `salesScale`, its first step."),
      salesScale: z.optional(scale),
      cap: figure("The most that the two may add up to."),
      levy: figure("Taxes and stamp duty, on top."),
      monthlyFee: figure("An amount, in today's money, taken from each month's premium."),
      fundCharge: figure("A yearly fraction of the fund, taken until retirement."),
    }),
    "Fractions of the gross premium, but for the last two.",
  ),
  assumptions: described(
    z.object({ inflation: z.number(), realReturn: z.number(), spread: z.number() }),
    "The defaults of `illustration`, as yearly fractions.",
  ),
  minimumPremiums: described(
    z.object({ monthly: z.number(), single: z.number() }),
    "Gross; 0 for none. A smaller premium earns a warning.",
  ),
  exampleAmounts: described(
    z.object({ monthlyPremium: z.number(), singlePremium: z.number(), income: z.number(), fund: z.number() }),
    "Realistic round amounts, for examples.",
  ),
  surrenderScale: scale,
  transferShares: described(
    z.object({ saver: z.number(), annuitant: z.number() }),
    "Fractions of the investment return that are passed on.",
  ),
  maxGuaranteeYears: figure("The longest guarantee that the plan sells."),
  sexes: described(z.array(z.enum(SEXES)), "The routes that sell the plan refuse any other `sex` or `survivorSex`."),
  retirementAge: figure("In years."),
  retirementAgeBySex: z.optional(
    described(z.object({ male: someNumber, female: someNumber, unisex: someNumber }), "Overrides `retirementAge`."),
  ),
  limits: described(
    z.object({
      entryAge: z.optional(described(ageLimit, "For someone who is going to save.")),
      retirementAge: z.optional(ageLimit),
      yearsToRetirement: z.optional(figure("The least, for someone who is going to save.")),
    }),
    "In completed years. They bind `quote`, `illustration`, `annuity-amount` and `projection`.",
  ),
  fixedTariff: described(z.boolean(), "Those routes refuse any rate, charge, method or table but the plan's."),
  quoteValidDays: z.optional(figure("Days after its issue for which a signed proposal stands. Without it, 30.")),
  defaultTables: z.object({ annuity: z.array(z.string()), lifeInsurance: z.array(z.string()) }),
  comparisonTables: z.optional(described(z.array(z.string()), "What savers are shown beside the first table.")),
  taxDeduction: z.optional(
    described(z.object({ year: z.number(), cap: z.number() }), "The most premiums that income tax allowed in a year."),
  ),
  history: z.optional(
    described(
      z.array(
        z.object({
          year: z.number(),
          inflation: z.number(),
          referenceRate: z.number(),
          depositRate: z.number(),
          credited: someNumber,
        }),
      ),
      "Past years' rates, as fractions.",
    ),
  ),
  historySource: z.optional(described(inBothLanguages, "Where those rates come from.")),
};
export const planSchema: z.ZodMiniType<ListedPlan> = z.object({ ...head, ...planShape });
export const plansSchema = z.object({ ...head, plans: z.array(z.object(planShape)) });

export const tariffsSchema = z.object({
  ...head,
  tariffs: described(
    z.array(
      z.object({
        name: words("Send this as `tariff`."),
        date: words("The day it was saved."),
        current: described(z.boolean(), "It prices the requests that name no tariff."),
        plans: described(z.array(z.string()), "The ids of its plans."),
      }),
    ),
    "The latest first.",
  ),
});

const ages = z.nullable(z.object({ firstAge: z.number(), lastAge: z.number() }));
const tableSchema: z.ZodMiniType<ListedTable> = z.object({
  id: words("Send this as `table`."),
  name: z.string(),
  purpose: described(z.enum(PURPOSES), "What the table was made for."),
  description: z.string(),
  source: z.string(),
  ages: described(z.object({ male: ages, female: ages, unisex: ages }), "Null for a sex with no column of its own."),
  baseYear: z.nullable(figure("Calendar year of a generational table's rates.")),
  basedOn: z.nullable(words("The table of which this one is a scaled copy.")),
  mortalityScale: figure("The table's own multiplier, applied before the request's."),
});
export const tablesSchema = z.object({ ...head, tables: z.array(tableSchema) });

export const rowSchema: z.ZodMiniType<TableRow> = z.object({
  age: figure("x, in years."),
  q: figure("Chance of dying within the year."),
  l: figure("Survivors."),
  d: figure("Deaths within the year."),
  e: figure("Complete life expectancy, in years."),
  D: figure("l·v^x."),
  N: figure("Sum of D from this age on."),
  C: figure("d·v^(x+1)."),
  M: figure("Sum of C from this age on."),
});
