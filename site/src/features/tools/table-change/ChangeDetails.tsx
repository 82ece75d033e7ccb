import type { JSX } from "preact";
import { differenceInWords } from "../../../lib/formats.ts";
import type { Site } from "../../../lib/site.ts";
import { DataTable } from "../../../ui/results/DataTable.tsx";
import { Warnings } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { TableNotes } from "../../../ui/tables/TableNotes.tsx";
import { TablesChart } from "../../../ui/tables/TablesChart.tsx";
import { labelOf } from "../../../ui/tables/words.ts";
import type { Change } from "./change.ts";

const YEARS_APART = 5;

export function ChangeDetails({ site, change }: { site: Site; change: Change }): JSX.Element {
  const { t, money } = site;
  const { input, results, every } = change;
  const [from, to] = results;
  const elapsed = Number(input.elapsedYears);
  const later = from.schedule.filter(
    ({ elapsedYears }) => elapsedYears >= elapsed && (elapsedYears - elapsed) % YEARS_APART === 0,
  );
  const byYear = later.flatMap(({ elapsedYears, reserve }) => {
    const changed = to.schedule[elapsedYears]?.reserve;
    return changed
      ? [[String(elapsedYears), money(reserve), money(changed), differenceInWords(changed, reserve, site)]]
      : [];
  });
  const cost = t("Cost of changing", "Costo del cambio");
  const years = t("Years passed", "Años transcurridos");
  return (
    <>
      <TablesChart
        site={site}
        unit="money"
        title={t("The reserve year by year", "La reserva año a año")}
        xLabel={years}
        listEvery={YEARS_APART}
        lines={[from.table, to.table]}
        curves={every.map(({ table, schedule }) => ({
          table,
          points: schedule.map((row) => [row.elapsedYears, row.reserve]),
        }))}
      />
      {every.length > 1 && (
        <DataTable
          stacks
          caption={t(
            `Today, from ${site.tableName(from.table)} to each table`,
            `Hoy, de ${site.tableName(from.table)} a cada tabla`,
          )}
          head={[t("Table", "Tabla"), t("Reserve", "Reserva"), cost]}
          rows={[...every]
            .sort((one, other) => Number(other.reserve) - Number(one.reserve))
            .map(({ table, reserve }) => [
              labelOf(table, site),
              money(reserve),
              table === from.table ? "—" : differenceInWords(reserve, from.reserve, site),
            ])}
        />
      )}
      {from.table !== to.table && (
        <DataTable
          stacks
          caption={t(
            "If the change comes later, with the same people alive",
            "Si el cambio llega después, con las mismas personas vivas",
          )}
          head={[years, t("Today's table", "Tabla actual"), t("New table", "Tabla nueva"), cost]}
          rows={byYear}
        />
      )}
      <Warnings site={site} results={results} />
      <TableNotes site={site} ids={every.map(({ table }) => table)} />
      <Working site={site} route="annuityReserve" input={input} />
    </>
  );
}
