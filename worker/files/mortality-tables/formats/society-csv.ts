import { refuse, tokens } from "../../sheets/index.ts";
import type { Grid, Row } from "../series.ts";
import { MOST_KEYS, type SocietyFile, type SocietyTable } from "./society.ts";

const VALUES_HEADING = "row column";

function labelOf({ cells }: Row): string {
  return /^\d/.test(cells[0]) ? "" : tokens(cells[0]).replace("row column if applicable ", "");
}

export function isSocietyExport({ rows }: Grid): boolean {
  return (
    rows.some((row) => /^\W*row/i.test(row.cells[0]) && labelOf(row) === VALUES_HEADING) &&
    rows.some((row) => labelOf(row) === "table")
  );
}

/** Reads the Society of Actuaries' CSV or Excel export: "Label:, value" rows, then a "Table #" block per table. */
export function readSocietyExport({ rows }: Grid): SocietyFile {
  const starts = rows.flatMap((row, index) => (labelOf(row) === "table" ? [index] : []));
  const about = rows.slice(0, starts[0]);
  return {
    name: valuesOf(about, "table name").join(", "),
    description: valuesOf(about, "table description").join(", "),
    reference: valuesOf(about, "table reference").join(", "),
    contentType: valuesOf(about, "content type").join(", "),
    place: about.find((row) => labelOf(row) === "content type") ?? rows[0],
    tables: starts.map((start, index) => tableOf(rows.slice(start, starts[index + 1]))),
  };
}

function tableOf(rows: readonly Row[]): SocietyTable {
  const heading = rows.findIndex((row) => labelOf(row) === VALUES_HEADING);
  const axes = valuesOf(rows, "axisname");
  const values = heading < 0 ? [] : rows.slice(heading + 1).filter(({ cells }) => !/^\P{N}*\p{L}{3}/u.test(cells[0]));
  const wide = axes.length <= 1 && values.find(({ cells }) => cells.slice(2).some(Boolean));
  if (wide) {
    refuse(
      "malformed",
      wide,
      "This row has more than an age and a rate. Download the file again.",
      "Esta fila tiene más que una edad y una tasa. Descargá de nuevo el archivo.",
    );
  }
  const first = (label: string): string => valuesOf(rows, label)[0] ?? "";
  return {
    place: rows[0],
    description: first("table description"),
    scalingFactor: first("scaling factor"),
    axes,
    firstAge: first("minscalevalue"),
    lastAge: first("maxscalevalue"),
    increment: first("increment"),
    durations: [valuesOf(rows, "minscalevalue")[1] ?? "", valuesOf(rows, "maxscalevalue")[1] ?? ""],
    keys: axes.length > 1 && heading >= 0 ? rows[heading].cells.slice(1, MOST_KEYS + 1).filter(Boolean) : [],
    rows: values,
  };
}

function valuesOf(rows: readonly Row[], label: string): string[] {
  const row = rows.find((candidate) => labelOf(candidate).replaceAll(" ", "") === label.replaceAll(" ", ""));
  return row?.cells.slice(1).filter(Boolean) ?? [];
}
