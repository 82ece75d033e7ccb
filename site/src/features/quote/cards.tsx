import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { isSliding, Still } from "../../ui/form/sliding.ts";
import { Working } from "../../ui/results/Working.tsx";
import { offersInvitation } from "../offers/index.ts";
import { type Batch, batchOf, type QuoteAnswer } from "./batch.ts";
import type { Card, PageState } from "./card.ts";
import { caveatsCard } from "./contract/Caveats.tsx";
import { contractCard } from "./contract/ContractTables.tsx";
import { enoughCard } from "./enough/Enough.tsx";
import { historyCard } from "./history/History.tsx";
import { conditionsCard } from "./illustration/Conditions.tsx";
import { depositCard } from "./illustration/DepositVerdict.tsx";
import { tablesCard } from "./illustration/TablesFinding.tsx";
import { fundCard, incomeCard } from "./illustration/YearByYear.tsx";
import { requestFor, type SaverCase } from "./saver-case.ts";
import { whatIfsCard } from "./what-ifs/WhatIfs.tsx";

const invitation: Card = {
  name: "offers",
  isShown: (site) => site.shows("offers"),
  View({ site, page: { ownCase } }) {
    const { plan, sex, fund, partner, survivorSex, survivorAge } = ownCase.answers;
    const age = Number.isNaN(ownCase.age) ? undefined : Number(ownCase.age.toFixed(2));
    const { title, words, link } = offersInvitation({ plan, sex, age, fund, partner, survivorSex, survivorAge }, site);
    return (
      <section class="finding wide invitation">
        <h2>{title}</h2>
        <p class="hint">{words}</p>
        <a class="button" href={link.href}>
          {link.label}
        </a>
      </section>
    );
  },
};

const working: Card = {
  name: "working",
  View: ({ site, main: { route, answer } }) => (
    <div class="finding wide folds">
      <Working {...{ site, route }} input={answer.input} leftOut={site.shows("deposit") ? undefined : "deposit"} />
    </div>
  ),
};

/** Every card, in the order of the page. */
const CARDS: readonly Card[] = [
  fundCard,
  incomeCard,
  historyCard,
  contractCard,
  whatIfsCard,
  enoughCard,
  tablesCard,
  depositCard,
  conditionsCard,
  caveatsCard,
  invitation,
  working,
];

function cardsIn(view: Card["view"], site: Site): Card[] {
  return CARDS.filter((card) => (card.view ?? view) === view && (card.isShown?.(site) ?? true));
}

/** The request for a case's figure, with all that its cards ask for. */
export function quoteBatch(saver: SaverCase, site: Site): Batch {
  const main = requestFor(saver, site);
  const asked = cardsIn(main.view, site).flatMap(({ name, asks }) => (asks ? [[name, asks(saver, site)]] : []));
  return batchOf(saver, main, Object.fromEntries(asked));
}

export function Cards({ site, answered, page }: { site: Site; answered: QuoteAnswer; page: PageState }): JSX.Element {
  const { saver, main, isPassing, found } = answered;
  return (
    <div class={page.isWaiting ? "findings stale" : "findings"}>
      {cardsIn(main.view, site).map(({ name, holdsStill, View }) => (
        <Still key={name} isStill={Boolean(holdsStill && isPassing) && isSliding()}>
          <View {...{ site, saver, main, isPassing, page }} found={found[name]} />
        </Still>
      ))}
    </div>
  );
}
