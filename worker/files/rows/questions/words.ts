import { currencyName, excerpt, type Fault, type FaultCode, fault, type Text, text } from "../../../engine/index.ts";
import type { Contents } from "../columns/contents.ts";
import { fitsInCell, rowFields } from "../columns/fields.ts";
import type { ShownColumn } from "../columns/naming.ts";
import type { Option } from "../request.ts";
import type { Reading } from "../understand.ts";
import type { DoubtfulAmounts, Question, UnknownColumn } from "./question.ts";

export interface Choice {
  readonly options: readonly Option[];
  /** Follows the options in a sentence, as in "if it changes no price". */
  readonly means: Text;
}

/** A question in the words of the command and the API. */
export interface Worded {
  readonly field: string;
  readonly code: FaultCode;
  readonly problem: Text;
  readonly choices: readonly Choice[];
  /** Maps a field or a column that only the person can name. `blank` stands for it in a refusal. */
  readonly open?: { readonly blank: "FIELD" | "COLUMN"; readonly means: Text; optionFor(answer: string): Option };
}

function choice(name: string, value: string, en: string, es: string): Choice {
  return { options: [[name, value]], means: text(en, es) };
}

function named({ letter, heading }: ShownColumn): string {
  return heading ? `${letter} ("${heading}")` : letter;
}

const CONTENTS: Record<Contents, Text> = {
  leavers: text("words for having left or died", "palabras de baja o de fallecimiento"),
  dates: text("dates", "fechas"),
  numbers: text("numbers", "números"),
  flags: text("yes or no", "sí o no"),
  currencies: text("currencies", "monedas"),
  periods: text("periods of payment", "períodos de pago"),
  codes: text("codes of a status", "códigos de un estado"),
  list: text("a list that only JSON can carry", "una lista que solo entra en JSON"),
};
const MOST_FILTERS_OFFERED = 8;

export function worded(question: Question, reading: Reading): Worded {
  switch (question.about) {
    case "unknown":
      return unknownColumn(question, reading.calculation.rowList?.aboutLeavers);
    case "amountsPer":
      return doubtfulAmounts(question, reading);
    case "hiddenRows": {
      const { count, firstRow, firstCells } = question;
      const problem = text(
        `Some rows are hidden or filtered out: ${count}, starting with row ${firstRow} (${firstCells}).`,
        `Hay filas ocultas o filtradas: ${count}, desde la fila ${firstRow} (${firstCells}).`,
      );
      const choices = [
        choice("hiddenRows", "skip", "to leave them out", "para omitirlas"),
        choice("hiddenRows", "keep", "to price them too", "para cotizarlas también"),
      ];
      return { field: "hiddenRows", code: "required", problem, choices };
    }
    case "lacking": {
      const { field, why } = question;
      const means = text("if the file has it under another heading", "si el archivo lo trae con otro encabezado");
      const open = {
        blank: "COLUMN" as const,
        means,
        optionFor: (column: string): Option => ["map", `${field}=${column}`],
      };
      return { field, code: "required", problem: why, choices: [], open };
    }
    case "rivals": {
      const { field, columns } = question;
      const problem = text(
        `Columns ${columns.map(named).join(" and ")} could each give ${field}, and they differ.`,
        `Las columnas ${columns.map(named).join(" y ")} podrían dar ${field}, y no coinciden.`,
      );
      const choices = columns.map(({ name, samples: [sample] }) =>
        choice("map", `${field}=${name}`, `for the one with "${sample}"`, `para la que dice "${sample}"`),
      );
      return { field: "map", code: "conflict", problem, choices };
    }
    default: {
      const { about, column, cell } = question;
      const problem = text(
        `In column ${named(column)}, nothing decides how to read "${cell}".`,
        `En la columna ${named(column)}, nada aclara cómo leer "${cell}".`,
      );
      return { field: about, code: "ambiguous", problem, choices: readingsOfCell(about, cell) };
    }
  }
}

function readingsOfCell(about: "dateOrder" | "decimalMark" | "mMeans", cell: string): Choice[] {
  if (about === "mMeans")
    return [
      choice(about, "male", "for masculino", "si es masculino"),
      choice(about, "female", "for mujer", "si es mujer"),
    ];
  if (about === "dateOrder")
    return [
      choice(about, "day-first", "if the day comes first", "si el día va primero"),
      choice(about, "month-first", "if the month does", "si va primero el mes"),
    ];
  const [thousands, decimals] = cell.includes(".") ? ["comma", "point"] : ["point", "comma"];
  return [
    choice(about, thousands, "if it has thousands", "si tiene miles"),
    choice(about, decimals, "if it has decimals", "si tiene decimales"),
  ];
}

