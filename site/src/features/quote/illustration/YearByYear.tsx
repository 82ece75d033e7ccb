import type { JSX } from "preact";
import type { Site } from "../../../lib/site.ts";
import { chanceInWords, todaysMoney, wholeAge } from "../../../lib/words.ts";
import { RangeChart } from "../../../ui/charts/RangeChart.tsx";
import { DataTable, type TableData } from "../../../ui/results/DataTable.tsx";
import { useFold } from "../../../ui/results/use-fold.ts";
import type { Card } from "../card.ts";
import { type IllustrationAnswer, losesPower, oldAgeRow, type Result } from "./answer.ts";
import { betweenInWords, startInWords } from "./words.ts";

interface Props {
  site: Site;
  main: IllustrationAnswer;
  isPassing?: boolean;
  /** The widget shows the finding alone, under no heading of the page's. */
  Heading?: "h2" | "h3";
}
type Scenarios = Result["income"];

// More rows than this need smaller type to fit a printed page.
const ROWS_ON_A_PAGE = 44;
const MILLION = 1e6;

export function drawn(
  site: Site,
  label: string,
  rows: readonly Scenarios[],
): Pick<Parameters<typeof RangeChart>[0], "lines" | "range"> {
  const values = (scenario: keyof Scenarios): number[] => rows.map((row) => Number(row[scenario]));
  return {
    lines: [
      { kind: "guaranteed", label: site.t("Minimum", "Al mínimo"), values: values("guaranteed") },
      { kind: "projected", label, values: values("projected") },
    ],
    range: { low: values("low"), high: values("high") },
  };
}

export function spreadFacts({ t, estimate }: Site, { low, high, guaranteed }: Scenarios): [string, string][] {
  return [
    [t("Range", "Rango"), `${estimate(low)} ${t("to", "a")} ${estimate(high)}`],
    [t("At the minimum interest", "Con el interés mínimo"), estimate(guaranteed)],
  ];
}

export function atAge(age: number, site: Site): string {
  return `${site.t("At", "A los")} ${site.age(age)}`;
}

interface FiguresProps extends Pick<Props, "site" | "isPassing"> {
  caption: string;
  head: TableData["head"];
  rows(): TableData["rows"];
}

/** The table is most of a card's work, so while it is folded it does not follow a slider. */
function Figures({ site, isPassing, ...table }: FiguresProps): JSX.Element {
  const { isOpen, attributes } = useFold();
  const rows = isPassing && !isOpen ? [] : table.rows();
  return (
    <details class={rows.length > ROWS_ON_A_PAGE ? "figures-of-chart many" : "figures-of-chart"} {...attributes}>
      <summary>{site.t("See the table", "Ver la tabla")}</summary>
      <DataTable {...table} rows={rows} />
    </details>
  );
}

export function FundFinding({ site, main, isPassing, Heading = "h3" }: Props): JSX.Element {
  const { t, estimate } = site;
  const { input, results } = main.answer;
  const [{ saving, fund, paidIn, lumpSum }] = results;
  const retirement = saving[saving.length - 1].age;
  const age = site.plain(retirement, 1);
  const span = (label: string, from: unknown, to = from): { label: string; from: number; to: number } => ({
    label,
    from: Number(from),
    to: Math.min(Number(to), retirement),
  });
  const marks = [
    ...(input.pauses ?? []).map(({ fromAge, toAge = retirement }) => span(t("Pause", "Pausa"), fromAge, toAge)),
    ...(input.topUps ?? []).map((topUp) => span("Extra", topUp.age)),
    ...(Number(lumpSum.projected) > 0 ? [span(t("Cash", "Efectivo"), retirement)] : []),
  ];
  const title = t(`Your fund, in ${todaysMoney(site)}`, `Tu fondo, en ${todaysMoney(site)}`);
  const { lines, range } = drawn(
    site,
    t("Your fund", "Tu fondo"),
    saving.map((row) => row.fund),
  );
  const paid = {
    kind: "paid",
    label: t("Paid in", "Aportado"),
    values: saving.map((row) => Number(row.paidIn)),
  } as const;
  const more = Number(paidIn) > Number(fund.projected) ? t(", which is more", ", que es más") : "";
  // Seven columns fit a phone only in millions.
  const most = Math.max(...range.high, ...paid.values);
  const inMillions = most >= MILLION;
  const short = (amount: string): string =>
    inMillions ? site.number(Number(amount) / MILLION, most < 100 * MILLION ? 2 : 1) : site.compact(Number(amount));
  return (
    <section class="finding charted">
      <Heading>
        {t(`At ${age} you would have ${estimate(fund.projected)}`, `A los ${age} tendrías ${estimate(fund.projected)}`)}
      </Heading>
      <p class="hint">
        {t(
          `In ${todaysMoney(site)}. You would have paid in ${estimate(paidIn)}${more}.`,
          `En ${todaysMoney(site)}. Habrías aportado ${estimate(paidIn)}${more}.`,
        )}
      </p>
      <RangeChart
        {...{ site, title, range, marks }}
        lines={[paid, ...lines]}
        ages={saving.map((row) => row.age)}
        opening={saving.length - 1}
        figuresAt={(index) => {
          const row = saving[index];
          return {
            heading: atAge(row.age, site),
            facts: [
              [t("Your fund", "Tu fondo"), estimate(row.fund.projected)],
              ...spreadFacts(site, row.fund),
              [t("Paid in", "Aportado"), estimate(row.paidIn)],
              [t("If you leave", "Si te vas"), estimate(row.surrenderValue.projected)],
            ],
          };
        }}
      />
      <Figures
        {...{ site, isPassing }}
        caption={
          inMillions
            ? t(`Your fund, in millions of ${todaysMoney(site)}`, `Tu fondo, en millones de ${todaysMoney(site)}`)
            : title
        }
        head={t("Age,Paid in,Fund,Cash-in,Low,High,Minimum", "Edad,Aportado,Fondo,Rescate,Bajo,Alto,Mínimo").split(",")}
        rows={() =>
          saving.map(({ age, paidIn, fund, surrenderValue }) => [
            site.plain(age, 1),
            ...[paidIn, fund.projected, surrenderValue.projected, fund.low, fund.high, fund.guaranteed].map(short),
          ])
        }
      />
    </section>
  );
}

