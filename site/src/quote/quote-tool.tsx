import type { ComponentChildren, JSX } from "preact";
import type { Plan } from "../../../worker/engine/index.ts";
import type { Tool } from "../form/tool.ts";
import { differenceInWords } from "../lib/formats.ts";
import type { Site } from "../lib/site.ts";
import { type Card, TableCards } from "../results/TableCards.tsx";
import { moneyBasis } from "./Caveats.tsx";
import { quoteHeadline } from "./headline.ts";
import { quoteQuestions } from "./questions.ts";
import { askedFigure, askQuote, type Quoted, type QuotedResult } from "./quoted.ts";

/** The contract's quote as a plain calculator, for the widget. `rest` follows the tables. */
export function quoteTool(
  site: Site,
  rest: (quoted: Quoted) => ComponentChildren,
  offered?: readonly Plan[],
): Tool<Quoted> {
  return {
    questions: quoteQuestions(site, offered),
    ask: askQuote,
    headline: (quoted) => quoteHeadline(quoted, site),
    details(quoted: Quoted): ComponentChildren {
      const [title, words] = moneyBasis(site, quoted);
      return (
        <>
          <p class="warning">
            <strong>{title}</strong> {words}
          </p>
          <QuotedTables site={site} quoted={quoted} />
          {rest(quoted)}
        </>
      );
    },
  };
}

export function QuotedTables({ site, quoted }: { site: Site; quoted: Quoted }): JSX.Element {
  return (
    <TableCards<QuotedResult>
      site={site}
      title={site.t("It depends on how long you are assumed to live", "Depende de cuánto se supone que vas a vivir")}
      results={quoted.answer.results}
      card={(result, first) => cardFor(quoted, result, first, site)}
    />
  );
}

function cardFor({ goal }: Quoted, result: QuotedResult, first: QuotedResult, site: Site): Card {
  const { t, money } = site;
  const figure = askedFigure(goal, result);
  const difference =
    result === first
      ? t("The figure above", "La cifra de arriba")
      : differenceInWords(figure, askedFigure(goal, first), site);
  if (!("fundAtRetirement" in result)) return { figure: money(figure), difference };
  const otherWay =
    goal === "singlePremium"
      ? ([t("Or, each month", "O bien, por mes"), money(result.monthlyPremium.gross)] as const)
      : ([t("Or, paying once", "O bien, pagando una vez"), money(result.singlePremium.gross)] as const);
  return {
    figure: money(figure),
    difference,
    facts: [[t("Fund at retirement", "Fondo al retirarte"), money(result.fundAtRetirement)], otherWay],
  };
}
