import { type Text, text } from "#engine";
import type { Site } from "../../lib/site.ts";
import { Working } from "../../ui/results/Working.tsx";
import { offersInvitation } from "../offers/index.ts";
import { type Batch, batchOf } from "./batch.ts";
import type { Card } from "./card.ts";
import { caveatsCard } from "./contract/Caveats.tsx";
import { contractCard } from "./contract/ContractTables.tsx";
import { toContractCard } from "./contract/ToContract.tsx";
import { enoughCard } from "./enough/Enough.tsx";
import { historyCard } from "./history/History.tsx";
import { byAgeCard } from "./illustration/ByRetirementAge.tsx";
import { conditionsCard } from "./illustration/Conditions.tsx";
import { depositCard } from "./illustration/DepositVerdict.tsx";
import { tablesCard } from "./illustration/TablesFinding.tsx";
import { fundCard, incomeCard } from "./illustration/YearByYear.tsx";
import { costsCard, guaranteeCard, leavingCard } from "./risks/Risks.tsx";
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
      <section class="finding invitation">
        <h3>{title}</h3>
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
    <Working {...{ site, route }} input={answer.input} leftOut={site.shows("deposit") ? undefined : "deposit"} />
  ),
};

/** The cards that answer one of a saver's questions. A card that stands alone has its own heading. */
export interface Part {
  readonly name: string;
  readonly heading?: Text;
  readonly cards: readonly Card[];
}

/** All that is in sight, in the order of the page. */
export const PARTS: readonly Part[] = [
  { name: "contract", cards: [contractCard] },
  { name: "enough", cards: [enoughCard] },
  { name: "what-ifs", cards: [whatIfsCard] },
  { name: "money", heading: text("Your money, year by year", "Tu plata, año por año"), cards: [fundCard, incomeCard] },
  {
    name: "risks",
    heading: text("What could go wrong?", "¿Qué puede salir mal?"),
    cards: [guaranteeCard, historyCard, costsCard, leavingCard],
  },
  { name: "caveats", cards: [caveatsCard] },
];

/** The cards that are folded away at the end. */
export const DETAILS: readonly Card[] = [
  tablesCard,
  depositCard,
  byAgeCard,
  conditionsCard,
  toContractCard,
  invitation,
  working,
];

export function shownIn(view: Card["view"], cards: readonly Card[], site: Site): Card[] {
  return cards.filter((card) => (card.view ?? view) === view && (card.isShown?.(site) ?? true));
}

/** The request for a case's figure, with all that its cards ask for. */
export function quoteBatch(saver: SaverCase, site: Site, inSight?: readonly string[]): Batch {
  const main = requestFor(saver, site);
  const cards = shownIn(main.view, [...PARTS.flatMap((part) => part.cards), ...DETAILS], site);
  const asked = cards.flatMap(({ name, asks }) => (asks ? [[name, asks(saver, site)]] : []));
  return batchOf(saver, main, Object.fromEntries(asked), inSight);
}
