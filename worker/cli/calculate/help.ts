import { type Calculation, checksOf, type Engine, flagOf, isRequired, metadataOf } from "../../engine/index.ts";
import { readingFields } from "../../files/rows/index.ts";
import { defaultOf } from "../../http/openapi/schemas.ts";
import { FOLDER_HELP } from "../folder.ts";
import { takesText } from "./request.ts";
import { ROW_OPTIONS } from "./spreadsheets.ts";
import { FILE_OPTIONS } from "./table-files.ts";

const WIDTH = 100;
const SERVE_SUMMARY = "Serve the site and the API on 127.0.0.1";

export const SERVE_HELP = `${SERVE_SUMMARY}

Usage: vitalicia serve [--port N] [--tables FOLDER]

  --port    Default: 8787. With 0, any free port.
  --tables  An insurer's folder. Default: VITALICIA_TABLES. The site is served only if it was built from it.`;

export function generalHelp(engine: Engine): string {
  const commands = [...engine.routes].map(([name, { summary }]) => [name, summary] as const);
  return [
    "Usage: vitalicia COMMAND [--option value ...]",
    definitions([...commands, ["serve", SERVE_SUMMARY]]),
    "vitalicia COMMAND --help lists a command's options; vitalicia --version prints the version.",
  ].join("\n\n");
}

export function calculationHelp(calculation: Calculation, engine: Engine): string {
  const { name, summary, example, fields } = calculation;
  const shown = Object.entries(example).map(
    ([field, value]) => `${flagOf(field)} ${Array.isArray(value) ? `${field}.json` : value}`,
  );
  const options = Object.keys(fields).map((field) => [flagOf(field), meaningOf(calculation, field, engine)] as const);
  return [
    summary,
    `Example: vitalicia ${name} ${shown.join(" ")}`,
    definitions([
      ...options,
      ...("table" in fields ? Object.entries(FILE_OPTIONS) : []).map(
        ([option, { takes }]) => [flagOf(option), `For a table file. Takes ${takes}.`] as const,
      ),
      ...Object.entries(ROW_OPTIONS).map(([option, meaning]) => [flagOf(option), meaning] as const),
      ...Object.entries(readingFields).map(([option, field]) => {
        const { description, hint } = metadataOf(field);
        return [flagOf(option), `${description?.replaceAll("`", "")} Takes ${hint?.en}.`] as const;
      }),
      ["--input", "A JSON file with any of the fields, as in a POST; - reads standard input."],
      ["--tables", FOLDER_HELP],
      ["--json", "Print the API's answer."],
    ]),
  ].join("\n\n");
}

function meaningOf(calculation: Calculation, field: string, engine: Engine): string {
  const schema = calculation.fields[field];
  const { type } = checksOf(schema);
  const fallback = defaultOf(schema);
  const { hint, description: written = "" } = metadataOf(schema);
  const description = written.replace(/`(\w+)`/g, (quoted, name: string) =>
    name in calculation.fields ? flagOf(name) : quoted,
  );
  const item = Object.values(calculation.example[field] ?? [])[0];
  const meaning =
    field === "table"
      ? `Table ids (${[...engine.tables.keys()].join(", ")}) or table files, joined by commas.`
      : type === "array" && !takesText(schema)
        ? `${description} Takes a file with ${hint?.en}${item ? `, such as [${JSON.stringify(item)}]` : ""}.`
        : `${description} Takes ${hint?.en}${type === "array" ? ", or a file with one on each line" : ""}.`;
  if (isRequired(schema)) return `Required. ${meaning}`;
  return fallback === undefined || type === "array" ? meaning : `${meaning} Default: ${fallback}.`;
}

function definitions(rows: readonly (readonly [string, string])[]): string {
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
  const line = new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?=\\s|$)|\\S+`, "g");
  return rows
    .map(([term, meaning]) => `  ${term}`.padEnd(indent) + meaning.match(line)?.join(`\n${" ".repeat(indent)}`))
    .join("\n");
}
