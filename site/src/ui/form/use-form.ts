import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { useSliding } from "../../lib/sliding.ts";
import { type FormTexts, initialTexts, type Question, type QuestionsIn } from "./question.ts";
import { inSiteLanguage, loadForm, type SavedForm, saveForm } from "./saved-form.ts";

/** Errors, the address, the events and a screen reader wait until typing has paused for this long. */
export const PAUSE_MS = 300;

interface FormState {
  /** The site under the plan that is chosen. */
  readonly site: Site;
  readonly typed: FormTexts;
  readonly hasPaused: boolean;
  change(changes: FormTexts): void;
}

interface Sources {
  /** These texts are written into the form whenever this becomes another object. */
  readonly given?: FormTexts;
  /** The form is saved under this key for the visit. It is loaded first, and `given` is written over it. */
  readonly storageKey?: string;
  /** The form is not saved while it holds only an example. */
  readonly isExample?: boolean;
}

/** On a change of plan, amounts and rates stay with the old plan, so that pesos never pass for dollars. */
function changed(saved: SavedForm, changes: FormTexts, site: Site, questionsIn: QuestionsIn): SavedForm {
  const { lang, typed, byPlan, replaced = [] } = inSiteLanguage(saved, site, questionsIn(site));
  const [from = "", to = ""] = [typed.plan, changes.plan ?? typed.plan];
  const questions = questionsIn(site.withPlan(to));
  const before = initialTexts(from === to ? questions : questionsIn(site.withPlan(from)), typed);
  const after = initialTexts(questions, { ...typed, ...changes });
  const carried = questions.flatMap(({ name, perPlan, initialFor }) => {
    if (from !== to && perPlan) return [[name, (byPlan[to] ?? after)[name]]];
    const follows = typed[name] === before[name] && (initialFor ? !replaced.includes(name) : from !== to);
    return follows ? [[name, after[name]]] : [];
  });
  const typedOver = questions.filter(
    ({ name, initialFor }) => initialFor && (changes[name] ?? after[name]) !== after[name],
  );
  return {
    lang,
    typed: { ...typed, ...Object.fromEntries(carried), ...changes },
    byPlan: from === to ? byPlan : { ...byPlan, [from]: typed },
    replaced: [...new Set([...replaced, ...typedOver.map(({ name }) => name)])],
  };
}

/** Holds a form's texts. */
export function useForm(
  site: Site,
  questionsIn: QuestionsIn,
  { given, storageKey, isExample }: Sources = {},
): FormState {
  const [initial] = useState<SavedForm>(() => ({
    lang: site.lang,
    typed: initialTexts(questionsIn(site)),
    byPlan: {},
  }));
  const [saved, setSaved] = useState(initial);
  const { typed } = useMemo(() => inSiteLanguage(saved, site, questionsIn(site)), [saved, site.lang]);
  const [paused, setPaused] = useState(typed);
  const isSliding = useSliding();
  const change = (changes: FormTexts): void => setSaved((before) => changed(before, changes, site, questionsIn));
  useLayoutEffect(() => setSaved((storageKey && loadForm(storageKey, site, questionsIn)) || initial), []);
  useLayoutEffect(() => given && change(given), [given]);
  useLayoutEffect(() => {
    if (storageKey && !isExample && saved !== initial && !isSliding) saveForm(storageKey, saved, site, questionsIn);
  }, [saved, isSliding]);
  useEffect(() => {
    if (paused === typed || isSliding) return;
    const timer = setTimeout(() => setPaused(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, paused, isSliding]);
  return { site: site.withPlan(typed.plan), typed, hasPaused: paused === typed, change };
}

/** It is false in the static HTML, so that a button can be disabled until pressing it would work. */
export function useHasScript(): boolean {
  const [hasScript, setHasScript] = useState(false);
  useLayoutEffect(() => setHasScript(true), []);
  return hasScript;
}

/** Reads what the visitor changed in the static HTML before the script arrived, if anything. */
export function typedBeforeScript(root: HTMLElement, questions: readonly Question[]): FormTexts | undefined {
  const form = root.querySelector("form");
  const data = new FormData(form ?? undefined);
  const initial = initialTexts(questions);
  const changes = [...(form?.querySelectorAll("[name]:enabled") ?? [])]
    .map((control) => control.getAttribute("name") ?? "")
    .map((name) => [name, data.getAll(name).join(",")])
    .filter(([name, typed]) => typed !== (initial[name] ?? ""));
  return changes.length > 0 ? Object.fromEntries(changes) : undefined;
}
