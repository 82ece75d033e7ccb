import { text } from "#engine";
import {
  A_DATE,
  A_RATE,
  type CellWords,
  COMMON_CELLS,
  OTHER_CURRENCY,
  type Reason,
  reasonOfCell,
} from "../../ui/row-file/reasons.ts";

const YEARS = text(
  "Write whole years, such as 10, or leave it empty.",
  "Escribí años enteros, por ejemplo 10, o dejá la celda vacía.",
);
const A_DEATH = text(
  "Write it as 15/03/2020, or leave it empty for someone alive.",
  "Escribila como 15/03/2020, o dejala vacía si la persona vive.",
);

const CELLS: CellWords = {
  ...COMMON_CELLS,
  id: [text("the policy's number", "el número de póliza"), text("Write a short text.", "Escribí un texto corto.")],
  startDate: [text("the start date", "la fecha de inicio"), A_DATE],
  income: [
    text("the income", "la renta"),
    text("Write today's amount of one payment.", "Escribí el importe actual de un pago."),
  ],
  frequency: [
    text("the payments a year", "los pagos por año"),
    text("Write 1, 2, 3, 4, 6 or 12.", "Escribí 1, 2, 3, 4, 6 o 12."),
  ],
  timing: [
    text("the timing", "el momento del pago"),
    text("Write arrears or advance.", "Escribí vencida o adelantada."),
  ],
  guaranteeYears: [text("the guaranteed years", "los años garantizados"), YEARS],
  termYears: [text("the term", "el plazo"), YEARS],
  escalation: [text("the yearly rise", "la suba anual"), A_RATE],
  survivorSex: [text("the survivor's sex", "el sexo del sucesor"), COMMON_CELLS.sex[1]],
  survivorBirthDate: [text("the survivor's date of birth", "el nacimiento del sucesor"), A_DATE],
  survivorShare: [
    text("the survivor's share", "el porcentaje del sucesor"),
    text("Write it with its sign, such as 70%.", "Escribilo con su signo, por ejemplo 70 %."),
  ],
  deathDate: [text("the date of death", "la fecha de fallecimiento"), A_DEATH],
  survivorDeathDate: [text("the survivor's date of death", "el fallecimiento del sucesor"), A_DEATH],
  refundLeft: [
    text("the refund left", "la devolución pendiente"),
    text("Write an amount, or leave it empty.", "Escribí un importe, o dejá la celda vacía."),
  ],
};

const IN_OTHER_CURRENCY: Reason = {
  why: text("in another currency than the plan's", "en otra moneda que la del plan"),
  advice: text(
    "Nothing is converted: value them apart, under a plan in their currency.",
    "Nada se convierte: valualas aparte, con un plan en su moneda.",
  ),
};

export function reasonOf(reason: string): Reason {
  return reason === OTHER_CURRENCY ? IN_OTHER_CURRENCY : reasonOfCell(reason, CELLS);
}
