import type { Language } from "../../../worker/engine/index.ts";
import type { Site } from "../lib/site.ts";
import { inOtherLanguage, type Question, type Typed } from "./question.ts";

/** What the controls hold, and what they held under each plan that was left. */
export interface Held {
  readonly typed: Typed;
  readonly byPlan: Readonly<Record<string, Typed>>;
}

/** Keeps a form's answers in this tab, until it closes. A browser that refuses only loses that. */
export function keep(name: string, held: Held, { lang }: Site): void {
  try {
    sessionStorage.setItem(name, JSON.stringify({ lang, ...held }));
  } catch {}
}

/** What was kept, written for this page's language. Nothing when its plan is gone, and with it the currency. */
export function kept(name: string, site: Site, questions: readonly Question[]): Held | undefined {
  try {
    const { lang, typed, byPlan }: Held & { lang: Language } = JSON.parse(sessionStorage.getItem(name) ?? "");
    if (site.on(typed.plan).plan.id !== typed.plan) return undefined;
    const retyped = (answers: Typed): Typed => (lang === site.lang ? answers : inOtherLanguage(answers, questions));
    return {
      typed: retyped(typed),
      byPlan: Object.fromEntries(Object.entries(byPlan).map(([plan, answers]) => [plan, retyped(answers)])),
    };
  } catch {
    return undefined;
  }
}
