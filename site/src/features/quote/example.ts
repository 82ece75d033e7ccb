import { usualRetirementAge } from "#engine";
import { exampleAge } from "../../lib/ages.ts";
import type { Site } from "../../lib/site.ts";
import {
  type FormTexts,
  type ParsedForm,
  parseForm,
  type Question,
  stillNeeded,
  textsFrom,
  withExample,
} from "../../ui/form/question.ts";
import type { AnswerWords } from "../../ui/results/Answer.tsx";
import { EXAMPLE_SEX } from "./questions.ts";

interface Reading {
  /** The saver's own answers. Only these go into a link, a message or an event. */
  readonly own: ParsedForm;
  /** What is priced and shown: her answers, and the example's in their gaps. */
  readonly form: ParsedForm;
  readonly isExample: boolean;
}

export function readWithExample(
  questions: readonly Question[],
  typed: FormTexts,
  site: Site,
  takesExample: (gap: Question) => boolean = () => true,
): Reading {
  const own = parseForm(questions, typed);
  const usual = usualRetirementAge(site.plan, own.values.sex ?? EXAMPLE_SEX);
  const { goal, retirementAge = usual } = own.values;
  const age = goal === "fund" ? usual : exampleAge(site.plan, Number(retirementAge));
  const example = textsFrom(own.missing.filter(takesExample), ({ name, example }) => (name === "age" ? age : example));
  const isExample = Object.keys(example).length > 0;
  return { own, form: isExample ? withExample(questions, typed, example) : own, isExample };
}

/** Warns of what is still the example's. It names the example's sex, which a glance at the form may miss. */
export function withGaps(words: AnswerWords, { missing, values }: ParsedForm, site: Site): AnswerWords {
  if (missing.length === 0) return words;
  const whose = values.sex ? "" : site.t("The example is a woman's. ", "El ejemplo es de una mujer. ");
  return { ...words, warnings: [whose + stillNeeded(missing, site), ...words.warnings] };
}
