import type * as z from "zod/mini";
import { type Context, described, type Field, list, optional, record } from "../../input/field.ts";
import { type MoneyField, money, multiplier, type NumberField, rate } from "../../input/numbers.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { conflict, type Fault, fault } from "../../values/input-error.ts";
import { Money, ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";

// A design says who pays what share of each salary.

export const shareOfSalary: NumberField = rate({ min: 0, max: 1 });

const MOST_BANDS = 20;
/** A match or a payment for past service may be a few times what it is a share of. */
const timesOver = multiplier({ min: 0, max: 5 });

interface Band {
  readonly fromSalary: Money;
  readonly rate: number;
}

export interface Design {
  /** It is missing only beside bands. */
  readonly employerRate?: number;
  readonly employeeRate: number;
  readonly employerBands?: readonly Band[];
  readonly salaryCap?: Money;
  readonly matchShare: number;
  readonly matchUpTo?: number;
  readonly pastServiceShare: number;
}

/** What a member may state in place of the group's. */
type OwnRates = Partial<Pick<Design, "employerRate" | "employeeRate">>;

type DesignFields = Record<"employerRate" | "matchUpTo", z.ZodMiniOptional<NumberField>> &
  Record<"employeeRate" | "matchShare" | "pastServiceShare", z.ZodMiniDefault<NumberField>> & {
    employerBands: z.ZodMiniOptional<Field<Band[], { fromSalary: number | string; rate: number | string }[]>>;
    salaryCap: z.ZodMiniOptional<MoneyField>;
  };

export function designFields(context: Context): DesignFields {
  const band = record({
    fromSalary: described(money(context), "The monthly salary from which it applies."),
    rate: described(shareOfSalary, "The share paid on the slice of salary up to the next band."),
  });
  return {
    employerRate: optional(shareOfSalary, "The employer's premium, as a share of each salary. Default: 0."),
    employeeRate: optional(shareOfSalary, "The employee's premium, as a share of her salary.", 0),
    employerBands: optional(list(band, 1, MOST_BANDS), "In place of `employerRate`, by rising salary from 0."),
    salaryCap: optional(money(context, 0.01), "The most of a monthly salary on which anyone pays."),
    matchShare: optional(timesOver, "The employer adds this share of each employee's own rate.", 0),
    matchUpTo: optional(shareOfSalary, "The most of her rate that is matched. Default: all of it."),
    pastServiceShare: optional(
      timesOver,
      "One payment for the years already served, as a share of what the employer would have paid on today's salary.",
      0,
    ),
  };
}

const RATE_OR_BANDS = text(
  "Send employerRate or employerBands, not both. The first band is the rate on the lowest salaries.",
  "Ingresá un porcentaje único o tramos de sueldo, no las dos cosas. El primer tramo es el de los sueldos más bajos.",
);
const BANDS_OUT_OF_ORDER = text(
  "Start at fromSalary 0, and list the bands by rising salary.",
  "Empezá en un sueldo de 0, y ordená los tramos de menor a mayor sueldo.",
);
const NO_MATCH = text(
  "matchUpTo limits a match. Send matchShare too, such as 50%, or leave it out.",
  "Este límite es para lo que la empresa suma al aporte del empleado. Ingresá cuánto suma, o quitá el límite.",
);
const NOBODY_PAYS = text(
  "Send an employerRate or an employeeRate above 0, such as 3%.",
  "Ingresá un aporte de la empresa o del empleado mayor que 0, por ejemplo 3 %.",
);

function bandsAreInOrder({ employerBands: bands = [] }: Design): Fault | false {
  const rise = bands.every(({ fromSalary }, at) =>
    at === 0 ? fromSalary.isZero() : fromSalary.gt(bands[at - 1].fromSalary),
  );
  return !rise && fault("employerBands", "invalid", BANDS_OUT_OF_ORDER);
}

function someonePays(design: Design & { members: readonly OwnRates[] }): Fault | false {
  const pays = ({ employerRate, employeeRate }: OwnRates): boolean => Boolean(employerRate || employeeRate);
  const isPaid = pays(design) || design.employerBands?.some((band) => band.rate > 0) || design.members.some(pays);
  return !isPaid && fault("employerRate", "required", NOBODY_PAYS);
}

export const designRules: Rule<Design & { members: readonly OwnRates[] }>[] = [
  rule(["employerRate", "employerBands"], ({ employerRate, employerBands }) => {
    const hasBoth = employerRate !== undefined && employerBands !== undefined;
    return hasBoth && conflict(["employerBands", "employerRate"], RATE_OR_BANDS);
  }),
  rule(["employerBands"], bandsAreInOrder),
  rule(["matchShare", "matchUpTo"], ({ matchShare, matchUpTo }) => {
    return matchUpTo !== undefined && matchShare === 0 && fault("matchUpTo", "conflict", NO_MATCH);
  }),
  rule(["employerRate", "employeeRate", "employerBands", "members"], someonePays),
];

/** One member's gross premiums, each rounded once to the cent. */
export interface Contributions {
  readonly employer: Money;
  readonly employee: Money;
  readonly pastService: Money;
}

const CAPPED = text("Salary on which premiums are paid", "Sueldo sobre el que se aporta");
const BAND = text("The employer's premium on one band", "Aporte de la empresa por un tramo");
const MATCH = text("What the employer adds to her own premium", "Lo que la empresa suma al aporte del empleado");
const EMPLOYER = text("The employer's premium, before rounding", "Aporte de la empresa, antes de redondear");
const EMPLOYEE = text("The employee's premium, before rounding", "Aporte del empleado, antes de redondear");
const PAST = text(
  "The payment for past service, before rounding",
  "Aporte por los años ya trabajados, antes de redondear",
);

export function contributionsOf(
  member: OwnRates & { readonly salary: Money },
  serviceYears: number,
  design: Design,
  { explain }: Notes,
): Contributions {
  const { salaryCap: cap, matchShare, matchUpTo = 1, pastServiceShare } = design;
  const salary = cap ? Money.min(member.salary, cap) : member.salary;
  if (cap) explain?.(CAPPED, "paidOn = min(salary, cap)", { salary: member.salary, cap }, salary);

  const rate = member.employeeRate ?? design.employeeRate;
  const employee = salary.times(rate);
  explain?.(EMPLOYEE, "premium = salary * rate", { salary, rate }, employee);

  const flatRate = member.employerRate ?? design.employerRate;
  const base = flatRate === undefined ? onBands(salary, design.employerBands ?? [], explain) : salary.times(flatRate);
  const match = matchShare > 0 ? salary.times(Math.min(rate, matchUpTo)).times(matchShare) : ZERO;
  if (matchShare > 0)
    explain?.(
      MATCH,
      "match = share * min(rate, limit) * salary",
      { share: matchShare, rate, limit: matchUpTo, salary },
      match,
    );
  const unrounded = base.plus(match);
  if (flatRate === undefined) explain?.(EMPLOYER, "premium = bands + match", { bands: base, match }, unrounded);
  else explain?.(EMPLOYER, "premium = salary * rate + match", { salary, rate: flatRate, match }, unrounded);
  const employer = unrounded.toDecimalPlaces(2);

  const past = pastServiceShare > 0 ? employer.times(pastServiceShare).times(monthsIn(serviceYears)) : ZERO;
  if (pastServiceShare > 0) {
    const operands = { share: pastServiceShare, premium: employer, years: serviceYears };
    explain?.(PAST, "single = share * premium * 12 * years", operands, past);
  }
  return { employer, employee: employee.toDecimalPlaces(2), pastService: past.toDecimalPlaces(2) };
}

/** Years that came from a date are twelfths, which a double holds inexactly, and that could tip a half cent. */
function monthsIn(years: number): Money {
  return new Money(years).times(12).toDecimalPlaces(9);
}

function onBands(salary: Money, bands: readonly Band[], explain: Notes["explain"]): Money {
  const reached = bands.filter(({ fromSalary }) => fromSalary.lt(salary));
  return reached.reduce((sum, { fromSalary: from, rate }, at) => {
    const to = reached[at + 1]?.fromSalary ?? salary;
    const premium = to.minus(from).times(rate);
    explain?.(BAND, "premium = (top - bottom) * rate", { top: to, bottom: from, rate }, premium);
    return sum.plus(premium);
  }, ZERO);
}
