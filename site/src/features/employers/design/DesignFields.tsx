import type { JSX } from "preact";
import { Field } from "../../../ui/form/Field.tsx";
import type { FieldsProps } from "../../../ui/form/Form.tsx";
import { MoreOptions } from "../../../ui/form/MoreOptions.tsx";
import { type FormTexts, isComplete, parseForm, type Question } from "../../../ui/form/question.ts";
import { gridText } from "../../../ui/form/rows/pasted-cells.ts";
import { useHasScript } from "../../../ui/form/use-form.ts";
import { designOf } from "./design.ts";
import { answersOf, FINER, type GroupingOption, PLAIN, SECOND } from "./questions.ts";
import { designInWords } from "./words.ts";

const CATEGORY_COLUMNS = 3;

/** Lays out the plan, one design, and a second if she asks for it. */
export function DesignFields(props: FieldsProps): JSX.Element {
  const { site, typed, questions, field, onChange } = props;
  const { t } = site;
  const hasScript = useHasScript();
  const addSecond = (): void => {
    const isBegun = Boolean(typed[`employerRate${SECOND}`]);
    const copies = Object.entries(answersOf(typed, "")).map(([name, text]) => [name + SECOND, text]);
    onChange({ compare: "true", ...(!isBegun && Object.fromEntries(copies)) });
  };
  return (
    <>
      {questions.filter(({ name }) => name === "plan").map(field)}
      <OneDesign {...props} suffix="" legend={typed.compare && t("Design A", "Diseño A")} />
      {typed.compare && <OneDesign {...props} suffix={SECOND} legend={t("Design B", "Diseño B")} />}
      <button
        type="button"
        disabled={!hasScript}
        // The second tap of a double tap would undo the first.
        onClick={({ detail: taps }) => taps < 2 && (typed.compare ? onChange({ compare: "" }) : addSecond())}
      >
        {typed.compare
          ? t("Remove design B", "Quitar el diseño B")
          : t("Compare with another design", "Comparar con otro diseño")}
      </button>
    </>
  );
}

function OneDesign({ suffix, legend, ...props }: FieldsProps & { suffix: string; legend?: string }): JSX.Element {
  const { site, typed, errors, questions, field } = props;
  const named = (names: readonly string[]): Question[] =>
    questions.filter(({ name }) => names.some((each) => each + suffix === name));
  const plain = named(PLAIN);
  const finer = named(FINER);
  const [by, ...others] = finer;
  const form = parseForm([...plain, ...finer], typed);
  const title = site.t("Categories, bands, a match and past service", "Categorías, tramos, adicional y antigüedad");
  return (
    <fieldset class="design">
      {legend && <legend>{legend}</legend>}
      <div class="fields">{plain.map(field)}</div>
      <MoreOptions {...{ site, typed, errors, title }} folded={finer}>
        <div class="fields">
          <ByColumn {...props} question={by} suffix={suffix} />
          {others.map(field)}
        </div>
      </MoreOptions>
      {isComplete(form) && (
        <p class="restated">{designInWords(designOf(form.values, suffix), site, plain[0].optional)}</p>
      )}
    </fieldset>
  );
}

/** Choosing a column starts a row for each of its values. */
function ByColumn({
  site,
  typed,
  errors,
  question,
  suffix,
  onChange,
}: FieldsProps & { question: Question; suffix: string }): JSX.Element {
  const { name } = question;
  const chosen = typed[name] ?? "";
  const known = question.options as GroupingOption[];
  // A link may name a column that the payroll on show lacks.
  const options = known.some(({ value }) => value === chosen) ? known : [...known, { value: chosen, label: chosen }];
  const choose = (changes: FormTexts): void => {
    const values = known.find(({ value }) => value === changes[name])?.values;
    const rows = values?.map((value) => [value]);
    onChange({ ...changes, ...(rows && { [`categories${suffix}`]: gridText(rows, CATEGORY_COLUMNS) }) });
  };
  return <Field {...{ site, typed }} question={{ ...question, options }} error={errors[name]} onChange={choose} />;
}
