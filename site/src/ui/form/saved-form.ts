import type { Language } from "#engine";
import type { Site } from "../../lib/site.ts";
import { type FormTexts, inOtherLanguage, type Question } from "./question.ts";

/** What the controls hold, and what they saved under each plan that was left. */
export interface SavedForm {
  readonly lang: Language;
  readonly typed: FormTexts;
  readonly byPlan: Readonly<Record<string, FormTexts>>;
  /** The questions whose default the person has replaced, which then no longer follow other answers. */
  readonly replaced?: readonly string[];
}

/** Rewrites a form's numbers for the site's language, so that a Spanish 81.500 is never read by English rules. */
export function inSiteLanguage(saved: SavedForm, { lang }: Site, questions: readonly Question[]): SavedForm {
  if (saved.lang === lang) return saved;
  const byPlan = Object.entries(saved.byPlan).map(([plan, answers]) => [plan, inOtherLanguage(answers, questions)]);
  return { ...saved, lang, typed: inOtherLanguage(saved.typed, questions), byPlan: Object.fromEntries(byPlan) };
}

/** Saves a form until the tab closes. If the browser refuses, the page works on without it. */
export function saveForm(name: string, saved: SavedForm): void {
  try {
    sessionStorage.setItem(name, JSON.stringify(saved));
  } catch {}
}

/** Loads a saved form, unless its plan no longer exists: its amounts may then be in another currency. */
export function loadForm(name: string, site: Site, questions: readonly Question[]): SavedForm | undefined {
  try {
    const saved: SavedForm = JSON.parse(sessionStorage.getItem(name) ?? "");
    return site.withPlan(saved.typed.plan).plan.id === saved.typed.plan
      ? inSiteLanguage(saved, site, questions)
      : undefined;
  } catch {
    return undefined;
  }
}
