import type * as z from "zod/mini";
import type { BasisFields } from "../input/basis.ts";
import type { Complete, Defaults } from "../input/defaults.ts";
import {
  type Context,
  type ContextOf,
  isBlank,
  optional,
  perContext,
  type Shape,
  type Values,
} from "../input/field.ts";
import { requestReader } from "../input/read.ts";
import type { Rule } from "../input/rules.ts";
import { withSexesSold } from "../input/sexes-sold.ts";
import { contextFields, flag, langField } from "../input/words.ts";
import type { CalendarDate } from "../values/calendar.ts";
import type { Fault } from "../values/input-error.ts";
import { LIMITS } from "../values/limits.ts";
import type { Warning } from "../values/notes.ts";
import type { Plan } from "../values/plan.ts";
import type { Language, Text } from "../values/text.ts";
import { answerBytes } from "./answer-size.ts";

const commonFields = {
  ...langField,
  explain: optional(flag, "Adds `working`, the steps computed, to each result.", false),
};
export type CommonFields = Values<typeof commonFields> & {
  /** The answer is for one row of a spreadsheet, which shows no yearly list, and only one of the plan's tables. */
  isBrief?: boolean;
};

/** Is told how many items of a long list are done. */
export type OnProgress = (done: number) => void;

// The working costs up to this many times the computing that it explains, mostly for its size.
const WORK_OF_EXPLAINING = 7;

type Checked<S extends Shape, Own> = NoInfer<Complete<Values<S> & Own>> & CommonFields;

/** A calculation declares this to take the rows of a file as one request. Any other prices each row by itself. */
export interface RowList {
  /** The field that holds the rows, each with an `id`. A result has a list of this name too, in the same order. */
  readonly field: string;
  /** What a message calls them. */
  readonly items: Text;
  /** A valid item, which stands in for the rows while the other fields are checked. */
  readonly standIn: object;
  /** What the plan itself gives every item, so that no column is read for it, and the notice that says so. */
  settledBy?(plan: Plan): { values: Readonly<Record<string, unknown>>; notice: Warning } | undefined;
  /** The fields that some column must give, each with the refusal of a file that lacks it. */
  neededColumns(sent: Readonly<Record<string, unknown>>): Record<string, Text>;
  /** The fields that change no figure of this request, so that a bad cell of theirs fails no row. */
  unusedFields?(sent: Readonly<Record<string, unknown>>): readonly string[];
  /** The fields whose column, if there is one, fails a row that leaves it empty. */
  neverBlank?(sent: Readonly<Record<string, unknown>>): readonly string[];
  /** The range in which the rows' median monthly amount is believed without a question. */
  likelyAmounts?(plan: Plan): { least: number; most: number };
  /** The result's item for a row with bad cells, if its readable ones show that it counts for nothing. */
  excused(row: BadRow, input: Answer["input"], today: CalendarDate, lang: Language): object | undefined;
  /** The result's item for any other row that cannot be read. */
  unreadable(id: string, reason: string): object;
  /** Says a result's totals in a line, and whether they count nothing. */
  totals(result: object, currency: string): { line: Text; isEmpty: boolean };
  /** Is added to the question about a column that says who has left or died. */
  readonly aboutLeavers?: Text;
  /** A figure that is null if any row fails, since the other rows alone would mislead, and the words that say so. */
  readonly needsEveryRow?: { readonly figure: string; readonly why: Text };
  /** What must be said once beside any total. */
  readonly note?: Text;
  /** A workbook's further sheets. Each has one list of the results, or else a row of some figures for each result. */
  readonly sheets?: readonly { readonly name: Text; readonly list?: string; readonly figures?: readonly string[] }[];
}

export interface BadRow {
  /** The fields that could be read, as a request would send them. */
  readonly readable: Readonly<Record<string, unknown>>;
  readonly atFault: readonly string[];
}

/** A calculation's routes, batch entry, command and library function are all made from its declaration. */
export interface Declaration<S extends Shape, Own, Body> {
  readonly name: string;
  readonly summary: string;
  readonly fields: (context: Context) => S;
  readonly defaults?: Defaults<NoInfer<Values<S>>, Own>;
  readonly rules: readonly Rule<Checked<S, Own>>[];
  readonly example: z.input<z.ZodMiniObject<NoInfer<S>>>;
  /** The schema of one result. */
  readonly figures: z.ZodMiniObject;
  readonly rowList?: RowList;
  /** The time that a request takes, in units of work. `npm run bench -- worst` shows whether it is too low. */
  readonly work: (fields: Checked<S, Own>, plan: Plan) => number;
  /** The most bytes that the lists of one result can take, for a calculation that has any. */
  readonly listBytes?: (fields: Checked<S, Own>, plan: Plan) => number;
  readonly simulates?: true | ((fields: Checked<S, Own>) => boolean);
  /** The work of a simulation's draws, which `explain` does not add to. */
  readonly drawingWork?: (fields: Checked<S, Own>) => number;
  readonly run: (fields: Checked<S, Own>, plan: Plan, onProgress?: OnProgress) => Body;
}

