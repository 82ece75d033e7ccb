import { type Call, Failure, type Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { defineTool, type Tool } from "../../ui/calculator/tool.ts";
import type { RowFile, Someone } from "../../ui/row-file/protocol.ts";
import { Details } from "./Details.tsx";
import { DesignFields } from "./design/DesignFields.tsx";
import { type Design, designOf, fieldsOf } from "./design/design.ts";
import { FINER, groupQuestions, PLAIN, SECOND } from "./design/questions.ts";
import { exampleGrouping } from "./example.ts";
import { askWorker, type PayrollPreview, type Quoting, type Summary } from "./protocol.ts";
import { exampleInWords, headlineOf, people } from "./words.ts";

/** Her own payroll, and how it was understood once that is known. */
export interface Own {
  readonly payroll: RowFile;
  readonly preview?: PayrollPreview;
  onDrop(someone: Someone): void;
}

/** One design, with what it costs and gives. */
export interface Costed extends Summary {
  readonly design: Design;
  /** The request that gave it, without the payroll. */
  readonly request: Omit<Quoting, "source">;
}

/** The first design's figures, and the second's if there is one. */
export type Costs = Costed & { readonly second?: Costed };

/** Without a payroll of her own, it quotes the example's. */
export function groupTool(site: Site, own?: Own): Tool {
  const { t } = site;
  const hasOwnRates = Boolean(own?.preview?.columns.some(({ field }) => field === "employerRate"));
  const groupings = own ? (own.preview?.groupings ?? []) : [exampleGrouping(site.lang)];
  return defineTool<Costs>(site, {
    questions: groupQuestions(site, { groupings, hasOwnRates }),
    Fields: DesignFields,
    async ask(call, _, values) {
      const first = await costOf("", values, call, own?.payroll);
      return { ...first, second: values.compare ? await costOf(SECOND, values, call, own?.payroll) : undefined };
    },
    headline: (costs) => headlineOf(costs, site, Boolean(own)),
    caseInWords: ({ count }) =>
      (own ? "" : exampleInWords(site)) +
      t(`Estimate for a payroll of ${people(count, site)}.`, `Estimación para una nómina de ${people(count, site)}.`),
    details: (costs, _, onChange) => <Details {...{ site, costs, own, hasOwnRates, onChange }} />,
  });
}

async function costOf(suffix: string, values: Input, call: Call, payroll?: RowFile): Promise<Costed> {
  const { plan, retirementAge, fitRetirementAge, premiumGrowth, inflation, realReturn } = values;
  const design = designOf(values, suffix);
  const fields = { plan, retirementAge, fitRetirementAge, premiumGrowth, inflation, realReturn, ...fieldsOf(design) };
  const request = { fields, categories: design.categories };
  try {
    return { ...(await askWorker(call, "summary", { source: payroll, ...request })), design, request };
  } catch (error) {
    if (!(error instanceof Failure) || error.code !== "invalid_input") throw error;
    const errors = error.errors.map((each) => ({ ...each, field: questionBehind(each.field, design, suffix) }));
    throw new Failure("invalid_input", errors);
  }
}

/** Names the question, in the right design, that is to blame for a refused field. */
function questionBehind(field: string, { vesting }: Design, suffix: string): string {
  const [name] = field.split(".");
  const ofBands = field.startsWith("employerBands.0.") ? "employerRate" : "bands";
  const question = { serviceYears: vesting ? "keeps" : "pastServiceShare", employerBands: ofBands }[name] ?? name;
  return [...PLAIN, ...FINER].includes(question) ? question + suffix : field;
}
