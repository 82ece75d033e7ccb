import { type Text, text } from "#engine";

/** Why some rows are left out, to follow their number, and what she can do about it. */
export interface Reason {
  readonly why: Text;
  readonly advice?: Text;
}

/** What each field is called in a sentence, and how its cells are written. */
export type CellWords = Readonly<Record<string, readonly [name: Text, advice: Text]>>;

export const OTHER_CURRENCY = "otherCurrency";

export const A_DATE = text(
  "Write it as 15/03/1980, and check that it is right.",
  "Escribila como 15/03/1980 y revisá que sea correcta.",
);
export const A_RATE = text("Write it with its sign, such as 3%.", "Escribilo con su signo, por ejemplo 3 %.");

export const COMMON_CELLS: CellWords = {
  sex: [text("the sex", "el sexo"), text("Write F, M or X.", "Escribí F, M o X.")],
  birthDate: [text("the date of birth", "la fecha de nacimiento"), A_DATE],
  currency: [text("the currency", "la moneda"), text("Write it as ARS or USD.", "Escribila como ARS o USD.")],
};

/** `reason` is a failed cell's field, followed by " blank" or " bad". */
export function reasonOfCell(reason: string, cells: CellWords): Reason {
  const [field, fault] = reason.split(" ");
  if (!(field in cells))
    return {
      why: text("with more cells than the headings", "con más celdas que los encabezados"),
      advice: text("Bring the workbook itself, and not a CSV.", "Traé la planilla original en lugar del CSV."),
    };
  const [{ en, es }, advice] = cells[field];
  const why =
    fault === "blank"
      ? text(`with ${en} left blank`, `con ${es} en blanco`)
      : text(`with a mistake in ${en}`, `con un error en ${es}`);
  return { why, advice };
}
