import type { JSX } from "preact";
import { differenceInWords } from "../../lib/formats.ts";
import type { Site } from "../../lib/site.ts";
import { DataTable } from "../../ui/results/DataTable.tsx";
import { TablesChart } from "../../ui/tables/TablesChart.tsx";
import { labelOf } from "../../ui/tables/words.ts";
import type { UnderTable } from "./protocol.ts";

interface Props {
  site: Site;
  /** The plan's table comes first. */
  results: readonly UnderTable[];
}

export function ByTable({ site, results }: Props): JSX.Element | null {
  const { t, money } = site;
  const [own, ...others] = results;
  if (others.length === 0) return null;
  const title = t("The reserve under each table", "La reserva con cada tabla");
  return (
    <section class="block by-table">
      <h3>{title}</h3>
      <DataTable
        stacks
        quiet
        caption={title}
        head={[t("Table", "Tabla"), t("Reserve", "Reserva"), t("Cost of changing", "Costo del cambio")]}
        rows={[
          [site.tableName(own.table), money(own.totals.reserve), t("The plan's table", "Es la del plan")],
          ...others.map(({ table, totals: { reserve } }) => [
            labelOf(table, site),
            money(reserve),
            differenceInWords(reserve, own.totals.reserve, site),
          ]),
        ]}
      />
      <p class="hint">
        {t(
          "The cost is measured from the plan's table. A negative one frees reserve.",
          "El costo se mide desde la tabla del plan. Si es negativo, el cambio libera reserva.",
        )}
      </p>
    </section>
  );
}

export function Payments({ site, results }: Props): JSX.Element {
  const { t } = site;
  const [{ cashFlows, totals }] = results;
  const firstYear = site.estimate(cashFlows[0]?.payments ?? 0);
  const duration = site.number(totals.duration ?? 0, 1);
  return (
    <section class="block payments">
      <h3>
        {t(`In the first year, the book pays about ${firstYear}`, `El primer año, la cartera paga unos ${firstYear}`)}
      </h3>
      <p>
        {t(
          `Under the plan's table, its duration is ${duration} years.`,
          `Con la tabla del plan, su duración es de ${duration} años.`,
        )}
      </p>
      <TablesChart
        site={site}
        unit="money"
        title={t("Expected payments in each year, not discounted", "Pagos esperados de cada año, sin descontar")}
        xLabel={t("Years from the valuation", "Años desde la valuación")}
        curves={results.map(({ table, cashFlows: flows }) => ({
          table,
          points: flows.map(({ year, payments }) => [year, payments]),
        }))}
      />
    </section>
  );
}

export function Sensitivities({ site, results: [{ totals, sensitivities }] }: Props): JSX.Element {
  const { t } = site;
  const cases = [
    [t("One point less of interest", "Un punto menos de interés"), sensitivities.interestDown],
    [t("One point more of interest", "Un punto más de interés"), sensitivities.interestUp],
    [t("10% lower death rates", "Una mortalidad 10\u00a0% menor"), sensitivities.longerLives],
  ];
  const title = t("Sensitivities, under the plan's table", "Sensibilidades, con la tabla del plan");
  return (
    <section class="block sensitivities">
      <h3>{title}</h3>
      <DataTable
        stacks
        quiet
        caption={title}
        head={[t("With", "Con"), t("Reserve", "Reserva"), t("Change", "Diferencia")]}
        rows={cases.map(([label, reserve]) => [
          label,
          site.money(reserve),
          differenceInWords(reserve, totals.reserve, site),
        ])}
      />
    </section>
  );
}
