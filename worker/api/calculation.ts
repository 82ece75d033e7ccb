import type * as z from "zod/mini";
import { version } from "../products/built.ts";
import type { Step } from "../products/notes.ts";
import type { Fault } from "../products/refusal.ts";
import { LANGUAGES } from "../products/text.ts";
import { optional, type Sendable, type Shape, type Values } from "./fields/field.ts";
import { type RecordKind, record } from "./fields/structures.ts";
import { flag, oneOf } from "./fields/words.ts";
import { type Rule, readWithRules } from "./rules.ts";

export const langField = {
  lang: optional(oneOf(LANGUAGES), "Language of messages.", "en"),
};
const commonFields = {
  ...langField,
  explain: optional(flag, "Adds `working`, the steps computed, to each result.", false),
};

export type CommonFields = Values<typeof commonFields>;
type WithCommon<S extends Shape> = S & typeof commonFields;

export type Annotated<Figures> = Figures & {
  warnings: { code: string; message: string }[];
  working?: Step[];
};
export type PerTable<Figures, Id = string> = {
  results: Annotated<Figures & { table: Id }>[];
};
export type Single<Figures> = { result: Annotated<Figures> };

// An explained result takes about this many times the work, and the bytes, of a plain one.
const WORK_OF_EXPLAINING = 8;

/** All there is to say about a calculation: its routes, batch entry, reference page and command come from this. */
export interface Declaration<
  S extends Shape,
  Figures,
  Body extends PerTable<Figures, string | null> | Single<Figures>,
> {
  readonly name: string;
  readonly summary: string;
  readonly fields: S;
  readonly rules: readonly Rule<Values<NoInfer<S>>>[];
  /** Built on demand: only the API reference needs it. */
  readonly figures: () => z.ZodMiniType<Figures>;
  readonly example: Sendable<NoInfer<S>>;
  /** In units of one table's quote. */
  readonly work: (fields: Values<NoInfer<S>>) => number;
  readonly simulates?: (fields: Values<NoInfer<S>>) => boolean;
  readonly run: (fields: Values<NoInfer<S>> & CommonFields) => Body;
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
} & Body;

export interface Calculation<Input = Record<string, unknown>, Body = object> {
  readonly name: string;
  readonly summary: string;
  /** Whether it answers with `results`, one for each table, or with a single `result`. */
  readonly usesTables: boolean;
  readonly input: Pick<RecordKind<Shape>, "shape" | "jsonSchema">;
  readonly figures: () => z.ZodMiniType;
  readonly example: Input;
  /** Throws a Refusal that lists every fault, `earlierFaults` first. */
  prepare(raw: unknown, earlierFaults?: readonly Fault[]): Job<Answer<Input, Body>>;
}

export function calculation<S extends Shape, Figures, Body extends PerTable<Figures, string | null> | Single<Figures>>(
  declaration: Declaration<S, Figures, Body>,
): Calculation<Sendable<WithCommon<S>>, Body> {
  const { name, summary, figures, rules, work, simulates, run } = declaration;
  type Input = Sendable<WithCommon<S>>;
  const input = record({
    ...declaration.fields,
    ...commonFields,
  } as WithCommon<S>);
  return {
    name,
    summary,
    usesTables: "table" in declaration.fields,
    input,
    figures,
    example: declaration.example as unknown as Input,
    prepare(raw: unknown, earlierFaults?: readonly Fault[]): Job<Answer<Input, Body>> {
      const read = readWithRules(input, rules as readonly Rule<Values<WithCommon<S>>>[], raw, earlierFaults);
      const fields = read as Values<S> & CommonFields;
      return {
        work: work(fields) * (fields.explain ? WORK_OF_EXPLAINING : 1),
        simulates: simulates?.(fields) ?? false,
        run: () => ({ input: input.write(read), version, ...run(fields) }),
      };
    },
  };
}
