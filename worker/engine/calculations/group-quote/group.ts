import { monthsOf } from "../../input/numbers.ts";
import { amountInWords } from "../../values/currency.ts";
import { Money, ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import { named, warnOfRepeatedIds } from "../ids.ts";
import type { Group, MemberFigures } from "./figures.ts";

const SUMS = {
  employerPremium: text("The employer's premiums of one month", "Aportes de la empresa en un mes"),
  employeePremium: text("The employees' premiums of one month", "Aportes de los empleados en un mes"),
  pastServicePremium: text("The payments for past service", "Aportes por los años ya trabajados"),
};
const YEARLY = text(
  "The employer's premiums of one year, each until its member retires",
  "Aportes de la empresa en un año, cada uno hasta el retiro de esa persona",
);

/** The salaries that a member is paid in the next 12 months, before she retires. Every sixth month may bring half more. */
function salariesInAYear({ age, retirementAge }: MemberFigures, thirteenthPremium: boolean): number {
  const months = Math.min(12, monthsOf(retirementAge ?? 0) - monthsOf(age ?? 0));
  return months + (thirteenthPremium ? Math.floor(months / 6) / 2 : 0);
}

export function totalsOf(members: readonly MemberFigures[], thirteenthPremium: boolean, notes: Notes): Group["totals"] {
  const quoted = members.filter((member) => member.quoted).length;
  const sumOf = (premium: keyof typeof SUMS): string => {
    const total = members.reduce((sum, member) => sum.plus(member[premium] ?? 0), ZERO);
    notes.explain?.(SUMS[premium], "total = Σ premium", { quoted }, total);
    return notes.cents(total);
  };
  const yearly = members.reduce(
    (sum, member) => sum.plus(new Money(member.employerPremium ?? 0).times(salariesInAYear(member, thirteenthPremium))),
    ZERO,
  );
  notes.explain?.(YEARLY, "yearly = Σ premium * salaries", { quoted }, yearly);
  return {
    quoted,
    employerMonthly: sumOf("employerPremium"),
    employeeMonthly: sumOf("employeePremium"),
    employerYearly: notes.cents(yearly),
    pastService: sumOf("pastServicePremium"),
  };
}

export function warnOfMembers(members: readonly MemberFigures[], plan: Plan, notes: Notes): void {
  warnOfRepeatedIds(members, notes);
  const small = members.filter((member) => member.belowMinimumPremium).map(({ id }) => id);
  if (small.length > 0) {
    const { en, es } = amountInWords(plan.minimumPremiums.monthly, plan.currency);
    const message = text(
      `The plan's least monthly premium is ${en}, so the insurer may decline ${small.length} of the members: ${named(small)}.`,
      `El aporte mensual mínimo del plan es de ${es}, así que la aseguradora puede rechazar a ${small.length} de las personas: ${named(small)}.`,
    );
    notes.warn("below_minimum_premium", message);
  }
}
