import { type Text, text } from "#engine";
import {
  A_DATE,
  A_RATE,
  type CellWords,
  COMMON_CELLS,
  OTHER_CURRENCY,
  type Reason,
  reasonOfCell,
} from "../../ui/row-file/reasons.ts";

const OF_THE_PLAN: Record<string, Text> = {
  left: text("no longer with the employer", "ya fuera de la empresa"),
  sex_not_sold: text("of a sex that the plan does not take", "de un sexo que el plan no admite"),
  retired: text("already at retirement age", "ya en edad de retiro"),
  entry_age: text("outside the plan's entry ages", "fuera de las edades de ingreso del plan"),
  retirement_age: text(
    "with a retirement age that the plan does not allow",
    "con una edad de retiro que el plan no admite",
  ),
  no_premium: text("for whom nothing would be paid in", "sin ningún aporte"),
  under_fee: text("with a premium under the monthly fee", "con un aporte que no cubre el cargo fijo"),
  outside_table: text("outside the mortality table", "fuera de la tabla de mortalidad"),
};

const YEARS = text("Write it in years, such as 42.", "Escribila en años, por ejemplo 42.");

const CELLS: CellWords = {
  ...COMMON_CELLS,
  age: [text("the age", "la edad"), YEARS],
  salary: [
    text("the salary", "el sueldo"),
    text("Write the gross amount of a month.", "Escribí el importe bruto de un mes."),
  ],
  serviceYears: [
    text("the service", "la antigüedad"),
    text("Write it in years, such as 5.", "Escribila en años, por ejemplo 5."),
  ],
  hireDate: [text("the date of hire", "la fecha de ingreso"), A_DATE],
  exitDate: [
    text("the date of leaving", "la fecha de egreso"),
    text(
      "It must come after the hire. Leave it empty for someone at work.",
      "Tiene que ser posterior al ingreso. Dejala vacía si sigue trabajando.",
    ),
  ],
  retirementAge: [text("the retirement age", "la edad de retiro"), YEARS],
  employerRate: [text("the employer's rate", "el porcentaje de la empresa"), A_RATE],
  employeeRate: [text("the employee's rate", "el porcentaje del empleado"), A_RATE],
  savings: [
    text("the savings", "lo ya ahorrado"),
    text("Write an amount, or leave it empty.", "Escribí un importe, o dejalo vacío."),
  ],
};

/** `reason` is a member's `reasonCode`, OTHER_CURRENCY, or a failed cell's field followed by " blank" or " bad". */
export function reasonOf(reason: string): Reason {
  if (reason in OF_THE_PLAN) return { why: OF_THE_PLAN[reason] };
  if (reason === OTHER_CURRENCY)
    return {
      why: text("with a salary in another currency than the plan's", "con el sueldo en otra moneda que la del plan"),
      advice: text(
        "Nothing is converted: quote them under a plan in their currency.",
        "Nada se convierte: cotizalas con un plan en su moneda.",
      ),
    };
  return reasonOfCell(reason, CELLS);
}