function unknownColumn({ column, contents, gone, values }: UnknownColumn, aboutLeavers?: Text): Worded {
  const { name, heading, letter } = column;
  const sample = excerpt(gone[0] ?? column.samples[0]);
  const caution = contents === "leavers" ? aboutLeavers : undefined;
  const problem = text(
    `Column ${named(column)} is not read, and holds ${CONTENTS[contents].en}, such as "${sample}". ${caution?.en ?? ""}`.trim(),
    `La columna ${named(column)} no se lee, y trae ${CONTENTS[contents].es}, como "${sample}". ${caution?.es ?? ""}`.trim(),
  );
  const others = values.filter((value) => !gone.includes(value));
  const withoutGone = {
    options: gone.map((value): Option => ["where", `${name}!=${value}`]),
    means: text("to leave those rows out", "para omitir esas filas"),
  };
  const choices = [
    ...(gone.length > 0 && gone.length <= MOST_FILTERS_OFFERED ? [withoutGone] : []),
    ...others.map((value) => choice("where", `${name}=${value}`, "to keep only those", "para dejar solo esas")),
    choice("ignore", name, "if it changes no price", "si no cambia ningún precio"),
  ];
  const means = text("if it gives a field", "si da un campo");
  const open = { blank: "FIELD" as const, means, optionFor: (field: string): Option => ["map", `${field}=${name}`] };
  const canGiveField = contents !== "leavers" && contents !== "list";
  return { field: heading || letter, code: "unknown_field", problem, choices, open: canGiveField ? open : undefined };
}

function doubtfulAmounts({ column, field, median, because }: DoubtfulAmounts, { request, shared }: Reading): Worded {
  const { plan, plans } = request.contextOf(shared);
  const amount = `${currencyName(plan.currency)} ${median}`;
  const odd =
    typeof because === "object"
      ? text(`and the file says "${because.says}"`, `y el archivo dice "${because.says}"`)
      : text(
          `which is too ${because} to believe for a month under the plan ${plan.id}`,
          `demasiado ${because === "low" ? "bajo" : "alto"} para un mes en el plan ${plan.id}`,
        );
  const problem = text(
    `The median ${field}, in column ${named(column)}, is ${amount}, ${odd.en}. A file in thousands must be corrected.`,
    `La mediana de ${field}, en la columna ${named(column)}, es ${amount}, ${odd.es}. Un archivo en miles hay que corregirlo.`,
  );
  const inOtherCurrencies = plans.filter(({ currency }) => currency !== plan.currency);
  const choices = [
    choice("amountsPer", "year", "if the amounts are yearly", "si los importes son anuales"),
    choice("amountsPer", "month", "if they are monthly, and right", "si son mensuales y están bien"),
    ...inOtherCurrencies.map(({ id, currency }) =>
      choice("plan", id, `if they are in ${currencyName(currency)}`, `si están en ${currencyName(currency)}`),
    ),
  ];
  return { field: "amountsPer", code: "ambiguous", problem, choices };
}

/** The fields that `map` may give, without those that say nothing about one row. */
export function mappableFields({ calculation }: Reading): string[] {
  return Object.entries(rowFields(calculation)).flatMap(([name, field]) =>
    fitsInCell(field) && name !== "tariff" ? name : [],
  );
}

/** One fault for each question, with the options that settle it. */
export function faultsOf(reading: Reading): Fault[] {
  const { spell } = reading.request;
  const all = reading.questions.map((question) => worded(question, reading));
  const faults = all.map(({ field, code, problem, choices, open }) => {
    const ways = [...choices, ...(open ? [{ options: [open.optionFor(open.blank)], means: open.means }] : [])];
    const listed = (lang: keyof Text, or: string): string =>
      ways
        .map(({ options, means }) => `${options.map((option) => spell(...option)).join(" ")} ${means[lang]}`)
        .join(or);
    return fault(
      field,
      code,
      text(`${problem.en} Give ${listed("en", ", or ")}.`, `${problem.es} Indicá ${listed("es", ", o ")}.`),
    );
  });
  if (!all.some(({ code }) => code === "unknown_field")) return faults;
  const option = spell("ignoreOthers");
  const names = mappableFields(reading).join(", ");
  const forAll = text(
    `${option} ignores every such column at once. FIELD is one of ${names}.`,
    `${option} ignora de una vez todas esas columnas. FIELD es uno de ${names}.`,
  );
  return [...faults, fault("ignoreOthers", "required", forAll)];
}
