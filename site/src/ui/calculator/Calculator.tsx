import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { type Prebuilt, useAnswer } from "../../lib/use-answer.ts";
import { showInAddress } from "../form/address.ts";
import { Form } from "../form/Form.tsx";
import { asActions } from "../form/fixes.ts";
import { type FormTexts, isComplete, type ParsedForm, parseForm } from "../form/question.ts";
import { refusalsByQuestion } from "../form/refusals.ts";
import { type Trial, useFixes } from "../form/use-fixes.ts";
import { PAUSE_MS, useForm, useHasScript } from "../form/use-form.ts";
import { Answer, type AnswerWords, inOneLine } from "../results/Answer.tsx";
import { CopyButton } from "../results/CopyButton.tsx";
import { noticeFor } from "../results/notice.ts";
import { PrintedHeading } from "../results/PrintedHeading.tsx";
import { ShareAndPrint } from "../results/ShareAndPrint.tsx";
import { useSteadyHeight } from "../results/use-steady-height.ts";
import { exampleForm, isUntouched, keyOf } from "./example.ts";
import { fragmentFor, useLink } from "./link.ts";
import { answersInWords, PrintedRows } from "./Printout.tsx";
import type { Headline, Tool } from "./tool.ts";
import { trialOfTool } from "./trial.ts";
import { useDrawn } from "./use-drawn.ts";

interface Props {
  site: Site;
  toolIn(site: Site): Tool;
  /** What was typed before the script arrived. */
  given?: FormTexts;
  example?: Prebuilt;
  /** The form is saved under this key for the visit. */
  storageKey: string;
  /**
   * Something outside the form that the answer needs. No link can carry it, so such a tool has no link, unless its form
   * is worth sharing alone: `linkLabel` then names the button that copies it.
   * `exampleWords` is set if the tool has an example for it. They mark the figure until there is a value.
   */
  dependsOn?: { label: string; value: unknown; exampleWords?: string; linkLabel?: string };
  /** Goes over the form. It is given the site under the form's plan, and can change the form. */
  above?(site: Site, change: (changes: FormTexts) => void): ComponentChildren;
}

