import type { SavingCharges } from "../../input/charges.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { type CalendarDate, completedMonths, dateInWords, monthName, monthNumber } from "../../values/calendar.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { LIMITS } from "../../values/limits.ts";
import type { Money } from "../../values/money.ts";
import { chargeAt, type Plan } from "../../values/plan.ts";
import { type Text, text } from "../../values/text.ts";
import type { CommonFields } from "../calculation.ts";
import type { MonthRates } from "../crediting.ts";

export const MOVEMENT_TYPES = ["premium", "extra-premium", "withdrawal"] as const;

export interface Movement {
  readonly date: CalendarDate;
  readonly type: (typeof MOVEMENT_TYPES)[number];
  readonly amount: Money;
  /** A withdrawal free of the surrender charge. */
  readonly special: boolean;
}

export interface PolicyMonth extends MonthRates {
  /** The month, as `YYYY-MM`. */
  readonly month: string;
  /** How much the annuity tariff rose at the month's end: τ in docs/policy.md. */
  readonly tariffIncrease: number;
}

/** A policy while saving, over consecutive months. Opening balances are those at the end of the month before. */
export interface Policy extends SavingCharges {
  readonly interest: number;
  readonly transferShare: number;
  readonly startDate: CalendarDate;
  readonly openingFund: Money;
  readonly openingRecompositionFund: Money;
  readonly normalPremium?: Money;
  readonly months: readonly PolicyMonth[];
  readonly movements: readonly Movement[];
  /** The day of leaving, which falls in the month after the last one listed. */
  readonly exitDate?: CalendarDate;
  readonly specialExit: boolean;
  /** It takes the place of the plan's scale. */
  readonly surrenderCharge?: number;
}

/** The share that a surrender or a withdrawal loses on this day, unless it is special. */
export function surrenderChargeOn(day: CalendarDate, policy: Policy, { surrenderScale }: Plan): number {
  return policy.surrenderCharge ?? chargeAt(surrenderScale, completedMonths(policy.startDate, day));
}

const EMPTY = text("Send at least one month, or an exitDate.", "Ingresá al menos un mes, o el día del rescate.");
const SPECIAL_WITHOUT_EXIT = text(
  "specialExit needs an exitDate. Send one, or leave it out.",
  "Una salida especial necesita su fecha.",
);
const SPECIAL_PREMIUM = text(
  "Only a withdrawal can be special. Leave special out of a premium.",
  "Solo un retiro puede ser especial. Quitá esa marca de la prima.",
);

function monthInWords(month: number): Text {
  return dateInWords(monthName(month));
}

function beforeStart(field: string, startDate: string): Fault {
  const { en, es } = dateInWords(startDate);
  const message = text(
    `This is before the policy starts, on ${en}. Remove it, or correct the start date.`,
    `Es anterior al inicio de la póliza, el ${es}. Quitalo o corregí la fecha de inicio.`,
  );
  return { field, code: "out_of_range", message };
}

function monthsAreConsecutive({ months }: Policy): Fault[] {
  return months.flatMap(({ month }, row): Fault[] => {
    if (row === 0 || monthNumber(month) === monthNumber(months[row - 1].month) + 1) return [];
    const expected = monthInWords(monthNumber(months[row - 1].month) + 1);
    const given = dateInWords(month);
    const message = text(
      `Months must be consecutive: ${expected.en} comes here, not ${given.en}.`,
      `Los meses deben ser consecutivos: acá va ${expected.es}, no ${given.es}.`,
    );
    return [{ field: `months.${row}.month`, code: "conflict", message }];
  });
}

function monthsFollowStart({ months, startDate }: Policy): Fault | false {
  return (
    months.length > 0 &&
    monthNumber(months[0].month) < monthNumber(startDate) &&
    beforeStart("months.0.month", startDate)
  );
}

function exitFollowsMonths({ months, exitDate, startDate }: Policy): Fault | undefined {
  const last = months.at(-1);
  if (exitDate === undefined) return last ? undefined : fault("months", "required", EMPTY);
  if (exitDate < startDate) return beforeStart("exitDate", startDate);
  if (!last || monthNumber(exitDate) === monthNumber(last.month) + 1) return;
  const [listed, next, needed] = [monthNumber(last.month), monthNumber(last.month) + 1, monthNumber(exitDate) - 1].map(
    monthInWords,
  );
  const fix =
    monthNumber(exitDate) > monthNumber(last.month)
      ? text("Add the missing months", "Agregá los meses que faltan")
      : text("Remove the later months", "Quitá los meses que sobran");
  const message = text(
    `To leave on that day, the monthly rates must run to ${needed.en}, and they run to ${listed.en}. ${fix.en}, or choose a day in ${next.en}.`,
    `Para salir ese día, las tasas mensuales tienen que llegar hasta ${needed.es}, y llegan hasta ${listed.es}. ${fix.es} o elegí un día de ${next.es}.`,
  );
  return fault("exitDate", "conflict", message);
}

function movementsWithinStatement({ months, movements, exitDate, startDate }: Policy): Fault[] {
  const firstMonth = months[0]?.month ?? exitDate?.slice(0, 7);
  const end = exitDate ?? months[months.length - 1].month;
  const outside = (): Text => {
    const [from, to] = [firstMonth, end].map(dateInWords);
    return text(
      `This date is outside the statement, which runs from ${from.en} to ${to.en}. Correct it, or add its month.`,
      `Esta fecha queda fuera del resumen, que va de ${from.es} a ${to.es}. Corregila o agregá su mes.`,
    );
  };
  const faults: Fault[] = [];
  movements.forEach(({ date, type, special }, row) => {
    const field = `movements.${row}.date`;
    if (date < startDate) faults.push(beforeStart(field, startDate));
    else if (date < firstMonth || date.slice(0, end.length) > end)
      faults.push({ field, code: "out_of_range", message: outside() });
    if (special && type !== "withdrawal") faults.push(fault(`movements.${row}.special`, "conflict", SPECIAL_PREMIUM));
  });
  return faults;
}

const TOO_LONG_TO_EXPLAIN = text(
  `The working covers up to ${LIMITS.explainedMovements} movements. Leave out explain, or split the statement.`,
  `El detalle abarca hasta ${LIMITS.explainedMovements} movimientos. Quitá explain o dividí el resumen.`,
);

export const statementRules: readonly Rule<Policy & CommonFields>[] = [
  // The working of the longest statement would take half a Worker's memory.
  rule(
    ["explain", "movements"],
    ({ explain, movements }) =>
      explain && movements.length > LIMITS.explainedMovements && fault("explain", "too_large", TOO_LONG_TO_EXPLAIN),
  ),
  rule(["months"], monthsAreConsecutive),
  rule(["months", "startDate"], monthsFollowStart),
  rule(["months", "startDate", "exitDate"], exitFollowsMonths),
  rule(["months", "startDate", "exitDate", "movements"], movementsWithinStatement),
  rule(
    ["specialExit"],
    ({ specialExit, exitDate }) =>
      specialExit && exitDate === undefined && fault("specialExit", "conflict", SPECIAL_WITHOUT_EXIT),
  ),
];
