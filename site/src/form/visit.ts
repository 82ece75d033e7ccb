import type { Language } from "../../../worker/engine/index.ts";
import type { Site } from "../lib/site.ts";
import { inOtherLanguage, type Question, type Typed } from "./question.ts";

/** What the controls hold, and what they held under each plan that was left. */
export interface Held {
  readonly lang: Language;
  readonly typed: Typed;
  readonly byPlan: Readonly<Record<string, Typed>>;
}

/** The same answers as the site's language writes them, so that 81.500 is never read by English rules. */
export function retyped(held: Held, { lang }: Site, questions: readonly Question[]): Held {
  if (held.lang === lang) return held;
  const byPlan = Object.entries(held.byPlan).map(([plan, answers]) => [plan, inOtherLanguage(answers, questions)]);
  return { lang, typed: inOtherLanguage(held.typed, questions), byPlan: Object.fromEntries(byPlan) };
}

/** Keeps a form's answers in this tab, until it closes. A browser that refuses only loses that. */
export function keep(name: string, held: Held): void {
  try {
    sessionStorage.setItem(name, JSON.stringify(held));
  } catch {}
}

/** What was kept, written for this page's language. Nothing when its plan is gone, and with it the currency. */
export function kept(name: string, site: Site, questions: readonly Question[]): Held | undefined {
  try {
    const held: Held = JSON.parse(sessionStorage.getItem(name) ?? "");
    return site.on(held.typed.plan).plan.id === held.typed.plan ? retyped(held, site, questions) : undefined;
  } catch {
    return undefined;
  }
}
