import { type Answer, isObject, type Language, text } from "../../../engine/index.ts";
import type { Table, Written } from "../../sheets/index.ts";
import { resultsOf } from "./figures.ts";

/**
 * What a workbook's figures rest on, for its last sheet: the version, the fields that no column gives, any totals,
 * and the notes. `answer` is that of any one row.
 */
export function basisOf(
  answer: Answer | undefined,
  givenByColumns: readonly string[],
  notes: readonly string[],
  language: Language,
): Table {
  const rows: Written[][] = notes.map((note) => [text("note", "nota")[language], note]);
  if (answer) {
    const { version, tariff, currency, input } = answer;
    const results = resultsOf(answer);
    const table = results.flatMap((result) => result.table ?? []).join(",") || undefined;
    const { lang: _, explain: __, ...fields } = input;
    // A plan, a tariff or a sex of the row's own changes the other fields' defaults, which one row cannot speak for.
    const variesAll = givenByColumns.includes("plan") || givenByColumns.includes("tariff");
    const varies = [
      ...givenByColumns,
      ...DEFAULTS_BY_ROW.filter(([, by]) => givenByColumns.includes(by)).map(([name]) => name),
    ];
    const shared = Object.entries(variesAll ? { version } : { version, currency, ...fields, tariff, table });
    const totals = results.flatMap((result): Written[][] => {
      const under = results.length > 1 ? ` (${result.table})` : "";
      const amounts = Object.entries(isObject(result.totals) ? result.totals : {}).map(([name, value]) => [
        `totals.${name}${under}`,
        typeof value === "string" ? { amount: value } : ((value as number | null) ?? ""),
      ]);
      const shortfall = result.warnings.filter(({ code }) => code === "rows_failed");
      return [...amounts, ...shortfall.map(({ message }) => [`totals${under}`, message])];
    });
    rows.unshift(
      ...totals,
      ...shared.flatMap(([name, value]) =>
        value === undefined || value === null || varies.includes(name)
          ? []
          : [[name, typeof value === "object" ? JSON.stringify(value) : (value as Written)]],
      ),
    );
  }
  return { headings: [text("Name", "Dato")[language], text("Value", "Valor")[language]], rows };
}

/** Each field whose default follows another field. */
const DEFAULTS_BY_ROW = [
  ["retirementAge", "sex"],
  ["date", "elapsedYears"],
  ["year", "elapsedYears"],
  ["year", "date"],
  ...["interest", "indexation", "yieldCurve", "rises"].map((by) => ["method", by]),
  ["inflation", "indexation"],
  ["premiumGrowth", "inflation"],
  ["depositReturn", "realReturn"],
];
