import type { JSX } from "preact";
import type { Site } from "../../../lib/site.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import type { QuoteAnswer } from "../batch.ts";
import { figuresOf } from "../batch.ts";
import type { Card, CardProps } from "../card.ts";
import { type Figure, kindInWords } from "../figure.ts";
import { isContract } from "../questions.ts";
import { caseOf, requestFor } from "../saver-case.ts";
import type { WhatIf } from "./suggestions.ts";
import { whatIfsFor } from "./suggestions.ts";
import { useUnderFinger } from "./use-under-finger.ts";

interface Props {
  site: Site;
  on: readonly WhatIf[];
  onChange(changes: FormTexts): void;
}

const IN_SIGHT = 3;

/** The figure that a tap on each what-if would give, or else the API's reason for refusing it. */
type Found = Record<string, Figure | string>;

export const whatIfsCard: Card<QuoteAnswer["main"], Found> = {
  name: "what-ifs",
  asks(saver, site) {
    const tapped = whatIfsFor(saver, site).map(({ name, changes }) => [
      name,
      requestFor(caseOf({ values: { ...saver.answers, ...changes }, aside: saver.aside }, site), site),
    ]);
    return figuresOf(Object.fromEntries(tapped));
  },
  View: WhatIfs,
};

function WhatIfs({ page, found, ...last }: CardProps<QuoteAnswer["main"], Found>): JSX.Element {
  // A tap must change the case in the form, which may be ahead of the last answer.
  const { site, saver } = page.saver ? { site: page.site, saver: page.saver } : last;
  const whatIfs = whatIfsFor(saver, site);
  const outcomes = page.isWaiting ? undefined : found;
  const { t } = site;
  const write = isContract(saver.values) ? site.money : site.estimate;
  const asksPremium = saver.goal === "income";
  const tap = useUnderFinger(page.onChange);
  const buttons = whatIfs.map(({ name, label, isOn, changes }) => {
    const outcome = outcomes?.[name];
    const [reason, figure] = typeof outcome === "string" ? [outcome] : [undefined, outcome];
    const notes = [isOn && t("Without it", "Sin esto"), asksPremium && figure && kindInWords(figure.kind, site)];
    const note = notes.filter(Boolean).join(", ");
    return (
      <button
        key={name}
        type="button"
        class="option"
        aria-pressed={isOn}
        disabled={!isOn && Boolean(reason)}
        onClick={({ currentTarget }) => tap(currentTarget, changes)}
      >
        <span>{label}</span>
        <span class="outcome">
          {note && <small>{note} </small>}
          <strong>{figure ? write(figure.amount) : reason ? t("n/a", "No aplica") : "…"}</strong>
        </span>
        {reason && <small class="reason">{reason}</small>}
      </button>
    );
  });
  return (
    <section class="finding what-ifs">
      <h2>{t("What if…?", "¿Y si…?")}</h2>
      <p class="hint">
        {asksPremium ? t("What you would pay.", "Lo que aportarías.") : t("What you would get.", "Lo que cobrarías.")}{" "}
        <span class="how-to">{t("Tap to try.", "Tocá para probar.")}</span>
      </p>
      {buttons.slice(0, IN_SIGHT)}
      {buttons.length > IN_SIGHT && (
        <details class="more-of">
          <summary>{t("See more", "Ver más")}</summary>
          {buttons.slice(IN_SIGHT)}
        </details>
      )}
    </section>
  );
}

/** Names beside the figure each what-if that is in it, and takes it away with a tap. */
export function WhatIfsOn({ site: { t }, on, onChange }: Props): JSX.Element | null {
  if (on.length === 0) return null;
  return (
    <p class="trying">
      {t("You are trying:", "Estás probando:")}
      {on.map(({ name, label, changes }) => (
        // The second tap of a double tap would land on the next what-if.
        <button key={name} type="button" onClick={({ detail: taps }) => taps < 2 && onChange(changes)}>
          <span class="unseen">{t("Undo: ", "Deshacer: ")}</span>
          {label}
          <span aria-hidden="true"> ✕</span>
        </button>
      ))}
    </p>
  );
}
