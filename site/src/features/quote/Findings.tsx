import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { useSliding } from "../../lib/sliding.ts";
import { Still } from "../../ui/form/Still.ts";
import { useFold } from "../../ui/results/use-fold.ts";
import type { QuoteAnswer } from "./batch.ts";
import type { Card, PageState } from "./card.ts";
import { DETAILS, PARTS, shownIn } from "./cards.tsx";
import { hasKeptCases } from "./questions.ts";

/** The last answer, which holds its place while the next is awaited, and the site under its plan. */
export interface Held {
  readonly answered: QuoteAnswer;
  readonly site: Site;
}

/** Names the cards that were in sight when a slider was taken, for as long as it is held. Only they follow it. */
export function useCardsInSight(): string[] | undefined {
  const isSliding = useSliding();
  return useMemo(() => {
    if (!isSliding) return undefined;
    const cards = [...document.querySelectorAll<HTMLElement>("[data-card]")];
    return cards.filter(isInSight).map(({ dataset }) => dataset.card as string);
  }, [isSliding]);
}

function isInSight(element: Element): boolean {
  if (element.closest("details:not([open])")) return false;
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

interface Props {
  /** There is none before the first answer, and while the case has none. */
  held?: Held;
  page: PageState;
  inSight?: readonly string[];
  isBlocked: boolean;
  /** The kept cases, which need no answer to the case on show. */
  cases: ComponentChildren;
}

/** All that follows the figure. */
export function Findings({ held, page, inSight, isBlocked, cases }: Props): JSX.Element {
  const { t, lang } = page.site;
  const fold = useFold();
  const hasCases = hasKeptCases(page.typed);
  useEffect(() => {
    if (hasCases) fold.attributes.ref.current?.setAttribute("open", "");
  }, [hasCases]);

  const drawn = (cards: readonly Card[]): JSX.Element[] => {
    if (!held) return [];
    const { site, answered } = held;
    const { saver, main, isPassing, found } = answered;
    return shownIn(main.view, cards, site).map(({ name, View }) => (
      <div key={name} data-card={name} class={page.isWaiting ? "stale" : undefined}>
        <Still isStill={inSight?.includes(name) === false}>
          <View
            {...{ site, saver, main, isPassing }}
            page={{ ...page, showsDetails: fold.isOpen }}
            found={found[name]}
          />
        </Still>
      </div>
    ));
  };
  const parts = PARTS.map((part) => ({ ...part, views: drawn(part.cards) })).filter(({ views }) => views.length > 0);
  return (
    <div class={held || isBlocked ? "findings" : "findings awaited"}>
      {parts.map(({ name, heading, views }) =>
        heading ? (
          <section key={name} class={`part ${name}`}>
            <h2>{heading[lang]}</h2>
            <div class="part-cards">{views}</div>
          </section>
        ) : (
          views[0]
        ),
      )}
      <details key="details" class="part more-details" hidden={!held && !hasCases} {...fold.attributes}>
        <summary>
          <h2>{t("More details", "Más detalles")}</h2>
        </summary>
        <div class="part-cards">
          {cases}
          {drawn(DETAILS)}
        </div>
      </details>
    </div>
  );
}
