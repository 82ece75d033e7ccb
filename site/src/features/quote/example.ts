import { usualRetirementAge } from "#engine";
import { exampleAge } from "../../lib/ages.ts";
import { exampleSex } from "../../lib/sexes.ts";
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
import { EXAMPLE_SEX, GOALS } from "./questions.ts";

export interface Reading {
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
  // A plan's only sex is not enough to make the example her own case.
  if (!typed.sex && !["age", "birthDate", ...GOALS].some((name) => name in own.values)) delete own.values.sex;
  const usual = usualRetirementAge(site.plan, own.values.sex ?? exampleSex(site.plan, EXAMPLE_SEX));
  const { goal, retirementAge = usual } = own.values;
  const age = goal === "fund" ? usual : exampleAge(site.plan, Number(retirementAge));
  const example = textsFrom(own.missing.filter(takesExample), ({ name, example }) => (name === "age" ? age : example));
  const isExample = Object.keys(example).length > 0;
  return { own, form: isExample ? withExample(questions, typed, example) : own, isExample };
}

/** Warns of what is still the example's. It names the example's sex, which a glance at the form may miss. */
export function withGaps<Words extends AnswerWords>(words: Words, { missing }: ParsedForm, site: Site): Words {
  if (missing.length === 0) return words;
  const sex = missing.find(({ name }) => name === "sex")?.example;
  const [en, es] = sex === "male" ? ["man", "un hombre"] : ["woman", "una mujer"];
  const whose = sex ? site.t(`The example is a ${en}'s. `, `El ejemplo es de ${es}. `) : "";
  return { ...words, warnings: [whose + stillNeeded(missing, site), ...words.warnings] };
}
