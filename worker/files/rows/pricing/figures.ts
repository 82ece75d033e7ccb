import type * as z from "zod/mini";
import { type Answer, type Calculation, isAmount, metadataOf, type Shape } from "../../../engine/index.ts";
import type { Table, Written } from "../../sheets/index.ts";

export interface Figure {
  /** The dotted path, such as `income.projected`. */
  readonly name: string;
  cellOf(figures: unknown): Written;
}

export type Result = Record<string, unknown> & { table?: string | null; warnings: { code: string; message: string }[] };

export function resultsOf(answer: Answer): Result[] {
  const { results, result } = answer as { results?: Result[]; result?: Result };
  return results ?? [result as Result];
}

interface Leaf {
  readonly path: readonly string[];
  readonly leaf: z.ZodMiniType;
}

type IsSent = (field: string) => boolean;

function leavesOf(schema: z.ZodMiniType, isSent?: IsSent, path: readonly string[] = []): Leaf[] {
  const { askedBy } = metadataOf(schema);
  if (askedBy && isSent && !isSent(askedBy)) return [];
  const { innerType, shape } = schema.def as { innerType?: z.ZodMiniType; shape?: Shape };
  if (innerType) return leavesOf(innerType, isSent, path);
  if (!shape) return [{ path, leaf: schema }];
  return Object.entries(shape).flatMap(([name, field]) => leavesOf(field, isSent, [...path, name]));
}

function valueAt(figures: unknown, path: readonly string[]): unknown {
  return path.reduce((value, name) => (value as Record<string, unknown> | null)?.[name], figures);
}

/**
 * The columns come from the schema and not from an answer, so they are the same whichever figures are null.
 * With `isSent`, those that only an unsent field asks for are left out.
 */
export function figuresIn(schema: z.ZodMiniType, isSent?: IsSent): Figure[] {
  const flat = leavesOf(schema, isSent).filter(({ leaf }) => leaf.type !== "array");
  return flat.map(({ path, leaf }) => ({
    name: path.join(".") || "value",
    cellOf(figures: unknown): Written {
      const value = (valueAt(figures, path) ?? "") as string | number | boolean;
      return value && isAmount(leaf) ? { amount: value as string } : value;
    },
  }));
}

/** The schema of an item of each list in a result, by the list's name. */
export function listsIn({ figures }: Calculation): Map<string, z.ZodMiniType> {
  const lists = leavesOf(figures).filter(({ leaf }) => leaf.type === "array");
  return new Map(lists.map(({ path, leaf }) => [path.join("."), (leaf as z.ZodMiniArray<z.ZodMiniType>).def.element]));
}

/** The columns of one result: its table, the given figures, its currency and its warnings' codes. */
export function resultColumns(
  { fields }: Calculation,
  figures: readonly Figure[],
): { headings: string[]; cellsOf(answer: Answer, result: Result, item: unknown, more?: readonly string[]): Written[] } {
  const hasTable = "table" in fields;
  return {
    headings: [...(hasTable ? ["table"] : []), ...figures.map(({ name }) => name), "currency", "warnings"],
    cellsOf: ({ currency }, { table, warnings }, item, more = []) => [
      ...(hasTable ? [table ?? ""] : []),
      ...figures.map(({ cellOf }) => cellOf(item)),
      currency,
      [...new Set([...warnings.map(({ code }) => code), ...more])].join(" "),
    ],
  };
}

/** One row for each result or, with `list`, for each item of that list in each result. `only` names the figures to keep. */
export function tableOfAnswer(
  calculation: Calculation,
  answer: Answer,
  list?: string,
  only?: readonly string[],
): Table {
  const schema = (list && listsIn(calculation).get(list)) || calculation.figures;
  const figures = figuresIn(schema).filter(({ name }) => only?.includes(name.split(".")[0]) ?? true);
  const { headings, cellsOf } = resultColumns(calculation, figures);
  const rows = resultsOf(answer).flatMap((result) => {
    const items = list ? ((valueAt(result, list.split(".")) ?? []) as unknown[]) : [result];
    return items.map((item) => cellsOf(answer, result, item));
  });
  return { headings, rows };
}
