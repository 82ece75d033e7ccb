import { type Language, printable, text } from "../../engine/index.ts";
import {
  type Account,
  accountsOf,
  asOptions,
  type Contents,
  choicesFor,
  type FoundTable,
  listTables,
  offeringCells,
  refuseWithoutRates,
} from "../../files/mortality-tables/index.ts";
import { inColumns } from "../output/columns.ts";

const HEADINGS = {
  en: ["#", "Sheet", "Heading", "Year", "Sex and ages", "Options"],
  es: ["#", "Hoja", "Encabezado", "Año", "Sexo y edades", "Opciones"],
};

const NEEDS_ANSWER = text("in doubt: see below", "en duda: ver abajo");
const IS_UNREAD = text("not tried: read it by its number", "sin probar: leela por su número");
const IS_REFUSED = text("cannot be added: see below", "no se puede agregar: ver abajo");

/** Lists a file's tables, one per line with the options that add it as it stands, and then the cells of each. */
export function tableList(contents: Contents, lang: Language): string {
  const tables = listTables(contents);
  if (tables.length === 0) offeringCells(contents, () => refuseWithoutRates(contents));
  const choices = choicesFor(contents);
  const accounts = accountsOf(contents, choices);
  const rows = tables.map((table, index) => [
    String(table.number),
    table.sheets.join(", "),
    table.heading,
    table.year ?? "",
    sexesAndAges(table, lang === "en" ? "unstated" : "sin indicar"),
    offered(asOptions(choices[index]), accounts[index], lang),
  ]);
  const isFilled = HEADINGS[lang].map((_, column) => rows.some((row) => row[column]));
  const lines = inColumns([HEADINGS[lang], ...rows].map((row) => row.filter((_, column) => isFilled[column])));
  const details = accounts.flatMap((account, index) =>
    accountLines(account, asOptions(choices[index]), lang).map((line) => `#${index + 1} ${line}`),
  );
  return [...lines, "", ...details].map((line) => printable(line).trimEnd()).join("\n");
}

/** Options are offered only where `add` takes them as they are. */
function offered(options: string, account: Account | undefined, lang: Language): string {
  if (!account) return IS_UNREAD[lang];
  if (account.refusal) return IS_REFUSED[lang];
  return account.questions.length > 0 ? NEEDS_ANSWER[lang] : options;
}

function accountLines({ columns, refusal, questions }: Account, options: string, lang: Language): string[] {
  const choosing = text(`Once that is settled, choose it with ${options}`, `Resuelto eso, elegila con ${options}`);
  return [
    ...columns.map(({ inWords }) => inWords[lang]),
    ...(refusal ? [`${text("Refused:", "Rechazada:")[lang]} ${refusal.text[lang]}`] : []),
    ...questions.map(({ message }) => `${text("In doubt:", "En duda:")[lang]} ${message[lang]}`),
    ...(questions.length > 0 && options ? [choosing[lang]] : []),
  ];
}

function sexesAndAges({ columns }: FoundTable, unstated: string): string {
  return columns
    .map(({ sex = unstated, firstAge, lastAge }) => (firstAge === undefined ? sex : `${sex} ${firstAge}-${lastAge}`))
    .join(", ");
}
