import {
  type Annotated,
  type Answer,
  currencyName,
  isObject,
  printable,
  type Scale,
  type Step,
} from "../../engine/index.ts";
import { inColumns } from "../output/columns.ts";

type Result = Annotated<Record<string, unknown>>;
type Figure = readonly [label: string, value: unknown];

const SIGNIFICANT_DIGITS = 8;

/** Formats an answer for the terminal: the tables side by side, then each table's lists, warnings and working. */
export function report(
  summary: string,
  answer: Answer<Record<string, unknown>, { results?: Result[]; result?: Result }>,
): string {
  const results = answer.results ?? (answer.result ? [answer.result] : []);
  const figures = results.map(({ table: _table, warnings: _warnings, working: _working, ...rest }) => figuresOf(rest));
  const comparison = figures[0].flatMap(([label, value], row) =>
    isListOfRows(value) ? [] : [[label, ...figures.map((column) => written(column[row][1]))]],
  );
  const heading =
    results[0].table && comparison.length > 0 ? [["", ...results.map(({ table }) => written(table))]] : [];
  const sections = results.flatMap((result, index) => sectionsOf(result, figures[index]));
  return [
    `${summary}. Amounts in ${currencyName(answer.currency)}.`,
    grid([...heading, ...comparison]),
    ...sections,
    assumptions(answer.input),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function sectionsOf({ table, warnings, working }: Result, figures: readonly Figure[]): string[] {
  const titled = (title: string, body: string): string => `${title}${table ? ` (${written(table)})` : ""}:\n${body}`;
  return [
    ...figures.flatMap(([label, value]) => (isListOfRows(value) ? titled(label, rowsAsGrid(value)) : [])),
    ...warnings.map(({ message }) => titled("Warning", `  ${printable(message)}`)),
    ...(working ? [titled("Working", working.map(stepAsText).join("\n"))] : []),
  ];
}

/** Flattens nested figures, so that `{singlePremium: {gross}}` gets the label "Single premium, gross". */
function figuresOf(figures: Record<string, unknown>, prefix?: string): Figure[] {
  return Object.entries(figures).flatMap(([name, value]): Figure[] => {
    const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    const label = prefix ? `${prefix}, ${words}` : words[0].toUpperCase() + words.slice(1);
    return isObject(value) ? figuresOf(value, label) : [[label, value]];
  });
}

function isListOfRows(value: unknown): value is Record<string, unknown>[] {
  return Array.isArray(value) && isObject(value[0]);
}

function rowsAsGrid(rows: readonly Record<string, unknown>[]): string {
  const cells = rows.map((row) => figuresOf(row));
  return grid([cells[0].map(([label]) => label), ...cells.map((row) => row.map(([, value]) => written(value)))]);
}

/** Amounts stay as the API writes them: a thousands separator could be misread. */
function written(value: unknown): string {
  if (Array.isArray(value)) return value.map(written).join(", ") || "none";
  if (typeof value === "number") return String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
  return value === null ? "-" : printable(String(value));
}

function grid(rows: readonly (readonly string[])[]): string {
  return inColumns(rows, 1, "   ")
    .map((line) => `  ${line}`)
    .join("\n");
}

function stepAsText({ label, formula, values, value }: Step): string {
  const given = Object.entries(values).map(([name, operand]) => `${name} = ${operand}`);
  return `  ${label}: ${value}\n    ${formula}${given.length > 0 ? `, with ${given.join(", ")}` : ""}`;
}

function assumptions({ lang: _lang, explain: _explain, table: _table, ...input }: Record<string, unknown>): string {
  const salesScale = (input.salesScale as Scale)?.map(({ fromYear, charge }) => `${charge} from year ${fromYear}`);
  const scalars = Object.entries({ ...input, ...(salesScale && { salesScale: salesScale.join(" then ") }) }).filter(
    ([, value]) => value !== undefined && typeof value !== "object",
  );
  return scalars.length > 0 ? `Assumed: ${scalars.map(([name, value]) => `${name} ${value}`).join(", ")}.` : "";
}
