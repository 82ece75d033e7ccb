import { yearOf } from "../values/calendar.ts";
import { clockIn } from "../values/clock.ts";
import { type Fault, fault } from "../values/input-error.ts";
import { type Plan, shownTables } from "../values/plan.ts";
import { numeral, type Text, text } from "../values/text.ts";
import type { BasisFields } from "./basis.ts";
import { type SavingCharges, salesScaleOf } from "./charges.ts";
import type { Context } from "./field.ts";
import { type Rule, rule } from "./rules.ts";
import { TARIFF_TERMS } from "./tariff-terms.ts";

function stepsOf(sales: Pick<SavingCharges, "salesCharge" | "salesScale">): string {
  return salesScaleOf(sales)
    .map(({ fromYear, charge }) => `${fromYear}:${charge}`)
    .join();
}

/** Refuses a value that is not the plan's own. `reason` says why no other is taken. */
export function notThePlans(term: string, own: number | string | undefined, reason: Text): Fault {
  const value = typeof own === "number" ? numeral(own) : own && text(own, own);
  const message = text(
    `${reason.en} Leave out ${term}${value ? `, or send ${value.en}` : ""}.`,
    `${reason.es} Quitá este dato${value ? `, o ingresá ${value.es}` : ""}.`,
  );
  return fault(term, "conflict", message);
}

/** Finds each term of the tariff that a request would change, but for the tables. */
export function changedTerms(
  { date }: BasisFields,
  plan: Plan,
  sent: Readonly<Record<string, unknown>>,
  reason: Text,
): Fault[] {
  const ownSales = stepsOf({ salesCharge: plan.charges.sales, salesScale: plan.charges.salesScale });
  const year = yearOf(date ?? clockIn(plan.timeZone).today());
  return Object.entries(TARIFF_TERMS).flatMap(([term, ownValue]) => {
    if (sent[term] === undefined) return [];
    const own = ownValue(plan, year);
    const isOwn = term.startsWith("sales")
      ? stepsOf({ [term]: sent[term] }) === ownSales
      : String(sent[term]) === String(own);
    return isOwn ? [] : notThePlans(term, own, reason);
  });
}

function termsUnchanged(fields: BasisFields, { plan }: Context, sent: Partial<BasisFields>): Fault[] | false {
  if (!plan.fixedTariff) return false;
  const reason = text(`The plan ${plan.id} has a fixed tariff.`, "La tarifa de este plan es fija.");
  return changedTerms(fields, plan, sent, reason);
}

function ownTables({ table }: BasisFields, { plan, tables }: Context): Fault | false {
  if (!plan.fixedTariff) return false;
  const allowed = [...new Set([...plan.defaultTables.annuity, ...shownTables(plan, tables.values())])];
  // An inline table may take a catalogue table's name, so the tables themselves are compared.
  if (table.every((sent) => allowed.includes(sent.id) && tables.get(sent.id) === sent)) return false;
  const message = text(
    `The plan ${plan.id} has a fixed tariff. Leave out table, or choose among ${allowed.join(", ")}.`,
    `La tarifa de este plan es fija. Quitá la tabla, o elegí entre ${allowed.join(", ")}.`,
  );
  return fault("table", "conflict", message);
}

/** These go before any other rule on the tariff's fields, since no other value of theirs would be accepted. */
export const fixedTariffRules: readonly Rule<BasisFields>[] = [
  rule(["plan", "date", "salesScale"], termsUnchanged),
  rule(["plan", "table"], ownTables),
];