export function IncomeFinding({ site, main, isPassing, Heading = "h3" }: Props): JSX.Element {
  const { t, estimate } = site;
  const [result] = main.answer.results;
  const { payout } = result;
  const opening = oldAgeRow(result);
  const [heading, words] = incomeInWords(result, site);
  const title = t(`Your monthly income, in ${todaysMoney(site)}`, `Tu renta por mes, en ${todaysMoney(site)}`);
  const short = (amount: string): string => site.compact(Number(amount));
  return (
    <section class="finding charted">
      <Heading>{heading}</Heading>
      <p class="hint">{words}</p>
      {payout.length > 1 && (
        <RangeChart
          {...{ site, title, opening }}
          {...drawn(
            site,
            t("Your income", "Tu renta"),
            payout.map((row) => row.income),
          )}
          ages={payout.map((row) => row.age)}
          figuresAt={(index) => {
            const row = payout[index];
            return {
              heading: atAge(row.age, site),
              facts: [
                [t("Your income", "Tu renta"), estimate(row.income.projected)],
                ...spreadFacts(site, row.income),
                [t("Reach this age", "Llegan a esta edad"), index ? chanceInWords(row.probabilityAlive, site) : "—"],
              ],
            };
          }}
        />
      )}
      <Figures
        {...{ site, isPassing }}
        caption={title}
        head={t("Age,Income,Low,High,Minimum,Alive", "Edad,Renta,Bajo,Alto,Mínimo,Viven").split(",")}
        rows={() =>
          payout.map(({ age, income, probabilityAlive }) => [
            site.plain(age, 1),
            ...[income.projected, income.low, income.high, income.guaranteed].map(short),
            site.percent(probabilityAlive, 0),
          ])
        }
      />
    </section>
  );
}

/** Gives a heading and the words under it. The first income of someone who retires now is certain, and so has no range. */
function incomeInWords(result: Result, site: Site): [heading: string, words: string] {
  const { t, estimate } = site;
  const old = result.payout[oldAgeRow(result)];
  const age = wholeAge(old.age);
  const worth = estimate(old.income.projected);
  const keepsUp = t(
    "On these assumptions it keeps up with prices.",
    "Con estos supuestos no pierde contra los precios.",
  );
  if (result.monthsToRetirement === 0) {
    const range = betweenInWords(old.income, site);
    const trend = losesPower(result) ? t("It rises less than prices.", "Sube menos que los precios.") : keepsUp;
    return [
      t(`At ${age} the income would be worth ${worth}`, `A los ${age} la renta valdría ${worth}`),
      t(`${trend} It could be worth ${range}, or less.`, `${trend} Podría valer ${range}, o menos.`),
    ];
  }
  const fades = t(
    `Then it loses against prices: at ${age} it would be worth ${worth}.`,
    `Después pierde contra los precios: a los ${age} valdría ${worth}.`,
  );
  return [
    startInWords(result, site),
    `${t("Or even less.", "O incluso menos.")} ${losesPower(result) ? fades : keepsUp}`,
  ];
}

export const fundCard: Card<IllustrationAnswer> = {
  name: "fund",
  view: "today",
  View: (props) => props.main.answer.results[0].monthsToRetirement > 0 && <FundFinding {...props} />,
};

export const incomeCard: Card<IllustrationAnswer> = { name: "income", view: "today", View: IncomeFinding };
