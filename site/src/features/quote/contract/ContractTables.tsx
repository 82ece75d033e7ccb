import type { JSX } from "preact";
import { differenceInWords } from "../../../lib/formats.ts";
import type { Site } from "../../../lib/site.ts";
import { type Card, TableCards } from "../../../ui/results/TableCards.tsx";
import { askedFigure, type ContractAnswer, type ContractResult } from "./answer.ts";

export function ContractTables({ site, quoted }: { site: Site; quoted: ContractAnswer }): JSX.Element {
  return (
    <TableCards<ContractResult>
      site={site}
      title={site.t("It depends on how long you are assumed to live", "Depende de cuánto se supone que vas a vivir")}
      results={quoted.answer.results}
      card={(result, first) => cardFor(quoted, result, first, site)}
    />
  );
}

function cardFor({ goal }: ContractAnswer, result: ContractResult, first: ContractResult, site: Site): Card {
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
