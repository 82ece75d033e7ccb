import type { JSX } from "preact";
import { fractionOf } from "#engine";
import { differenceInWords } from "../../lib/formats.ts";
import type { Site } from "../../lib/site.ts";
import { chanceInWords, personInWords, todaysMoney } from "../../lib/words.ts";
import { DataTable } from "../../ui/results/DataTable.tsx";
import { Facts } from "../../ui/results/Facts.tsx";
import { TableCards, Warnings } from "../../ui/results/TableCards.tsx";
import { Working } from "../../ui/results/Working.tsx";
import { buyingPower, cautionsAbout, YEARS_AHEAD } from "./cautions.ts";
import { OffersOnScale } from "./OffersOnScale.tsx";
import { impliedRate } from "./one-offer.ts";
import type { Offer, Ranked, Row } from "./ranking.ts";
import { formInWords } from "./several-offers.ts";

interface Props {
  site: Site;
  ranked: Ranked;
}

export function OfferDetails({ site, ranked }: Props): JSX.Element {
  const { input, results } = ranked;
  const [best] = results[0].offers;
  const cautions = cautionsAbout(input.offers[best.index], best, fractionOf(input.inflation), site);
  return (
    <>
      {cautions.map((words) => (
        <p class="warning">{words}</p>
      ))}
      {input.offers.length > 1 && <Ranking {...{ site, ranked }} />}
      <OffersOnScale {...{ site, ranked }} />
      {input.offers.length === 1 && <OneOffer {...{ site, ranked }} />}
      <Working site={site} route="offerRanking" input={input} />
    </>
  );
}

export function caseInWords({ input }: Ranked, site: Site): string {
  const { t } = site;
  const { offers } = input;
  const partner = personInWords(input.survivorSex, Number(input.survivorAge), site).toLowerCase();
  const sentences = [
    personInWords(input.sex, Number(input.age), site),
    input.survivorSex && t(`Partner: ${partner}`, `Pareja: ${partner}`),
    `${t("Fund", "Fondo")}: ${site.money(input.fund)}`,
    offers.length === 1 && `${offers[0].name}: ${site.money(offers[0].income)}, ${formInWords(offers[0], site)}`,
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}

function factsOf(row: Row, offer: Offer, site: Site): [string, string][] {
  const { t } = site;
  const recovered = {
    "with-prices": t("Fund recovered, in today's money, at", "Recuperás el fondo, en dinero de hoy, a los"),
    "with-fund": t(
      "Fund recovered, ignoring the fund's rises and inflation, at",
      "Recuperás el fondo, sin contar sus subas ni la inflación, a los",
    ),
    never: t("Fund recovered, ignoring inflation, at", "Recuperás el fondo, sin contar la inflación, a los"),
  }[offer.rises ?? "with-fund"];
  return [
    [
      recovered,
      row.breakEvenAge === null
        ? t("Never: payments end first", "Nunca: los pagos terminan antes")
        : site.age(row.breakEvenAge),
    ],
    [
      t("Live to then", "Llegan a esa edad"),
      row.breakEvenAge === null ? "—" : chanceInWords(row.breakEvenProbability, site),
    ],
    [
      t("It earns a year, with its rises and inflation", "Rinde por año, con sus subas y la inflación"),
      impliedRate(row, site),
    ],
  ];
}

function worthFact({ moneysWorth }: Row, site: Site): [string, string] {
  return [
    site.t("Value for each 100 handed over", "Valor por cada 100 que entregás"),
    site.number(100 * moneysWorth, 1),
  ];
}

/** Among several offers, a rate or an age of recovery can flatter the worst, so each card has only these two facts. */
function comparableFacts(row: Row, offer: Offer, { input }: Ranked, site: Site): [string, string][] {
  const { t } = site;
  const kept = buyingPower(offer, row, fractionOf(input.inflation), YEARS_AHEAD);
  const years = site.age(YEARS_AHEAD);
  return [
    worthFact(row, site),
    [
      t(`Income in ${years}, in ${todaysMoney(site)}`, `Renta dentro de ${years}, en ${todaysMoney(site)}`),
      kept > 0 ? site.estimate(kept) : t("None", "Nada"),
    ],
  ];
}

function OneOffer({ site, ranked }: Props): JSX.Element {
  const { t, money } = site;
  const [offer] = ranked.input.offers;
  const results = ranked.results.map(({ offers: [row], ...result }) => ({ ...result, ...row }));
  return (
    <TableCards
      site={site}
      title={t("Fair income under each table", "Renta justa según cada tabla")}
      results={results}
      card={(row) => ({
        figure: money(row.fairIncome),
        difference: `${t("Offer", "Oferta")}: ${differenceInWords(String(offer.income), row.fairIncome, site)}`,
        facts: [worthFact(row, site), ...factsOf(row, offer, site)],
      })}
    />
  );
}

function Ranking({ site, ranked }: Props): JSX.Element {
  const { t, wholeMoney } = site;
  const { results } = ranked;
  const { offers } = ranked.input;
  const placeOf = (rows: readonly Row[], index: number): string => {
    const { rank, moneysWorth } = rows.find((row) => row.index === index) as Row;
    return `${t(`#${rank}`, `${rank}.ª`)} (${site.number(100 * moneysWorth, 1)})`;
  };
  const unrestated = results.map((result) => ({
    ...result,
    warnings: result.warnings.filter(({ code }) => code !== "order_depends_on_table"),
  }));
  return (
    <>
      <ol class="ranking">
        {results[0].offers.map((row) => {
          const offer = offers[row.index];
          const loss = site.estimate(row.yearlyLoss);
          const matching = wholeMoney(row.matchingIncome);
          return (
            <li class={row.rank === 1 ? "best" : undefined}>
              <h3>
                <span class="rank">{row.rank}</span> {offer.name}
              </h3>
              <p>{`${site.money(offer.income)} ${t("a month", "por mes")}, ${formInWords(offer, site)}.`}</p>
              {row.rank > 1 && (
                <p class="loss">
                  <strong>
                    {t(
                      `Against the best, it is like losing ${loss} a year.`,
                      `Frente a la mejor, es como perder ${loss} por año.`,
                    )}
                  </strong>{" "}
                  {t(
                    `To equal that one it would have to start at ${matching} a month.`,
                    `Para igualarla tendría que empezar en ${matching} por mes.`,
                  )}
                </p>
              )}
              <Facts facts={comparableFacts(row, offer, ranked, site)} />
            </li>
          );
        })}
      </ol>
      <p class="hint">
        {t(
          "What goes to your partner or your heirs counts as much as what you get. If you need it all in your lifetime, another may suit you better. Each insurer's soundness, and how well it invests, are not counted.",
          "Lo que cobrarían tu pareja o tus herederos cuenta igual que lo que cobrás vos. Si necesitás todo en vida, puede convenirte otra. No se cuentan la solidez de cada aseguradora ni qué tan bien invierte.",
        )}
      </p>
      {results.length > 1 && (
        <DataTable
          stacks
          caption={t(
            "Place, and value for each 100, under each table",
            "Puesto, y valor por cada 100, según cada tabla",
          )}
          head={[t("Offer", "Oferta"), ...results.map(({ table }) => site.tableName(table))]}
          rows={results[0].offers.map(({ index }) => [
            String(offers[index].name),
            ...results.map(({ offers: rows }) => placeOf(rows, index)),
          ])}
        />
      )}
      <Warnings site={site} results={unrestated} />
    </>
  );
}
