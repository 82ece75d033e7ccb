import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { onMinimum, todaysMoney, wholeAge } from "../../lib/words.ts";
import { Chart } from "../../ui/charts/Chart.tsx";
import { DataTable } from "../../ui/results/DataTable.tsx";
import type { Summary } from "./protocol.ts";
import type { Costed } from "./tool.tsx";
import { people, shareOfSalary } from "./words.ts";

interface Props {
  site: Site;
  summary: Summary;
}

export function Replacement({ site, summary: { byAge } }: Props): JSX.Element {
  const { t } = site;
  const youngest = byAge[0];
  const oldest = byAge[byAge.length - 1];
  const share = (rate: number): string => shareOfSalary(rate, site);
  const atAge = ({ age, projected }: typeof youngest): string =>
    t(`${share(projected)} for someone of ${age}`, `el ${share(projected)} a quien tiene ${age} años`);
  const ends = byAge.length > 1 ? [youngest, oldest] : [youngest];
  const and = t(", and ", " y ");
  const series = (rate: "projected" | "guaranteed"): [number, number][] => byAge.map((row) => [row.age, row[rate]]);
  const floors = ends.map(({ guaranteed }) => share(guaranteed)).join(t(" and ", " y "));
  return (
    <section class="block replacement">
      <h3>
        {t(
          `Of the last salary, it would pay about ${ends.map(atAge).join(and)}`,
          `Del último sueldo, pagaría cerca de${ends.map(atAge).join(and).slice(1)}`,
        )}
      </h3>
      <p>
        {t(
          `That is the projection. ${onMinimum(site)}: ${floors}.`,
          `Eso es lo proyectado. ${onMinimum(site)}: ${floors}.`,
        )}
      </p>
      <Chart
        site={site}
        kind="lines"
        unit="percent"
        title={t("Income as a share of the last salary", "Renta como parte del último sueldo")}
        xLabel={t("Age today", "Edad de hoy")}
        series={[
          { name: t("Projected", "Proyectada"), tone: "tone-accent", points: series("projected") },
          { name: t("Guaranteed", "Garantizada"), tone: "tone-1", points: series("guaranteed") },
        ]}
      />
    </section>
  );
}

/** A cost that is paid once stands apart, so that it is neither missed nor added to the monthly one. */
export function PastService({ site, summary: { totals } }: Props): JSX.Element | null {
  const { t } = site;
  if (Number(totals.pastService) === 0) return null;
  const cost = site.money(totals.pastService);
  return (
    <section class="block past-service">
      <h3>{t(`Apart from that, ${cost} once`, `Aparte, ${cost} por única vez`)}</h3>
      <p>
        {t(
          "It is for the years already worked, and is paid at the start.",
          "Es por los años ya trabajados, y se paga al empezar.",
        )}
      </p>
    </section>
  );
}

export function ByCategory({
  site,
  costed: { byCategory, design },
}: {
  site: Site;
  costed: Costed;
}): JSX.Element | null {
  const { t } = site;
  if (!design.categories) return null;
  return (
    <section class="block by-category">
      <DataTable
        caption={t("What each group costs", "Cuánto cuesta cada grupo")}
        head={[design.categories.column, t("People", "Personas"), t("Employer, a month", "La empresa, por mes")]}
        rows={byCategory.map(({ category, people: count, monthly }) => [
          category || t("(empty)", "(vacío)"),
          site.plain(count),
          site.money(monthly),
        ])}
      />
    </section>
  );
}

export const YEARS_SHOWN = [1, 3, 5, 10];

export function Leavers({ site, summary: { vested, typical, totals } }: Props): JSX.Element | null {
  const { t, estimate } = site;
  if (!typical) return null;
  const whole = vested.find(({ share }) => share === 1)?.people ?? 0;
  const years = YEARS_SHOWN.filter((year) => year < typical.vested.length);
  const who = t(
    `row ${typical.row}, aged ${wholeAge(Number(typical.age))}`,
    `la fila ${typical.row}, de ${wholeAge(Number(typical.age))} años`,
  );
  return (
    <section class="block leavers">
      <h3>
        {whole === totals.quoted
          ? t(
              "Anyone who leaves keeps all of the employer's money",
              "Quien se va conserva todo lo que aportó la empresa",
            )
          : t(
              `${site.plain(whole)} of ${people(totals.quoted, site)} already have the service to keep all of the employer's money`,
              `${site.plain(whole)} de ${people(totals.quoted, site)} ya tienen antigüedad para conservar todo lo que aporte la empresa`,
            )}
      </h3>
      {years.length > 0 && (
        <>
          <DataTable
            caption={t(`For instance, the person in ${who}`, `Por ejemplo, la persona de ${who}`)}
            head={[
              t("Leaves in", "Se va en"),
              t("Of the employer's", "De la empresa"),
              t("Keeps in all", "Conserva en total"),
            ]}
            rows={years.map((year) => [
              site.age(year),
              site.percent(typical.vested[year].share, 1),
              estimate(typical.vested[year].fund),
            ])}
          />
          <p class="hint">
            {t(
              `Projected, not guaranteed, in ${todaysMoney(site)}, and before any surrender charge.`,
              `Proyectado, no garantizado, en ${todaysMoney(site)} y antes de lo que se retiene por el rescate.`,
            )}
          </p>
        </>
      )}
    </section>
  );
}
