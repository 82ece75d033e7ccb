import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { TableNotes } from "../../ui/tables/TableNotes.tsx";
import { TableScale } from "../../ui/tables/TableScale.tsx";
import type { Ranked } from "./ranking.ts";

/** Shows where each offer falls among the tables. Only offers on the same terms can share a scale. */
export function OffersOnScale({ site, ranked }: { site: Site; ranked: Ranked }): JSX.Element | null {
  const { t } = site;
  const { scale, input, results } = ranked;
  if (scale.length === 0) return null;
  const termsOf = (index: number): string => scale.map(({ fairIncomes }) => fairIncomes[index]).join();
  const bestFirst = results[0].offers.map(({ index }) => index);
  const groups = [...new Set(bestFirst.map(termsOf))].map((terms) =>
    bestFirst.filter((index) => termsOf(index) === terms),
  );
  return (
    <div class="block chart offers-on-scale">
      <h3>
        {scale.length > 1
          ? t("Among the mortality tables", "Entre las tablas de mortalidad")
          : t("Against the fair income", "Frente a la renta justa")}
      </h3>
      <p class="hint">
        {t(
          "Each table gives what your fund would buy on the offer's own terms, with no charges.",
          "Cada tabla da lo que compraría tu fondo con las condiciones de la oferta, sin gastos.",
        )}
      </p>
      {groups.map((indexes, place) => (
        <details open={place === 0}>
          <summary>{indexes.map((index) => placeInWords(index, ranked, site)).join(" ")}</summary>
          <TableScale
            site={site}
            headings={{ income: t("Monthly income", "Renta por mes") }}
            rows={scale.map(({ table, expectedAge, fairIncomes }) => ({
              table,
              expectedAge,
              income: fairIncomes[indexes[0]],
            }))}
            offers={indexes.map((index) => ({
              name: String(input.offers[index].name),
              income: String(input.offers[index].income),
            }))}
          />
        </details>
      ))}
      <TableNotes site={site} ids={scale.map(({ table }) => table)} />
    </div>
  );
}

function placeInWords(index: number, { scale, input }: Ranked, site: Site): string {
  const { t } = site;
  const { name, income } = input.offers[index];
  const counted = scale.filter(({ table }) => site.isForAnnuities(table));
  const beaten = counted.filter(({ fairIncomes }) => Number(income) >= Number(fairIncomes[index])).length;
  const count = counted.length;
  if (count === 0) return String(name);
  const all =
    count === 1
      ? site.tableName(counted[0].table)
      : t(`all ${count} tables for annuities`, `las ${count} tablas para rentas`);
  if (beaten === 0) return t(`${name} pays less than ${all}.`, `${name} paga menos que ${all}.`);
  const some =
    beaten === count
      ? all
      : t(`${beaten} of the ${count} tables for annuities`, `${beaten} de las ${count} tablas para rentas`);
  return t(`${name} matches or beats ${some}.`, `${name} iguala o supera a ${some}.`);
}
