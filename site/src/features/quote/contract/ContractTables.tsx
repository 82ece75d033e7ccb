import type { JSX } from "preact";
import { differenceInWords } from "../../../lib/formats.ts";
import type { Site } from "../../../lib/site.ts";
import { type TableCard, TableCards } from "../../../ui/results/TableCards.tsx";
import type { Card, CardProps } from "../card.ts";
import { kindInWords } from "../figure.ts";
import { type Contract, type ContractAnswer, contractsOf } from "./answer.ts";

function ContractTables({ site, main }: CardProps<ContractAnswer>): JSX.Element {
  const contracts = contractsOf(main);
  // The first table's warnings already stand beside the figure.
  const said = contracts[0].warnings.map(({ message }) => message);
  return (
    <section class="finding wide">
      <h2 class="unseen">{site.t("The contract", "El contrato")}</h2>
      <TableCards
        site={site}
        title={
          contracts.length > 1
            ? site.t("It depends on how long you are assumed to live", "Depende de cuánto se supone que vas a vivir")
            : site.t("The contract's figures", "Las cifras del contrato")
        }
        results={contracts.map((each) => ({
          ...each,
          warnings: each.warnings.filter(({ message }) => !said.includes(message)),
        }))}
        card={(result, first) => cardFor(main, result, first, site)}
      />
    </section>
  );
}

function cardFor({ goal }: ContractAnswer, contract: Contract, first: Contract, site: Site): TableCard {
  const { t, money } = site;
  const { amount, kind } = contract.figure;
  const card = {
    figure: money(amount),
    unit: goal === "income" ? kindInWords(kind, site) : undefined,
    difference:
      contract === first
        ? t("The figure above", "La cifra de arriba")
        : differenceInWords(amount, first.figure.amount, site),
  };
  if (contract.months === 0) return card;
  const otherWay =
    goal === "singlePremium"
      ? ([t("Or, paying each month", "O bien, pagando por mes"), money(contract.monthlyPremium)] as const)
      : ([t("Or, paying once", "O bien, pagando una vez"), money(contract.singlePremium)] as const);
  const fund = [t("Fund at retirement", "Fondo al retirarte"), money(contract.fund)] as const;
  return { ...card, facts: goal === "fund" ? [fund] : [fund, otherWay] };
}

export const contractCard: Card<ContractAnswer> = { name: "contract", view: "contract", View: ContractTables };