/** A form and its live answer. */
export function Calculator({ toolIn, given, example, storageKey, dependsOn, above, ...start }: Props): JSX.Element {
  const sources = { given: useLink(start.site, toolIn, storageKey) ?? given, storageKey };
  const { site, typed, hasPaused, change } = useForm(start.site, (under) => toolIn(under).questions, sources);
  const { t } = site;
  const tool = toolIn(site);
  const hasScript = useHasScript();
  const [submissions, setSubmissions] = useState(0);
  const hasOwnValue = Boolean(dependsOn?.exampleWords && dependsOn.value);
  const isExampleForm = isUntouched(tool.questions, typed) && !hasOwnValue;
  const exampleWords = hasOwnValue ? undefined : dependsOn?.exampleWords;
  const isExample = isExampleForm || exampleWords !== undefined;
  const form = (isExampleForm ? exampleForm : parseForm)(tool.questions, typed);
  const { values, input } = form;
  const missing = dependsOn && !dependsOn.value && !exampleWords ? [dependsOn, ...form.missing] : form.missing;
  const key = isComplete(form) && missing.length === 0 ? keyOf(form, dependsOn?.value) : null;
  const outcome = useAnswer(key, site.lang, (call) => tool.ask(call, input, values), PAUSE_MS, example);
  const { drawn, failure, retry } = useDrawn(outcome, (answer) => ({
    words: wordsOf(tool.headline(answer), isExample, site, exampleWords),
    heading: (
      <PrintedHeading site={site} words={tool.caseInWords?.(answer) ?? answersInWords(form, typed)} answer={answer} />
    ),
    details: tool.details(answer, isExample, change),
  }));
  const words = drawn?.words;

  const refusals = refusalsByQuestion(failure, form.shown, site, tool.filledFrom);
  const faults = { ...(hasPaused && form.errors), ...refusals };
  const unanswered = form.missing.map(({ name }) => [name, t("This is needed.", "Falta este dato.")]);
  const errors = { ...(submissions > 0 && Object.fromEntries(unanswered)), ...faults };
  const trialOf = (changes: FormTexts): Trial => trialOfTool(tool, { ...typed, ...changes }, site);
  const fixes = asActions(useFixes(failure, typed, trialOf, site), change);
  const notice = noticeFor({ missing, errors: namingLists(faults, form), failure, retry }, fixes, site);
  const isWaiting = key !== null && !drawn && !failure;

  const hasLink = key && !isExampleForm && (!dependsOn || dependsOn.linkLabel);
  const fragment = hasLink ? fragmentFor(tool, form, typed, site) : "";
  useEffect(() => void (hasScript && hasPaused && showInAddress(fragment, site)), [fragment, hasPaused]);
  const root = useRef<HTMLDivElement>(null);
  const details = useRef<HTMLDivElement>(null);
  useEffect(() => void (submissions > 0 && focusOutcome(root.current)), [submissions]);
  useSteadyHeight(details, isWaiting);
  const link = hasScript ? location.origin + location.pathname + fragment : "";
  const summary = words && !isExample ? `${inOneLine(words)} ${words.details}` : "";

  return (
    <>
      {above?.(site, change)}
      <div class="saver tool" ref={root}>
        <Form
          {...{ site, typed, form, errors }}
          Fields={tool.Fields}
          onChange={change}
          onSubmit={() => setSubmissions(submissions + 1)}
        >
          <button type="submit" class="primary">
            {t("See the result", "Ver el resultado")}
          </button>
          {!dependsOn && (
            <ShareAndPrint site={site} message={words && { subject: hasScript ? document.title : "", summary, link }} />
          )}
          {dependsOn?.linkLabel && (
            <fieldset class="actions" disabled={!fragment}>
              <CopyButton site={site} label={dependsOn.linkLabel} text={link} />
            </fieldset>
          )}
        </Form>
        <p class="unseen" role="status">
          {words ? summary : !isWaiting && hasPaused && `${notice.title} ${notice.words ?? ""}`}
        </p>
        <section class="outcome-column result" aria-label={t("Result", "Resultado")} aria-busy={isWaiting}>
          {drawn?.heading}
          <div class="headline">
            <Answer {...{ site, words, notice, isExample }} />
          </div>
          <div class="details" ref={details} tabIndex={-1}>
            {drawn && <h2 class="unseen">{t("In detail", "En detalle")}</h2>}
            {drawn?.details}
            {drawn && <PrintedRows {...{ site, form }} />}
          </div>
        </section>
      </div>
    </>
  );
}

function wordsOf(headline: Headline, isExample: boolean, { t }: Site, exampleWords?: string): AnswerWords {
  const { label, figure, basis = "", sentence, warnings = [] } = headline;
  const whose =
    exampleWords ??
    t(
      "These are the example's figures, shown in grey in the form. Type yours to see your own.",
      "Son las cifras del ejemplo, que ves en gris en el formulario. Escribí las tuyas para ver tu caso.",
    );
  return {
    lead: label,
    figure,
    unit: "",
    basis,
    details: sentence,
    warnings: isExample ? [whose, ...warnings] : warnings,
  };
}

/** Away from its field, "Row 2" needs the name of its list. */
function namingLists(faults: Record<string, string>, { shown }: ParsedForm): Record<string, string> {
  const lists = shown.filter(({ name, control }) => control === "textarea" && faults[name]);
  return { ...faults, ...Object.fromEntries(lists.map(({ name, label }) => [name, `${label}. ${faults[name]}`])) };
}

function focusOutcome(root: HTMLElement | null): void {
  const faulty = root?.querySelector(".field .error")?.closest(".field");
  faulty?.closest("details")?.setAttribute("open", "");
  const target = faulty
    ? faulty.querySelector<HTMLElement>("input, textarea, select")
    : root?.querySelector<HTMLElement>(".details");
  target?.focus();
  if (!faulty) target?.scrollIntoView({ block: "start" });
}
