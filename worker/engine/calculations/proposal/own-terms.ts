import * as z from "zod/mini";
import { type BasisFields, defaultTables, type TablesField, tablesField } from "../../input/basis.ts";
import { type Context, type Defaulted, field, fromPlan, metadataOf, type Reject } from "../../input/field.ts";
import { changedTerms, notThePlans } from "../../input/fixed-tariff.ts";
import { type Rule, rule } from "../../input/rules.ts";
import type { MortalityTable } from "../../mortality/table.ts";
import { clockIn } from "../../values/clock.ts";
import { amountInWords } from "../../values/currency.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import type { Plan } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import type { Proposal } from "./proposal.ts";

export const ON_OWN_TERMS = text(
  "A proposal is priced today, on the insurer's own terms.",
  "Una propuesta se cotiza hoy, con las condiciones de la aseguradora.",
);

/** Takes a list that starts with the plan's own table, as an illustration's `input` does, and keeps only that one. */
export function ownTableField(context: Context): Defaulted<TablesField> {
  const [own] = defaultTables(context, "annuity");
  const tables = tablesField(context);
  const isCatalogued = (table: MortalityTable): boolean => context.tables.get(table.id) === table;
  const table = field(z.custom<readonly MortalityTable[]>(), {
    hint: metadataOf(tables).hint,
    type: "string",
    decode(raw: unknown, reject: Reject): MortalityTable[] {
      const sent = z.safeParse(tables, raw).data;
      const isOwn = sent?.[0] === own && sent.every(isCatalogued);
      return isOwn ? [own] : reject("conflict", notThePlans("table", own.id, ON_OWN_TERMS).message);
    },
    encode: () => own.id,
  });
  return fromPlan(table, "The plan's own table. Any that are listed after it are ignored.", [own]) as never;
}

function changedOutlook({ assumptions, timeZone }: Plan, sent: Readonly<Record<string, unknown>>): Fault[] {
  return Object.entries({ ...assumptions, todaysMoney: "true", date: clockIn(timeZone).today() })
    .filter(([name, own]) => sent[name] !== undefined && String(sent[name]) !== String(own))
    .map(([name, own]) => notThePlans(name, own, ON_OWN_TERMS));
}

/** These go before an illustration's rules, since no other value of their fields would be accepted. */
export const ownTermsRules: readonly Rule<BasisFields>[] = [
  rule(["plan", "date", "salesScale"], (fields, { plan }, sent) => changedTerms(fields, plan, sent, ON_OWN_TERMS)),
  rule(["plan"], (_, { plan }, sent) => changedOutlook(plan, sent)),
];

/** An illustration only warns of a premium under the plan's minimum. The insurer cannot give its word on one. */
export function premiumsUnderMinimum(
  { monthlyPremium, singlePremium }: Proposal["result"],
  input: Proposal["input"],
  { minimumPremiums, currency }: Plan,
): Fault[] {
  const premiums = [
    { name: "monthlyPremium", paid: monthlyPremium, least: minimumPremiums.monthly, way: text("monthly", "mensual") },
    { name: "singlePremium", paid: singlePremium, least: minimumPremiums.single, way: text("single", "único") },
  ];
  return premiums
    .filter(({ paid, least }) => Number(paid) > 0 && Number(paid) < least)
    .map(({ name, least, way }) => {
      const { en, es } = amountInWords(least, currency);
      const message = text(
        `A proposal needs a ${way.en} premium of ${en} or more, the plan's least. Send a larger amount.`,
        `Una propuesta necesita un aporte ${way.es} de ${es} o más, el mínimo del plan. Ingresá un importe mayor.`,
      );
      // A premium that was not sent was found from the income wanted.
      return fault(input[name] === undefined ? "income" : name, "out_of_range", message);
    });
}
