import { discount } from "../../actuarial/interest.ts";
import { coversAge } from "../../actuarial/life-table.ts";
import type { AnnuityTerms } from "../../actuarial/terms.ts";
import { premiumCoveringFee } from "../../input/charges.ts";
import { monthsOf } from "../../input/numbers.ts";
import { termsOf } from "../../input/payout-options.ts";
import { annuityOn, type Basis, findLifeTable, type Person } from "../../mortality/basis.ts";
import { Money, ZERO } from "../../values/money.ts";
import type { Notes, Warning } from "../../values/notes.ts";
import { type Plan, usualRetirementAge } from "../../values/plan.ts";
import { type Language, text } from "../../values/text.ts";
import { type Ledger, ledgerOf } from "../fund/ledger.ts";
import { fundsAtRetirement, incomesFrom } from "../illustration/funds.ts";
import { premiumsOf } from "../illustration/premiums.ts";
import { explainOutlook, inEach, labelIn, type Outlook, outlookOf } from "../illustration/scenarios.ts";
import { factorOf } from "../pricing.ts";
import { contributionsOf } from "./design.ts";
import { type MemberFigures, notQuoted } from "./figures.ts";
import { ageMonthsOn, type GroupFields, type Member, serviceYearsOn } from "./members.ts";
import {
  ageReason,
  exitReason,
  feeReason,
  NO_PREMIUM,
  nearestRetirementAge,
  OUTSIDE_TABLE,
  sexReason,
} from "./reasons.ts";
import { vestedRows, vestedShare } from "./vesting.ts";

const LAST_SALARY = text("Salary at retirement, in today's money", "Sueldo al retirarse, en dinero de hoy");

type QuoteMember = (member: Member, basis: Basis, notes: Notes) => MemberFigures;

/** Makes the function that quotes one member, as an illustration of her savings and all that is paid in for her. */
export function memberQuoter(fields: GroupFields & { lang: Language }, plan: Plan): QuoteMember {
  const { date, vesting, frequency } = fields;
  const terms = termsOf(fields);
  const least = premiumCoveringFee(fields);
  // Members with the same months to go share their growth and their ledger. The age limit bounds this cache.
  const savingFor: { outlook: Outlook; ledger: Ledger }[] = [];
  const saving = (months: number): (typeof savingFor)[number] => {
    const outlook = outlookOf(fields, months);
    return { outlook, ledger: ledgerOf(fields, months, outlook.rises) };
  };

  return (member, basis, groupNotes) => {
    const { id, sex, salary, savings = ZERO } = member;
    const notes = groupNotes.under(id);
    const leftOut = ({ code, message }: Warning): MemberFigures => notQuoted(id, code, message[fields.lang]);
    const ageMonths = ageMonthsOn(date, member);
    const age = ageMonths / 12;
    const planned = member.retirementAge ?? fields.retirementAge ?? usualRetirementAge(plan, sex);
    const isMoved = fields.fitRetirementAge && ageReason(age, planned, plan) !== undefined;
    const retirementAge = (isMoved && nearestRetirementAge(age, planned, plan)) || planned;
    const unfit = exitReason(member.exitDate, date) ?? sexReason(sex, plan) ?? ageReason(age, retirementAge, plan);
    if (unfit) return leftOut(unfit);
    const serviceYears = serviceYearsOn(date, member);
    const paid = contributionsOf(member, serviceYears, fields, notes);
    const monthlyPremium = paid.employer.plus(paid.employee);
    if (salary.isZero() || monthlyPremium.plus(savings).isZero()) return leftOut(NO_PREMIUM);
    const unfitPremium = feeReason(monthlyPremium, least, plan);
    if (unfitPremium) return leftOut(unfitPremium);
    const months = monthsOf(retirementAge) - ageMonths;
    const factor = factorAfter(months, { sex, ageMonths }, terms, basis, notes);
    if (factor <= 0) return leftOut(OUTSIDE_TABLE);

    savingFor[months] ??= saving(months);
    const { outlook, ledger } = savingFor[months];
    const { projected } = outlook.scenarios;
    explainOutlook(outlook, notes);
    const premiums = premiumsOf(
      { savings, singlePremium: paid.pastService, monthlyPremium },
      ledger,
      projected,
      factor,
      notes,
    );
    const fund = fundsAtRetirement(outlook, premiums, notes);
    const bought = incomesFrom(fund, factor, notes);
    const income = inEach((scenario) => notes.cents(bought[scenario]));
    premiums.monthly.warn(notes);
    const lastSalary = salaryAtRetirement(salary, outlook, notes);
    const replaced = (scenario: "guaranteed" | "projected"): number => {
      const rate = (Number(income[scenario]) * frequency) / 12 / lastSalary;
      notes.explain?.(
        labelIn(scenario, "share of that salary", "parte de ese sueldo"),
        "replacementRate = income * m / 12 / lastSalary",
        { income: new Money(income[scenario]), m: frequency, lastSalary },
        rate,
      );
      return rate;
    };
    const saver = { ageMonths, serviceYears, paid, premiums, outlook };
    return {
      id,
      quoted: true,
      reason: null,
      reasonCode: null,
      age,
      retirementAge,
      plannedRetirementAge: isMoved ? planned : null,
      employerPremium: notes.cents(paid.employer),
      employeePremium: notes.cents(paid.employee),
      pastServicePremium: notes.cents(paid.pastService),
      belowMinimumPremium: !monthlyPremium.isZero() && monthlyPremium.lt(plan.minimumPremiums.monthly),
      fund: inEach((scenario) => notes.cents(fund[scenario])),
      income,
      replacementRate: replaced("projected"),
      guaranteedReplacementRate: replaced("guaranteed"),
      vestedShare: vestedShare(vesting, serviceYears),
      vested: fields.yearByYear ? vestedRows(vesting, saver, notes) : [],
    };
  };
}

/** The price of the annuity at retirement. It is 0 where the table cannot give one. */
function factorAfter(months: number, annuitant: Person, terms: AnnuityTerms, basis: Basis, notes: Notes): number {
  const lifeTable = findLifeTable(basis, annuitant, months);
  if (!lifeTable || !coversAge(lifeTable, annuitant.ageMonths + months)) return 0;
  return factorOf(annuityOn(basis, { terms, annuitant, survivor: null }, months), notes);
}

function salaryAtRetirement(salary: Money, { rises, months: n, assumptions }: Outlook, notes: Notes): number {
  const { premiumGrowth, inflation } = assumptions;
  const lastSalary = salary.toNumber() * discount(rises.premium, -n / 12);
  const formula = "lastSalary = salary * ((1 + premiumGrowth) / (1 + inflation))^(n/12)";
  notes.explain?.(LAST_SALARY, formula, { salary, premiumGrowth, inflation, n }, lastSalary);
  return lastSalary;
}