/** A request that has passed every check, and is yet to be computed. */
export interface Job<Answer> {
  /** Estimates its time or the size of its answer, whichever is larger, in the units of `LIMITS.work`. */
  work(): number;
  readonly simulates: boolean;
  run(onProgress?: OnProgress): Answer;
}

export type Answer<Input = Record<string, unknown>, Body = object> = {
  input: Input;
  version: string;
  tariff: string | null;
  currency: string;
} & Body;

export interface Calculation<Input = Record<string, unknown>, Body = object> {
  readonly name: string;
  readonly summary: string;
  /** The fields, with the defaults of the first plan. */
  readonly fields: Shape;
  readonly figures: z.ZodMiniObject;
  readonly example: Input;
  readonly rowList?: RowList;
  readonly alwaysSimulates: boolean;
  /** Throws an InputError that lists every fault, starting with `earlierFaults`. */
  prepare(raw: unknown, earlierFaults?: readonly Fault[], isBrief?: boolean): Job<Answer<Input, Body>>;
}

/** A calculation that an engine has yet to bind to its plans and tables. */
export type Unbound<Input, Body> = (contextOf: ContextOf, version: string) => Calculation<Input, Body>;

type InputOf<S extends Shape> = z.input<z.ZodMiniObject<S & ReturnType<typeof contextFields> & typeof commonFields>>;

/** The same calculation for the command, the library and the site, where no HTTP request has to carry its rows. */
export function locally<Input, Body>(unbound: Unbound<Input, Body>): Unbound<Input, Body> {
  return (contextOf, version) =>
    unbound(
      perContext(contextOf, (context) => ({ ...context, isLocal: true })),
      version,
    );
}

/** Gives a declaration its type, so that another calculation can be made from it too. */
export function declared<S extends Shape, Body extends object, Own extends object = object>(
  declaration: Declaration<S, Own, Body>,
): Declaration<S, Own, Body> {
  return declaration;
}

export function calculation<S extends Shape, Body extends object, Own extends object = object>(
  declaration: Declaration<S, Own, Body>,
): Unbound<InputOf<S>, Body> {
  const { name, summary, figures, example, rowList, work, listBytes, simulates, drawingWork, run } = declaration;
  type Bound = Pick<Calculation<InputOf<S>, Body>, "fields" | "prepare">;
  const underPlan = (context: Context, version: string): Bound => {
    const { plan, tariff } = context;
    const fields = { ...contextFields(context), ...declaration.fields(context), ...commonFields };
    const read = requestReader(fields as Shape, declaration as never, context);
    const prepare: Bound["prepare"] = (raw, earlierFaults, isBrief) => {
      const { echoed, complete } = read(raw, earlierFaults);
      const checked = complete as Checked<S, Own> & Partial<Pick<BasisFields, "table">>;
      if (isBrief) makeBrief(checked, !isBlank((raw as { table?: unknown }).table));
      // A row of a spreadsheet is written without its input and its lists.
      const bytes = (): number => (isBrief ? 0 : answerBytes(echoed, checked.table, listBytes?.(checked, plan) ?? 0));
      return {
        work() {
          const computing = work(checked, plan);
          const explaining = checked.explain ? WORK_OF_EXPLAINING * computing : 0;
          return Math.max(computing + (drawingWork?.(checked) ?? 0), bytes() / LIMITS.bytesInAUnit) + explaining;
        },
        simulates: simulates === true || (simulates?.(checked) ?? false),
        run: (onProgress) => ({
          input: echoed as InputOf<S>,
          version,
          tariff,
          currency: plan.currency,
          ...run(checked, plan, onProgress),
        }),
      };
    };
    return { fields, prepare };
  };
  return (contextOf, version) => {
    const boundFor = perContext(contextOf, (context) => underPlan(context, version));
    const prepare: Bound["prepare"] = (raw, ...more) => boundFor(raw).prepare(raw, ...more);
    const { fields } = boundFor({});
    const sold = withSexesSold(example, contextOf({}).plan);
    const alwaysSimulates = simulates === true;
    return { name, summary, figures, fields, example: sold as never, rowList, alwaysSimulates, prepare };
  };
}

function makeBrief(
  fields: CommonFields & { table?: readonly unknown[]; yearByYear?: boolean },
  namesTables: boolean,
): void {
  fields.isBrief = true;
  fields.explain = false;
  if (fields.yearByYear) fields.yearByYear = false;
  if (fields.table && !namesTables) fields.table = fields.table.slice(0, 1);
}
