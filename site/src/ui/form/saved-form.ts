import type { Language } from "#engine";
import type { Site } from "../../lib/site.ts";
import { type FormTexts, initialTexts, inOtherLanguage, type Question, type QuestionsIn } from "./question.ts";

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

/** Rewrites the texts of each plan, given that plan's defaults. */
function withEachPlan(
  saved: SavedForm,
  site: Site,
  questionsIn: QuestionsIn,
  rewrite: (texts: FormTexts, defaults: FormTexts) => FormTexts,
): SavedForm {
  const rewritten = (texts: FormTexts): FormTexts => {
    const ofTheTariff = questionsIn(site.withPlan(texts.plan)).filter(
      ({ name, initialFor }) => name !== "plan" && !initialFor,
    );
    return rewrite(texts, initialTexts(ofTheTariff));
  };
  const byPlan = Object.entries(saved.byPlan).map(([plan, texts]) => [plan, rewritten(texts)]);
  return { ...saved, typed: rewritten(saved.typed), byPlan: Object.fromEntries(byPlan) };
}

/**
 * Saves a form until the tab closes. If the browser refuses, the page works on without it.
 * The defaults are left out, so that a reload after a deployment takes the new rate, tables and assumptions.
 */
export function saveForm(name: string, saved: SavedForm, site: Site, questionsIn: QuestionsIn): void {
  const own = withEachPlan(saved, site, questionsIn, (texts, defaults) =>
    Object.fromEntries(Object.entries(texts).filter(([question, text]) => text !== defaults[question])),
  );
  try {
    sessionStorage.setItem(name, JSON.stringify(own));
  } catch {}
}

/** Loads a saved form, unless its plan no longer exists: its amounts may then be in another currency. */
export function loadForm(name: string, site: Site, questionsIn: QuestionsIn): SavedForm | undefined {
  try {
    const saved: SavedForm = JSON.parse(sessionStorage.getItem(name) ?? "");
    if (site.withPlan(saved.typed.plan).plan.id !== saved.typed.plan) return undefined;
    const own = inSiteLanguage(saved, site, questionsIn(site));
    return withEachPlan(own, site, questionsIn, (texts, defaults) => ({ ...defaults, ...texts }));
  } catch {
    return undefined;
  }
}
