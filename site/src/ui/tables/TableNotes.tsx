import type { JSX } from "preact";
import { tablePath } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";

/** Says what each table is, and credits its data. It must go wherever a fitted or a population table's figure is shown. */
export function TableNotes({ site, ids }: { site: Site; ids: readonly string[] }): JSX.Element | null {
  const { t, lang, data } = site;
  const tables = ids.flatMap((id) => data.tables.find((table) => table.id === id) ?? []);
  const hasPages = site.shows("professionals");
  if (!hasPages && !tables.some(({ note }) => note)) return null;
  const flatters = t(
    "People who buy annuities tend to live longer than the rest, so an insurer would charge more than this table says. ",
    "Quienes compran una renta suelen vivir más que el resto, así que una aseguradora cobraría más de lo que dice esta tabla. ",
  );
  return (
    <details class="table-notes">
      <summary>{t("What each table is", "Qué es cada tabla")}</summary>
      {tables.map(({ id, purpose, note }) => (
        <p class="hint">
          <a href={hasPages ? tablePath(id)[lang] : undefined}>{site.tableName(id)}</a>.{" "}
          {purpose === "population" && flatters}
          {note?.[lang] ?? `${site.purposeOf(id)}.`}
        </p>
      ))}
    </details>
  );
}
