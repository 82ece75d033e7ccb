import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Question } from "#rows";
import type { Site } from "../../lib/site.ts";
import { type Asked, asked, topicOf } from "./asked.ts";
import { columnAs, IGNORE } from "./corrections.ts";
import { type Correction, ONE_RATE, type Preview, type RowFile } from "./protocol.ts";
import type { Vocabulary } from "./vocabulary.ts";

interface Props {
  site: Site;
  vocabulary: Vocabulary;
  preview: Preview;
  source: RowFile;
  /** The preview is from before her last answer, so it may still list what she has just answered. */
  isStale: boolean;
  onCorrect(corrections: readonly Correction[]): void;
  onPlan(id: string): void;
}

const ORDER = [
  "hiddenRows",
  "lacking",
  "rivals",
  "mMeans",
  "dateOrder",
  "decimalMark",
  "amountsPer",
  "leavers",
  "unknown",
];

function placeOf(question: Question): number {
  if (question.about !== "unknown") return 1000 * ORDER.indexOf(question.about);
  return 1000 * ORDER.indexOf(question.contents === "leavers" ? "leavers" : "unknown") + question.column.position;
}

/** An answered question goes once her edits, or another plan, have taken away what it was about. */
function stillApplies({ choice, column, plan, question }: Correction, { columns }: Preview, site: Site): boolean {
  if (choice === ONE_RATE) return site.plan.sexes.includes("unisex") && !columns.some(({ field }) => field === "sex");
  if (question?.about === "amountsPer") return plan === site.plan.id;
  return column === undefined || columns.some(({ name }) => name === column);
}

/** All that the file leaves open, each with a tap for its answer. What she has answered stays, to be changed. */
export function Questions({
  site,
  vocabulary,
  preview,
  source: { corrections },
  isStale,
  onCorrect,
  onPlan,
}: Props): JSX.Element | null {
  const { t } = site;
  const { figure } = vocabulary;
  const answered = corrections.filter((correction) => correction.question && stillApplies(correction, preview, site));
  const all = [...answered.map(({ question }) => question as Question), ...preview.questions];
  const shown = [...new Map(all.map((question) => [topicOf(question), question]))].sort(
    ([, one], [, other]) => placeOf(one) - placeOf(other),
  );
  if (shown.length === 0) return null;
  const isJustAnswered = (question: Question): boolean =>
    isStale && answered.some(({ topic }) => topic === topicOf(question));
  const unanswered = preview.questions.filter((question) => !isJustAnswered(question));
  const open = new Set(unanswered.map(topicOf));
  const harmless = unanswered.flatMap((question) =>
    question.about === "unknown" && question.contents !== "leavers"
      ? { ...columnAs(question.column, IGNORE), question }
      : [],
  );
  return (
    <div class="file-questions">
      <h2>
        {open.size > 0
          ? t(
              `${figure.before}, ${open.size} to answer`,
              `${figure.before}, ${open.size === 1 ? "falta 1 respuesta" : `faltan ${open.size} respuestas`}`,
            )
          : t("Your answers", "Tus respuestas")}
      </h2>
      {shown.map(([topic, question]) => (
        <Choice
          key={topic}
          asked={asked(question, preview, site, vocabulary)}
          chosen={open.has(topic) ? undefined : corrections.find((each) => each.topic === topic)?.choice}
          onChoose={(effect) => (typeof effect === "string" ? onPlan(effect) : onCorrect([{ ...effect, question }]))}
        />
      ))}
      {harmless.length > 1 && (
        <button type="button" onClick={() => onCorrect(harmless)}>
          {t(
            `None of those ${harmless.length} columns changes ${figure.the}`,
            `Ninguna de esas ${harmless.length} columnas cambia ${figure.the}`,
          )}
        </button>
      )}
    </div>
  );
}

interface ChoiceProps {
  asked: Asked;
  chosen?: string;
  onChoose(effect: Correction | string): void;
}

export function Choice({ asked: { words, hint, answers }, chosen, onChoose }: ChoiceProps): JSX.Element {
  const name = useId();
  return (
    <fieldset class={`file-question${chosen === undefined ? " open" : ""}`}>
      <legend>{words}</legend>
      {hint && <p class="hint">{hint}</p>}
      <div class="answers">
        {answers.map(([label, effect]) => (
          <label key={label}>
            <input
              type="radio"
              name={name}
              checked={typeof effect === "object" && effect.choice === chosen}
              onChange={() => onChoose(effect)}
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
