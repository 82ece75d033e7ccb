import * as z from "zod/mini";
import { type Fault, type FaultCode, fault, InputError } from "../values/input-error.ts";
import { LIMITS } from "../values/limits.ts";
import { nearest } from "../values/nearest.ts";
import { excerpt, type Text, text } from "../values/text.ts";
import { type Complete, type Defaults, withDefaults } from "./defaults.ts";
import {
  type Context,
  echoOf,
  isBlank,
  isObject,
  isRequired,
  metadataOf,
  record,
  type Shape,
  send,
  type Values,
} from "./field.ts";
import { applyRules, type Rule } from "./rules.ts";

/** Throws an InputError that lists every fault, starting with `earlierFaults`. */
export type Reader<Result> = (raw: unknown, earlierFaults?: readonly Fault[]) => Result;

/** Reads fields that do not depend on each other. */
export function readerOf<S extends Shape>(shape: S): Reader<Values<S>> {
  const decode = decoderOf(shape);
  return (raw, earlierFaults) => {
    const { decoded, faults } = decode(raw, earlierFaults);
    if (faults.length > 0) throw new InputError(faults);
    return decoded;
  };
}

/** Reads a calculation's request in three steps: it decodes each field, fills in the defaults, and applies the rules. */
export function requestReader<S extends Shape, Own extends object>(
  shape: S,
  { defaults, rules }: { defaults?: Defaults<Values<S>, Own>; rules: readonly Rule<Complete<Values<S> & Own>>[] },
  context: Context,
): Reader<{ echoed: unknown; complete: Complete<Values<S> & Own> }> {
  const decode = decoderOf(shape);
  const echo = echoOf(shape);
  return (raw, earlierFaults) => {
    const { decoded, sent, unreadable, faults } = decode(raw, earlierFaults);
    const { echoed, complete } = withDefaults(
      decoded,
      defaults,
      context,
      (fields) => faults.length === 0 && echo(fields),
    );
    // The rules see an unreadable field as it was sent, so that none of them reports it as missing.
    applyRules(rules, Object.assign(complete, unreadable), context, Object.assign(sent, unreadable), faults);
    if (faults.length > 0) throw new InputError(faults);
    return { echoed, complete };
  };
}

interface Decoded<Fields> {
  /** Every field, with its fixed default if it was not sent. */
  readonly decoded: Fields;
  readonly sent: object;
  readonly unreadable: object;
  readonly faults: Fault[];
}

/** Decodes the fields one by one, so that a fault in one leaves the others for the rules to check. */
function decoderOf<S extends Shape>(shape: S): Reader<Decoded<Values<S>>> {
  const schema = record(shape);
  const byName = new Map(Object.entries(shape));
  const required = Object.keys(shape).filter((name) => isRequired(shape[name]));
  const fixedDefaults = Object.fromEntries(
    [...byName].map(([name, field]) => [name, isRequired(field) ? undefined : z.parse(field, undefined)]),
  );
  return (raw, earlierFaults = []) => {
    const decoded: Record<string, unknown> = { ...fixedDefaults };
    const sent: Record<string, unknown> = {};
    const unreadable: Record<string, unknown> = {};
    const given = isObject(raw) ? raw : {};
    let isValid = given === raw;
    for (const name in given) {
      const field = byName.get(name);
      if (!field) isValid = false;
      else if (!isBlank(given[name])) {
        const parsed = z.safeParse(field, given[name]);
        if (parsed.success) decoded[name] = sent[name] = parsed.data;
        else unreadable[name] = given[name];
        isValid &&= parsed.success;
      }
    }
    const error =
      isValid && required.every((name) => decoded[name] !== undefined) ? null : z.safeParse(schema, raw).error;
    const faults = error ? [...earlierFaults, ...faultsOf(error, schema, raw)] : [...earlierFaults];
    if (faults.some(({ field, code }) => field === "" && code !== "unknown_field")) throw new InputError(faults);
    return { decoded: decoded as Values<S>, sent, unreadable, faults };
  };
}

const CODES: Record<string, FaultCode> = { too_small: "out_of_range", too_big: "out_of_range" };

/** Translates zod's issues into our codes and both languages, one for each value at fault. */
export function faultsOf({ issues }: z.core.$ZodError, schema: z.ZodMiniType, raw: unknown): Fault[] {
  return issues.slice(0, LIMITS.faultsListed + 1).flatMap((issue): Fault | Fault[] => {
    const field = issue.path.join(".");
    if (issue.code === "custom" && issue.params) return fault(field, issue.params.code, issue.params.message);
    const place = issue.path.reduce(childOf, schema);
    if (issue.code === "unrecognized_keys") return unknownFields(issue.keys, Object.keys(shapeOf(place)), field);
    const advice = send(metadataOf(place).hint as Text);
    const sent = issue.path.reduce((value, key) => (value as Record<PropertyKey, unknown>)[key], raw);
    return typeof issue.path.at(-1) === "string" && isBlank(sent)
      ? fault(field, "required", text(`This field is required. ${advice.en}`, `Falta este dato. ${advice.es}`))
      : fault(field, CODES[issue.code] ?? "invalid", advice);
  });
}

function unknownFields(keys: string[], names: string[], parent: string): Fault[] {
  const use = text(`Use ${names.join(", ")}.`, `Usá ${names.join(", ")}.`);
  return keys.slice(0, LIMITS.faultsListed).map((key) => {
    const name = excerpt(key);
    const meant = nearest(name, names);
    const { en, es } = meant ? text(`Did you mean ${meant}?`, `¿Quisiste decir ${meant}?`) : use;
    const message = text(`There is no such field. ${en}`, `Ese campo no existe. ${es}`);
    return fault([parent, name].filter(Boolean).join("."), "unknown_field", message);
  });
}

/** Unwraps a field's default and codec, to reach the schema that checks its value. */
export function checksOf(schema: z.ZodMiniType): z.ZodMiniType {
  const { innerType, out } = schema.def as { innerType?: z.ZodMiniType; out?: z.ZodMiniType };
  const inner = innerType ?? out;
  return inner ? checksOf(inner) : schema;
}

function shapeOf(schema: z.ZodMiniType): Shape {
  return (checksOf(schema) as z.ZodMiniObject<Shape>).shape;
}

function childOf(schema: z.ZodMiniType, key: PropertyKey): z.ZodMiniType {
  return typeof key === "number"
    ? (checksOf(schema) as z.ZodMiniArray<z.ZodMiniType>).def.element
    : shapeOf(schema)[String(key)];
}
