import type * as z from "zod/mini";
import { explainCurve } from "../actuarial/yield-curve.ts";
import { type BasisFields, basisOn } from "../input/basis.ts";
import { type Context, echoOf, type Field, optional, record, type Shape, type Values } from "../input/field.ts";
import { type Reader, type Rule, readerOf } from "../input/read.ts";
import { flag, langField, planField, planOf } from "../input/words.ts";
import type { Basis } from "../mortality/basis.ts";
import { columnServing, type MortalityTable, type Sex } from "../mortality/table.ts";
import type { Fault } from "../values/input-error.ts";
import { Notes, type Step } from "../values/notes.ts";
import type { Plan } from "../values/plan.ts";
import { text } from "../values/text.ts";

const commonFields = {
  ...langField,
  explain: optional(flag, "Adds `working`, the steps computed, to each result.", false),
};
export type CommonFields = Values<typeof commonFields>;

// An explained result takes about this many times the work, and the bytes, of a plain one.
const WORK_OF_EXPLAINING = 8;

/** All there is to say about a calculation: its routes, batch entry, command and library function come from this. */
interface Declaration<S extends Shape, Body> {
  readonly name: string;
  readonly summary: string;
  readonly fields: (context: Context) => S;
  readonly rules: readonly Rule<NoInfer<Values<S>> & CommonFields>[];
  readonly example: z.input<z.ZodMiniObject<NoInfer<S>>>;
  /** The schema of one result. */
  readonly figures: z.ZodMiniObject;
  /** In units of one table's quote. */
  readonly work: (fields: NoInfer<Values<S>>) => number;
  readonly simulates?: true | ((fields: NoInfer<Values<S>>) => boolean);
  readonly run: (fields: NoInfer<Values<S>> & CommonFields, plan: Plan) => Body;
}

/** A request that has passed every check, and is yet to be computed. */
export interface Job<Answer> {
  readonly work: number;
  readonly simulates: boolean;
  run(): Answer;
}

export type Answer<Input = Record<string, unknown>, Body = object> = {
  input: Input;
  version: string;
  currency: string;
} & Body;

export interface Calculation<Input = Record<string, unknown>, Body = object> {
  readonly name: string;
  readonly summary: string;
  /** Its fields under the first plan. */
  readonly fields: Shape;
  readonly figures: z.ZodMiniObject;
  readonly example: Input;
  readonly alwaysSimulates: boolean;
  /** Throws an InputError that lists every fault, `earlierFaults` first. */
  prepare(raw: unknown, earlierFaults?: readonly Fault[]): Job<Answer<Input, Body>>;
}

type InputOf<S extends Shape> = z.input<z.ZodMiniObject<S & ReturnType<typeof planField> & typeof commonFields>>;

/** Declares a calculation, which each engine then binds to its own plans and tables. */
export function calculation<S extends Shape, Body extends object>(
  declaration: Declaration<S, Body>,
): (contexts: readonly Context[], version: string) => Calculation<InputOf<S>, Body> {
  const { name, summary, figures, example, rules, work, simulates, run } = declaration;
  type Fields = Values<S> & CommonFields;
  type Input = { shape: Shape; read: Reader<Fields>; echo: (fields: Fields) => InputOf<S> };
  const inputIn = (context: Context): Input => {
    const shape = { ...planField(context), ...declaration.fields(context), ...commonFields };
    const echo = echoOf(record(shape) as unknown as Field<Fields, InputOf<S>>);
    return { shape, read: readerOf<Shape, Fields>(shape, { rules, context }), echo };
  };
  return (contexts, version) => {
    const { plans } = contexts[0];
    // Those of the other plans are made when first asked for, so that start-up does not grow with them.
    const inputs = [inputIn(contexts[0])];
    return {
      name,
      summary,
      figures,
      fields: inputs[0].shape,
      example: example as unknown as InputOf<S>,
      alwaysSimulates: simulates === true,
      prepare(raw: unknown, earlierFaults?: readonly Fault[]): Job<Answer<InputOf<S>, Body>> {
        const plan = planOf(raw, plans);
        const index = plans.indexOf(plan);
        inputs[index] ??= inputIn(contexts[index]);
        const { read, echo } = inputs[index];
        const fields = read(raw, earlierFaults);
        return {
          work: work(fields) * (fields.explain ? WORK_OF_EXPLAINING : 1),
          simulates: simulates === true || (simulates?.(fields) ?? false),
          run: () => ({ input: echo(fields), version, currency: plan.currency, ...run(fields, plan) }),
        };
      },
    };
  };
}

