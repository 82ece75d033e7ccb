import { excerpt, type Text, text } from "../../../engine/index.ts";
import type { Grid, SexCue } from "../series.ts";
import { cellName } from "./ranges.ts";

const PLACES: Record<SexCue["from"], Text> = {
  heading: text("the heading", "el encabezado"),
  rows: text("the rows' label", "la etiqueta de las filas"),
  title: text("the title", "el título"),
  sheet: text("the sheet's name", "el nombre de la hoja"),
  name: text("the table's name", "el nombre de la tabla"),
  given: text("your choice", "tu elección"),
};

/** Names what gave a sex, such as: the title "Males" in A1. */
export function cueInWords({ from, written, cell }: SexCue, grid: Grid | undefined): Text {
  const quoted = written && ` "${excerpt(written)}"`;
  const at = cell && grid && cellName(grid, cell.line, cell.position);
  return text(
    `${PLACES[from].en}${quoted}${at ? ` in ${at}` : ""}`,
    `${PLACES[from].es}${quoted}${at ? ` en ${at}` : ""}`,
  );
}
