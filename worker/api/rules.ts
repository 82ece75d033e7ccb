import { type Fault, Refusal } from "../products/refusal.ts";
import { Invalid, type Shape, type Values } from "./fields/field.ts";
import type { RecordKind } from "./fields/structures.ts";

/** Checks fields against each other, throwing a Refusal, and fills in defaults that depend on other fields. */
export type Rule<Fields> = (fields: Fields) => void;

const READS_A_FAULTY_FIELD = Symbol();

/**
 * Reads an object and applies its rules in order, refusing with every fault at once.
 * A rule that reads a field already at fault is skipped, so one mistake is reported once.
 */
export function readWithRules<S extends Shape>(
  kind: RecordKind<S>,
  rules: readonly Rule<Values<S>>[],
  raw: unknown,
  earlierFaults: readonly Fault[] = [],
): Values<S> {
  const read = kind.read(raw);
  const faults = read instanceof Invalid ? [...earlierFaults, ...read.faults] : [...earlierFaults];
  if (faults.some(({ field, code }) => field === "" && code !== "unknown_field")) throw new Refusal(faults);
  const fields = read instanceof Invalid ? soundFields(kind.shape, raw as Record<string, unknown>) : read;
  markFaulty(fields, kind.shape, faults);
  for (const rule of rules) {
    try {
      rule(fields);
    } catch (error) {
      if (error === READS_A_FAULTY_FIELD) continue;
      if (!(error instanceof Refusal)) throw error;
      faults.push(...error.faults);
      markFaulty(fields, kind.shape, error.faults);
    }
  }
  if (faults.length > 0) throw new Refusal(faults);
  return fields;
}

/** Whether a field has a value, sound or at fault. Unlike reading it, asking this never skips the rule. */
export function isSent<Fields extends object>(fields: Fields, name: keyof Fields): boolean {
  try {
    return fields[name] !== undefined;
  } catch (error) {
    if (error === READS_A_FAULTY_FIELD) return true;
    throw error;
  }
}

function soundFields<S extends Shape>(shape: S, raw: Record<string, unknown>): Values<S> {
  return Object.fromEntries(
    Object.entries(shape).map(([name, field]) => [name, field.safeParse(raw[name]).data]),
  ) as Values<S>;
}

function markFaulty(fields: object, shape: Shape, faults: readonly Fault[]): void {
  for (const { field } of faults) {
    const [name] = field.split(".");
    if (Object.hasOwn(shape, name))
      Object.defineProperty(fields, name, {
        get: skipRule,
        set: skipRule,
        configurable: true,
      });
  }
}

function skipRule(): never {
  throw READS_A_FAULTY_FIELD;
}
