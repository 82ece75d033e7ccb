import { type Text, text } from "../../../worker/engine/index.ts";
import type { Page } from "../lib/pages.ts";
import { OFFERS_PATH } from "../lib/paths.ts";
import type { Site } from "../lib/site.ts";

export const CARD_SIZE = { width: 1200, height: 630 } as const;

/** The picture that goes with a shared link, for each kind of page. Its words break where they have a `|`. */
export const CARDS = {
  quote: text("What will you get|in retirement?", "¿Cuánto vas a cobrar|al retirarte?"),
  compare: text("How much the table|changes your income", "Cuánto cambia tu renta|según la tabla"),
  comparison: text("Your retirement income,|at your age", "Tu renta de retiro,|a tu edad"),
  offers: text("Which offer is best,|and is it fair?", "¿Qué oferta conviene,|y es justa?"),
  tools: text("Tools to decide|on your retirement", "Herramientas para|decidir tu retiro"),
  method: text("How an income for life|is worked out", "Cómo se calcula|una renta vitalicia"),
  tables: text("Mortality tables,|figure by figure", "Tablas de mortalidad,|cifra por cifra"),
  professionals: text("Annuity arithmetic|that you can check", "Cálculo actuarial|que se puede controlar"),
} satisfies Record<string, Text>;
export type CardKind = keyof typeof CARDS;

/** That of the page, or else of the nearest page above it. */
export function cardOf(trail: readonly Page[], { lang }: Site): { path: string; words: string } {
  const kinds = trail.map(({ view, path }) => (path.es === OFFERS_PATH.es ? "offers" : view));
  const kind = (kinds.findLast((each) => each in CARDS) ?? "quote") as CardKind;
  return { path: `/cards/${kind}-${lang}.png`, words: CARDS[kind][lang].replace("|", " ") };
}
