import { closestMatch } from "leven";
import * as z from "zod/mini";
import type { Fault } from "../../products/refusal.ts";
import { excerpt, type Text, text } from "../../products/text.ts";
import { LIMITS } from "../limits.ts";
import { factsOf, Invalid, invalid, type Kind, type Sendable, type Shape, send, type Values, within } from "./field.ts";

export interface RecordKind<S extends Shape> extends Kind<Sendable<S>, Values<S>> {
  readonly shape: S;
  write(values: Values<S>): Sendable<S>;
}

export function isObject(raw: unknown): raw is Record<string, unknown> {
  return typeof raw === "object" && raw !== null && !Array.isArray(raw);
}

/** An object with these fields and no others. */
export function record<S extends Shape>(shape: S, schemaName?: string): RecordKind<S> {
  const schema = z.strictObject(shape);
  const names = Object.keys(shape);
  const writers = names.map((name) => factsOf(shape[name])?.kind.write);
  const hint = text(`an object with the fields ${names.join(", ")}`, `un objeto con los campos ${names.join(", ")}`);
  // Made once: a batch may hold tens of thousands of unknown fields.
  const unknown = text(
    `There is no such field. Use ${names.join(", ")}.`,
    `Ese campo no existe. Usá ${names.join(", ")}.`,
  );
  return {
    shape,
    hint,
    read(raw: unknown): Values<S> | Invalid {
      if (!isObject(raw)) return invalid("invalid", send(hint));
      const parsed = schema.safeParse(raw);
      return parsed.success
        ? (parsed.data as Values<S>)
        : new Invalid(parsed.error.issues.flatMap((issue) => faultsOf(issue, names, unknown)));
    },
    write(values: Values<S>): Sendable<S> {
      const written: Record<string, unknown> = {};
      for (let index = 0; index < names.length; index++) {
        const value = values[names[index]];
        if (value !== undefined) written[names[index]] = writers[index]?.(value) ?? value;
      }
      return written as Sendable<S>;
    },
    jsonSchema: (describe) => describe(schema, schemaName),
  };
}

function faultsOf(issue: z.core.$ZodIssue, names: string[], unknown: Text): Fault[] {
  if (issue.code === "unrecognized_keys")
    return issue.keys.slice(0, LIMITS.faultsListed).map((key) => unknownField(key, names, unknown));
  return within(issue.path.join("."), (issue as z.core.$ZodIssueCustom).params?.faults);
}

function unknownField(key: string, names: string[], withoutSuggestion: Text): Fault {
  const field = excerpt(key);
  const meant = closestMatch(field, names, {
    maxDistance: field.length > 4 ? 3 : 1,
  });
  const message = meant
    ? text(`There is no such field. Did you mean ${meant}?`, `Ese campo no existe. ¿Quisiste decir ${meant}?`)
    : withoutSuggestion;
  return { field, code: "unknown_field", message };
}

/** A list, whose length is checked before any of its items is read. */
export function list<Sent, Value>(
  item: Kind<Sent, Value>,
  fewest: number,
  most: number = LIMITS.listItems,
): Kind<Sent[], Value[]> {
  const hint = text(`a JSON list of ${fewest} to ${most} items`, `una lista de ${fewest} a ${most} elementos`);
  const { write } = item;
  return {
    hint,
    read(raw: unknown): Value[] | Invalid {
      if (!Array.isArray(raw)) return invalid("invalid", send(hint));
      if (raw.length > most) return invalid("too_large", send(hint));
      if (raw.length < fewest) return invalid("out_of_range", send(hint));
      const values: Value[] = [];
      const faults: Fault[] = [];
      for (let index = 0; index < raw.length && faults.length <= LIMITS.faultsListed; index++) {
        const value = item.read(raw[index]);
        if (value instanceof Invalid) faults.push(...within(index, value.faults));
        else values.push(value);
      }
      return faults.length > 0 ? new Invalid(faults) : values;
    },
    write: write && ((values) => values.map((value) => write(value))),
    jsonSchema: (describe) => ({
      type: "array",
      items: item.jsonSchema(describe),
      minItems: fewest,
      maxItems: most,
    }),
  };
}
