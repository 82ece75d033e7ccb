import type { JSX } from "preact";
import { fractionOf } from "#engine";
import type { Site } from "../../../lib/site.ts";
import type { RowFile } from "../../../ui/row-file/protocol.ts";
import type { Experience, Summary } from "../protocol.ts";
import { figuresInWords, findingOf, rulesOut, verdictInWords, withoutComparison } from "./words.ts";

/** The scale of ratios runs from 0 to a little past the highest interval, within these ends. */
const SCALE_END = { least: 1.5, most: 4 };

interface Props {
  site: Site;
  summary: Summary;
  source?: RowFile;
}

/** Sets the book's deaths against those that each table expects. */
export function Deaths({ site, summary, source }: Props): JSX.Element {
  const { t, plain } = site;
  const { input, results } = summary;
  const judged = results.flatMap(({ table, experience }) => (experience ? { table, ...experience } : []));
  if (judged.length === 0)
    return (
      <section class="block deaths">
        <h3>{t("No deaths were compared", "No se compararon los fallecimientos")}</h3>
        <p>{withoutComparison(summary, site)}</p>
      </section>
    );
  const [from, to] = [input.experienceFrom, input.valuationDate].map((day) => site.date(String(day)));
  const [{ actual }] = judged;
  const scale = fractionOf(input.mortalityScale);
  const highest = Math.max(...judged.map(({ high }) => high ?? 0));
  const end = Math.min(SCALE_END.most, Math.max(SCALE_END.least, 1.05 * highest));
  return (
    <section class="block deaths">
      <h3>
        {findingOf(
          judged.map(({ verdict }) => verdict),
          site,
        )}
      </h3>
      <p>
        {t(
          `From ${from} to ${to}, ${plain(actual)} ${actual === 1 ? "annuitant" : "annuitants"} died.`,
          `Del ${from} al ${to} ${actual === 1 ? "falleció 1 rentista" : `fallecieron ${plain(actual)} rentistas`}.`,
        )}{" "}
        {t(
          "Each bar is the 95% interval of actual over expected deaths. One that misses the line, at 100%, rules its table out.",
          "Cada barra es el intervalo del 95\u00a0% de los fallecimientos reales sobre los esperados. Si no toca la raya del 100\u00a0%, la tabla queda descartada.",
        )}
      </p>
      {scale !== 1 && (
        <p class="warning">
          {t(
            `Each table is judged at ${site.percent(scale)} of its mortality, and not as it is.`,
            `Cada tabla se juzga al ${site.percent(scale)} de su mortalidad, y no tal como es.`,
          )}
        </p>
      )}
      {lacksRows(source) && (
        <p class="warning">
          {t(
            "You left out some of the file's rows. If they hold deaths, these verdicts may be wrong.",
            "Dejaste afuera filas del archivo. Si traen fallecimientos, estas conclusiones pueden estar mal.",
          )}
        </p>
      )}
      <ul class="verdicts">
        {judged.map((each, place) => (
          <li key={each.table} class={rulesOut(each.verdict) ? "ruled-out" : undefined} data-table={each.table}>
            <p>
              <strong>{site.tableName(each.table)}</strong>
              {place === 0 && t(" (the plan's)", " (la del plan)")}. {verdictInWords(each.verdict, site)}
            </p>
            <Interval experience={each} end={end} />
            <p class="hint">{figuresInWords(each, site)}</p>
          </li>
        ))}
      </ul>
      <p class="hint">
        {t(
          "Each annuitant counts once, whatever her income, and survivors do not count. A table that is not ruled out may still be wrong.",
          "Cada rentista cuenta por igual, sea cual sea su renta, y los sucesores no cuentan. Que una tabla no se descarte no prueba que sea la correcta.",
        )}
      </p>
    </section>
  );
}

function lacksRows(source?: RowFile): boolean {
  const options = source?.corrections.flatMap((correction) => correction.options) ?? [];
  const isFiltered = options.some(([name, value]) => name === "where" || (name === "hiddenRows" && value === "skip"));
  return isFiltered || Boolean(source?.dropped.length);
}

function Interval({
  experience: { ratio, low, high },
  end,
}: {
  experience: Experience;
  end: number;
}): JSX.Element | null {
  if (ratio === null) return null;
  const at = (share: number | null): string => `${(100 * Math.min(1, Number(share) / end)).toFixed(1)}%`;
  return (
    <svg aria-hidden="true">
      <line class="track" x2="100%" y1="50%" y2="50%" />
      <line class="interval" x1={at(low)} x2={at(high)} y1="50%" y2="50%" />
      <circle cx={at(ratio)} cy="50%" r="5" />
      <line class="par" x1={at(1)} x2={at(1)} y2="100%" />
    </svg>
  );
}
