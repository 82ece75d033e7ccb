import { parse } from "node:path";
import {
  type InlineTable,
  LANGUAGES,
  type Language,
  languageOf,
  refuse,
  text,
  type Warning,
} from "../../engine/index.ts";
import { IN_DOUBT, openTableFile, readTable, yearsLeft } from "../../files/mortality-tables/index.ts";
import { FileError } from "../../files/sheets/index.ts";
import type { Options } from "./options.ts";

export async function tableInFile(
  path: string,
  bytes: Uint8Array,
  { file, fields }: Options,
  warn: (line: string) => void,
): Promise<InlineTable> {
  const given = { ...file, year: file.tableYear, sex: file.tableSex };
  try {
    const contents = await openTableFile(bytes);
    // The calculation's own `--year` also chooses the table, when a file holds several years.
    const needsYear = fields.year && !given.year && yearsLeft(contents, given).length > 1;
    const { table, warnings, doubts } = readTable(
      contents,
      needsYear ? { ...given, year: String(fields.year) } : given,
    );
    // In a calculation, --sex is the person's own.
    const worded = ({ message }: Warning, lang: Language): string => message[lang].replace("(--sex)", "(--table-sex)");
    const stopping = file.accept ? [] : doubts;
    for (const said of warnings) if (!stopping.includes(said)) warn(`${path}: ${worded(said, languageOf(fields))}`);
    if (stopping.length > 0) {
      const [en, es] = LANGUAGES.map((lang) =>
        [...stopping.map((doubt) => worded(doubt, lang)), IN_DOUBT[lang]].join(" "),
      );
      refuse("table", "ambiguous", text(`${path}: ${en}`, `${path}: ${es}`));
    }
    return { name: parse(path).name, ...table };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return refuse("table", "invalid", text(`${path}: ${error.text.en}`, `${path}: ${error.text.es}`));
  }
}
