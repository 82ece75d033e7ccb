import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";
import { chanceInWords, todaysMoney, wholeAge } from "../../../lib/words.ts";
import { RangeChart } from "../../../ui/charts/RangeChart.tsx";
import { DataTable, type TableData } from "../../../ui/results/DataTable.tsx";
import type { Card } from "../card.ts";
import { type IllustrationAnswer, losesPower, oldAgeRow, type Result } from "./answer.ts";

interface Props {
  site: Site;
  main: IllustrationAnswer;
  isPassing?: boolean;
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
      { kind: "guaranteed", label: site.t("Guarantee", "Garantía"), values: values("guaranteed") },
      { kind: "projected", label, values: values("projected") },
    ],
    range: { low: values("low"), high: values("high") },
  };
}

export function spreadFacts({ t, estimate }: Site, { low, high, guaranteed }: Scenarios): [string, string][] {
  return [
    [t("Range", "Rango"), `${estimate(low)} ${t("to", "a")} ${estimate(high)}`],
    [t("Guarantee alone", "Solo la garantía"), estimate(guaranteed)],
  ];
}

export function atAge(age: number, site: Site): string {
  return `${site.t("At", "A los")} ${site.age(age)}`;
}

interface FiguresProps extends Omit<Props, "main"> {
  caption: string;
  head: TableData["head"];
  rows(): TableData["rows"];
}

/** The table is most of a card's work, so while it is folded it does not follow a slider. */
function Figures({ site, isPassing, ...table }: FiguresProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const rows = isPassing && !isOpen ? [] : table.rows();
  return (
    <details
      class={rows.length > ROWS_ON_A_PAGE ? "figures-of-chart many" : "figures-of-chart"}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{site.t("See it year by year", "Ver año por año")}</summary>
      <DataTable {...table} rows={rows} />
    </details>
  );
}

export function FundFinding({ site, main, isPassing }: Props): JSX.Element {
  const { t, estimate } = site;
  const { input, results } = main.answer;
  const [{ saving, fund, paidIn, costShare, lumpSum }] = results;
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
  const share = site.percent(costShare ?? 0, 1);
  const costs = costShare
    ? t(
        `In all, charges take ${share} of the fund that you would have without them.`,
        `En total, los gastos se llevan el ${share} del fondo que tendrías sin ellos.`,
      )
    : "";
  // Seven columns fit a phone only in millions.
  const most = Math.max(...range.high, ...paid.values);
  const inMillions = most >= MILLION;
  const short = (amount: string): string =>
    inMillions ? site.number(Number(amount) / MILLION, most < 100 * MILLION ? 2 : 1) : site.compact(Number(amount));
  return (
    <section class="finding charted">
      <h2>
        {t(`At ${age} you would have ${estimate(fund.projected)}`, `A los ${age} tendrías ${estimate(fund.projected)}`)}
      </h2>
      <p class="hint">
        {t(
          `In ${todaysMoney(site)}. You would have paid in ${estimate(paidIn)}${more}. ${costs}`,
          `En ${todaysMoney(site)}. Habrías aportado ${estimate(paidIn)}${more}. ${costs}`,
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
              [t("If you cash it all in", "Si rescatás todo"), estimate(row.surrenderValue.projected)],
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
        head={t("Age,Paid in,Fund,Cash-in,Low,High,Guarantee", "Edad,Aportado,Fondo,Rescate,Bajo,Alto,Garantía").split(
          ",",
        )}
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

export function IncomeFinding({ site, main, isPassing }: Props): JSX.Element {
  const { t, estimate } = site;
  const [result] = main.answer.results;
  const { payout } = result;
  const opening = oldAgeRow(result);
  const old = payout[opening];
  const age = wholeAge(old.age);
  const worth = estimate(old.income.projected);
  const start = wholeAge(payout[0].age);
  const title = t(`Your monthly income, in ${todaysMoney(site)}`, `Tu renta por mes, en ${todaysMoney(site)}`);
  const trend = losesPower(result)
    ? t("It rises less than prices, so it buys less each year.", "Sube menos que los precios: cada año compra menos.")
    : t("On these assumptions it keeps up with prices.", "Con estos supuestos no pierde contra los precios.");
  const chance = chanceInWords(old.probabilityAlive, site);
  const short = (amount: string): string => site.compact(Number(amount));
  return (
    <section class="finding charted">
      <h2>{t(`At ${age} the income would be worth ${worth}`, `A los ${age} la renta valdría ${worth}`)}</h2>
      <p class="hint">
        {`${t("In", "En")} ${todaysMoney(site)}. ${trend} `}
        {opening > 0 &&
          t(`From ${start}, ${chance} reach that age.`, `Desde los ${start}, llegan a esa edad ${chance}.`)}
      </p>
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
        head={t("Age,Income,Low,High,Guarantee,Alive", "Edad,Renta,Bajo,Alto,Garantía,Viven").split(",")}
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

export const fundCard: Card<IllustrationAnswer> = {
  name: "fund",
  view: "today",
  View: (props) => props.main.answer.results[0].monthsToRetirement > 0 && <FundFinding {...props} />,
};

export const incomeCard: Card<IllustrationAnswer> = { name: "income", view: "today", View: IncomeFinding };