export type Annotated<Figures> = Figures & { warnings: Notes["warnings"]; working?: Step[] };
export type PerTable<Figures, Id = string> = { results: Annotated<Figures & { table: Id }>[] };

/** What a calculation prices, which decides whether a table suits it. */
type Use = "annuity" | "life-insurance" | "survival";

const REAL_RATE = text("Interest after indexation", "Interés real, descontada la indexación");
const INSURANCE_TABLE = text(
  "This table was made for life insurance. It assumes shorter lives than annuitants tend to have, so it makes an annuity look cheaper.",
  "Esta tabla se hizo para seguros de vida. Supone vidas más cortas que las de quienes cobran rentas, y hace que la renta parezca más barata.",
);
const ANNUITY_TABLE = text(
  "This table was made for annuities. It assumes longer lives than insured people tend to have, so it makes life insurance look cheaper.",
  "Esta tabla se hizo para rentas. Supone vidas más largas que las de los asegurados, y hace que el seguro de vida parezca más barato.",
);
const POPULATION_TABLE = {
  annuity: text(
    "This table describes the whole population. People who buy annuities tend to live longer, so an insurer would pay less than this.",
    "Esta tabla describe a toda la población. Quienes compran una renta suelen vivir más, así que una aseguradora pagaría menos que esto.",
  ),
  "life-insurance": text(
    "This table describes the whole population, not insured people. It was not made to price life insurance.",
    "Esta tabla describe a toda la población, no a personas aseguradas. No se hizo para cotizar seguros de vida.",
  ),
};
const OWN_UNISEX = text(
  "This table has its own unisex column, which is used as it is: maleShare changes nothing.",
  "Esta tabla tiene su propia columna unisex y se usa tal cual: la proporción de varones no cambia nada.",
);

const SHARED_SCALE = text(
  "mortalityScale changes the survivor's death rates too. If it is meant for the annuitant alone, send survivorMortalityScale=1.",
  "El ajuste de mortalidad también se aplica al sucesor. Si es solo para el titular, poné la mortalidad del sucesor en 100 %.",
);

export function annotated<Figures>(
  fields: CommonFields,
  head: object,
  compute: (notes: Notes) => Figures,
): Annotated<Figures> {
  const notes = new Notes(fields.lang, fields.explain);
  const result = Object.assign(head, compute(notes)) as Annotated<Figures>;
  result.warnings = notes.warnings;
  if (notes.working) result.working = notes.working;
  return result;
}

export function single<Figures>(
  fields: CommonFields,
  compute: (notes: Notes) => Figures,
): { result: Annotated<Figures> } {
  return { result: annotated(fields, {}, compute) };
}

export function perTable<Figures>(
  fields: CommonFields & BasisFields,
  use: Use,
  compute: (basis: Basis, notes: Notes) => Figures,
): PerTable<Figures> {
  const results = fields.table.map((table) =>
    annotated(fields, { table: table.id }, (notes) => {
      const basis = basisOn(table, fields);
      if (use === "annuity" && table.purpose === "life-insurance") notes.warn("life_insurance_table", INSURANCE_TABLE);
      if (use === "life-insurance" && table.purpose === "annuity") notes.warn("annuity_table", ANNUITY_TABLE);
      if (use !== "survival" && table.purpose === "population") notes.warn("population_table", POPULATION_TABLE[use]);
      warnOfRates(table, fields.sex, fields, notes);
      if (fields.survivorSex) warnOfRates(table, fields.survivorSex, fields, notes);
      if (scalesSurvivorToo(fields)) notes.warn("survivor_shares_scale", SHARED_SCALE);
      const { interest = 0, indexation = 0, yieldCurve } = fields;
      if (yieldCurve && notes.explain) explainCurve(yieldCurve, indexation, notes.explain);
      else if (indexation)
        notes.explain?.(
          REAL_RATE,
          "i = (1 + interest) / (1 + indexation) - 1",
          { interest, indexation },
          basis.interest,
        );
      return compute(basis, notes);
    }),
  );
  return { results } as PerTable<Figures>;
}

function scalesSurvivorToo({ survivorSex, mortalityScale, survivorMortalityScale }: BasisFields): boolean {
  return survivorSex !== undefined && mortalityScale !== 1 && survivorMortalityScale === undefined;
}

function warnOfRates(table: MortalityTable, sex: Sex, { maleShare }: BasisFields, notes: Notes): void {
  const own = columnServing(table, sex);
  if (sex === "unisex" && own && maleShare !== 0.5) notes.warn("own_unisex_column", OWN_UNISEX);
  for (const warning of table.warnings) {
    if (own === undefined || warning.sex === own) notes.warn(warning.code, warning.message);
  }
}
