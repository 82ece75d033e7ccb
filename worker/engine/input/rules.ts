import type { Fault } from "../values/input-error.ts";
import type { Context } from "./field.ts";

type Faults = Fault | readonly Fault[] | undefined | false;

/** Checks fields against each other, and changes none. */
export interface Rule<Fields> {
  /** The fields whose values it reads. It is skipped when one of them is at fault, so a mistake is reported once. */
  readonly needs: readonly string[];
  /** `fields` has all its defaults. `sent` has none, and so tells what the request left out. */
  readonly check: (fields: Readonly<Fields>, context: Context, sent: Partial<Fields>) => Faults;
}

export function rule<Fields>(needs: readonly string[], check: Rule<Fields>["check"]): Rule<Fields> {
  return { needs, check };
}

/** Limits some rules to the requests that `applies` accepts. */
export function when<Fields, Narrowed = Fields>(
  applies: (fields: Fields) => boolean,
  rules: readonly Rule<Narrowed>[],
): Rule<Fields>[] {
  return (rules as readonly Rule<unknown>[]).map(({ needs, check }) =>
    rule(needs, (fields, context, sent) => applies(fields) && check(fields, context, sent)),
  );
}

/** Adds what the rules find to `faults`, and returns them all. */
export function applyRules<Fields>(
  rules: readonly Rule<Fields>[],
  fields: Fields,
  context: Context,
  sent: Partial<Fields> = fields,
  faults: Fault[] = [],
): Fault[] {
  const isAtFault = (name: string): boolean =>
    faults.some(({ field }) => field === name || field.startsWith(`${name}.`));
  for (const { needs, check } of rules) {
    if (faults.length > 0 && needs.some(isAtFault)) continue;
    const found = check(fields, context, sent);
    if (found) faults.push(...[found].flat().filter(({ field }) => !isAtFault(field)));
  }
  return faults;
}
