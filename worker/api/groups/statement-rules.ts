import { monthName, monthNumber } from "../../products/calendar.ts";
import type { Policy } from "../../products/policy.ts";
import { type Fault, refuse, refuseIfAny } from "../../products/refusal.ts";
import { text } from "../../products/text.ts";
import { LIMITS } from "../limits.ts";
import type { Rule } from "../rules.ts";

const EMPTY = text("Send at least one month, or an exitDate.", "Ingresá al menos un mes o una fecha de salida.");
const SPECIAL_WITHOUT_EXIT = text(
  "specialExit needs an exitDate. Send one, or leave it out.",
  "Una salida especial necesita su fecha.",
);
const SPECIAL_PREMIUM = text(
  "Only a withdrawal can be special. Leave special out of a premium.",
  "Solo un retiro puede ser especial. Quitá esa marca de la prima.",
);

function beforeStart(field: string, startDate: string): Fault {
  const message = text(
    `This is before the policy starts, on ${startDate}. Remove it, or correct startDate.`,
    `Es anterior al inicio de la póliza, el ${startDate}. Quitalo o corregí la fecha de inicio.`,
  );
  return { field, code: "out_of_range", message };
}

function monthsAreConsecutive({ months }: Policy): void {
  const faults = months.flatMap(({ month }, row): Fault[] => {
    if (row === 0 || monthNumber(month) === monthNumber(months[row - 1].month) + 1) return [];
    const expected = monthName(monthNumber(months[row - 1].month) + 1);
    const message = text(
      `Months must be consecutive: ${expected} comes here, not ${month}.`,
      `Los meses deben ser consecutivos: acá va ${expected}, no ${month}.`,
    );
    return [{ field: `months.${row}.month`, code: "conflict", message }];
  });
  refuseIfAny(faults);
}

function monthsFollowStart({ months, startDate }: Policy): void {
  if (months.length > 0 && monthNumber(months[0].month) < monthNumber(startDate))
    refuseIfAny([beforeStart("months.0.month", startDate)]);
}

function exitFollowsMonths({ months, exitDate, startDate }: Policy): void {
  const last = months.at(-1);
  if (exitDate === undefined) {
    if (!last) refuse("months", "required", EMPTY);
    return;
  }
  if (exitDate < startDate) refuseIfAny([beforeStart("exitDate", startDate)]);
  if (!last || monthNumber(exitDate) === monthNumber(last.month) + 1) return;
  const expected = monthName(monthNumber(last.month) + 1);
  const message = text(
    `The exit must fall in ${expected}, the month after the last one listed. List every month before it, and no more.`,
    `La salida debe caer en ${expected}, el mes siguiente al último de la lista. Cargá todos los meses anteriores, y solo esos.`,
  );
  refuse("exitDate", "conflict", message);
}

function movementsWithinStatement({ months, movements, exitDate, startDate }: Policy): void {
  const firstMonth = months[0]?.month ?? exitDate?.slice(0, 7);
  const end = exitDate ?? months[months.length - 1].month;
  const outside = text(
    `This date is outside the statement, which runs from ${firstMonth} to ${end}. Correct it, or add its month.`,
    `Esta fecha queda fuera del resumen, que va de ${firstMonth} a ${end}. Corregila o agregá su mes.`,
  );
  const faults: Fault[] = [];
  movements.forEach(({ date, type, special }, row) => {
    const field = `movements.${row}.date`;
    if (date < startDate) faults.push(beforeStart(field, startDate));
    else if (date < firstMonth || date.slice(0, end.length) > end)
      faults.push({ field, code: "out_of_range", message: outside });
    if (special && type !== "withdrawal")
      faults.push({
        field: `movements.${row}.special`,
        code: "conflict",
        message: SPECIAL_PREMIUM,
      });
  });
  refuseIfAny(faults);
}

const TOO_LONG_TO_EXPLAIN = text(
  `The working covers up to ${LIMITS.explainedMovements} movements. Leave out explain, or split the statement.`,
  `El detalle abarca hasta ${LIMITS.explainedMovements} movimientos. Quitá explain o dividí el resumen.`,
);

/** The working of the longest statement would take half a Worker's memory. */
function shortEnoughToExplain({ movements, explain }: Policy & { explain?: boolean }): void {
  if (explain && movements.length > LIMITS.explainedMovements) refuse("explain", "too_large", TOO_LONG_TO_EXPLAIN);
}

export const statementRules: readonly Rule<Policy>[] = [
  shortEnoughToExplain,
  monthsAreConsecutive,
  monthsFollowStart,
  exitFollowsMonths,
  movementsWithinStatement,
  ({ specialExit, exitDate }) =>
    specialExit && exitDate === undefined && refuse("specialExit", "conflict", SPECIAL_WITHOUT_EXIT),
];
