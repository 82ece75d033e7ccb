import * as z from "zod/mini";
import { annuityFactor } from "../../actuarial/annuity.ts";
import { type AnnuityFields, contractOf } from "../../input/annuity.ts";
import type { SavingCharges } from "../../input/charges.ts";
import { described } from "../../input/field.ts";
import { ageFieldOf, monthsUntil } from "../../input/lives.ts";
import { annuityOn, type Basis } from "../../mortality/basis.ts";
import { Money } from "../../values/money.ts";
import { Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { figure } from "../figures.ts";
import { ledgerOf } from "../fund/ledger.ts";
import { scenarios } from "../illustration/figures.ts";
import { type Case, illustrate } from "../illustration/illustrate.ts";
import { type Amounts, balanceByMonth, premiumsOf } from "../illustration/premiums.ts";
import { type Assumptions, inEach, labelIn, outlookOf, type Scenario } from "../illustration/scenarios.ts";
import { ageToRetireNow, coveredAges, LAST_AGE } from "./ages.ts";

const foundAge = z.nullable(z.number());
export const retirementAgeFigures = z.object({
  retirementAge: described(
    z.object(inEach(() => foundAge)),
    "In each scenario, today's age if the savings already buy the income wanted and the plan allows it; else the first age of `byAge` that does, or null.",
  ),
  byAge: described(
    z.array(z.object({ age: figure("In whole years."), income: described(scenarios, "In today's money.") })),
    `Each whole age above today's, up to ${LAST_AGE}, that the plan allows and the table covers.`,
  ),
});
type Figures = z.infer<typeof retirementAgeFigures>;

type Fields = AnnuityFields & SavingCharges & Assumptions & Amounts & { income: Money; lumpSumShare: number };

/** The illustration of the same payments, for someone who retires at `age`. */
function caseAt(age: number, fields: Fields, plan: Plan): Case {
  const months = monthsUntil(age, fields);
  const outlook = outlookOf(fields, months);
  const paying = { ...fields, income: undefined, yearByYear: false };
  return {
    plan,
    outlook,
    ledger: ledgerOf(fields, months, outlook.rises),
    fields: paying,
    ageField: ageFieldOf(fields),
  };
}

/** One ledger up to the last age gives the fund at every earlier one, which is far quicker than an illustration of each. */
export function fundsByAge(fields: Fields, plan: Plan): Record<Scenario, (months: number) => number> {
  const { outlook, ledger, fields: paying } = caseAt(LAST_AGE, fields, plan);
  const { pure } = premiumsOf(paying, ledger, outlook.scenarios.projected, 1, new Notes("en", false));
  return inEach((scenario) => balanceByMonth(outlook.scenarios[scenario], pure));
}

export function search(
  fields: Fields,
  plan: Plan,
  funds: ReturnType<typeof fundsByAge>,
  basis: Basis,
  notes: Notes,
): Figures {
  const contract = contractOf(fields);
  const ages = coveredAges(fields, plan, basis);
  const rowAt = (age: number): Figures["byAge"] => {
    const months = monthsUntil(age, fields);
    const factor = annuityFactor(annuityOn(basis, contract, months)) / (1 - fields.lumpSumShare);
    return factor > 0
      ? [{ age, income: inEach((scenario) => notes.centsOfDouble(funds[scenario](months) / factor)) }]
      : [];
  };
  const byAge = ages.flatMap(rowAt);
  const fromToday = [...ageToRetireNow(fields, plan, basis).flatMap(rowAt), ...byAge];
  const found = inEach((scenario) => fromToday.find(({ income }) => fields.income.lte(income[scenario])));

  // The warnings and the working are those of the projected age, or else of the last.
  const shown = (found.projected ?? byAge.at(-1))?.age ?? ages[0];
  illustrate(
    annuityOn(basis, contract, monthsUntil(shown, fields)),
    caseAt(shown, fields, plan),
    notes.under(String(shown)),
  );
  const retirementAge = inEach((scenario) => {
    const row = found[scenario];
    const label = labelIn(scenario, "first age that gives the income wanted", "primera edad que da la renta buscada");
    if (row)
      notes.explain?.(
        label,
        "income ≥ wanted → x",
        { income: new Money(row.income[scenario]), wanted: fields.income },
        row.age,
      );
    return row?.age ?? null;
  });
  return { retirementAge, byAge };
}
