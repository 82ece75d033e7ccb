import { closestMatch } from "leven";
import * as z from "zod/mini";
import { type Fault, type FaultCode, fault, InputError } from "../values/input-error.ts";
import { LIMITS } from "../values/limits.ts";
import { excerpt, type Text, text } from "../values/text.ts";
import {
  type Context,
  isBlank,
  isObject,
  isRequired,
  metadataOf,
  record,
  type Shape,
  send,
  type Values,
} from "./field.ts";

type Faults = Fault | readonly Fault[] | undefined | false;

/** Checks fields against each other, and fills in defaults that depend on other fields. */
export interface Rule<Fields> {
  /** It is skipped when one of these is at fault, so a mistake is reported once. Of other fields it may only ask whether they were sent. */
  readonly needs: readonly string[];
  readonly check: (fields: Fields, context: Context) => Faults;
}

export function rule<Fields>(needs: readonly string[], check: Rule<Fields>["check"]): Rule<Fields> {
  return { needs, check };
}

/** The same rules, for the requests that they apply to. */
export function when<Fields, Narrowed = Fields>(
  applies: (fields: Fields) => boolean,
  rules: readonly Rule<Narrowed>[],
): Rule<Fields>[] {
  return rules.map(({ needs, check }) =>
    rule(needs, (fields, context) => applies(fields) && check(fields as unknown as Narrowed, context)),
  );
}

/** Throws an InputError with every fault, `earlierFaults` first. */
export type Reader<Fields> = (raw: unknown, earlierFaults?: readonly Fault[]) => Fields;

/** Reads a request's fields, and then applies the rules in order. */
export function readerOf<S extends Shape, Fields = Values<S>>(
  shape: S,
  checks?: { rules: readonly Rule<Fields>[]; context: Context },
): Reader<Fields> {
  const schema = record(shape);
  const readSound = soundReaderOf(shape);
  return (raw, earlierFaults = []) => {
    const { fields, isSound } = readSound(raw);
    const error = isSound ? undefined : z.safeParse(schema, raw).error;
    const faults = error ? [...earlierFaults, ...faultsOf(error, schema, raw)] : [...earlierFaults];
    if (faults.some(({ field, code }) => field === "" && code !== "unknown_field")) throw new InputError(faults);
    if (checks) applyRules(checks.rules, fields as Fields, checks.context, faults);
    if (faults.length > 0) throw new InputError(faults);
    return fields as Fields;
  };
}

/** Adds to `faults`, and returns them. */
export function applyRules<Fields>(
  rules: readonly Rule<Fields>[],
  fields: Fields,
  context: Context,
  faults: Fault[] = [],
): Fault[] {
  const isAtFault = (name: string): boolean =>
    faults.some(({ field }) => field === name || field.startsWith(`${name}.`));
  for (const { needs, check } of rules) {
    if (faults.length > 0 && needs.some(isAtFault)) continue;
    const found = check(fields, context);
    if (found) faults.push(...[found].flat().filter(({ field }) => !isAtFault(field)));
  }
  return faults;
}

/** Decodes only the fields that were sent, over the defaults. One at fault keeps what was sent. */
function soundReaderOf(shape: Shape): (raw: unknown) => { fields: object; isSound: boolean } {
  const byName = new Map(Object.entries(shape));
  const required = Object.keys(shape).filter((name) => isRequired(shape[name]));
  const defaults = {
    ...Object.fromEntries(
      [...byName].map(([name, field]) => [name, isRequired(field) ? undefined : z.parse(field, undefined)]),
    ),
  };
  return (raw) => {
    const fields = { ...defaults };
    if (!isObject(raw)) return { fields, isSound: false };
    let isSound = true;
    for (const name in raw) {
      const field = byName.get(name);
      if (!field) isSound = false;
      else if (!isBlank(raw[name])) {
        const parsed = z.safeParse(field, raw[name]);
        fields[name] = parsed.success ? parsed.data : raw[name];
        isSound &&= parsed.success;
      }
    }
    return { fields, isSound: isSound && required.every((name) => fields[name] !== undefined) };
  };
}

const CODES: Record<string, FaultCode> = { too_small: "out_of_range", too_big: "out_of_range" };

/** zod's issues in our codes and both languages, one for each value at fault. */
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
    const meant = closestMatch(name, names, { maxDistance: name.length > 4 ? 3 : 1 });
    const { en, es } = meant ? text(`Did you mean ${meant}?`, `¿Quisiste decir ${meant}?`) : use;
    const message = text(`There is no such field. ${en}`, `Ese campo no existe. ${es}`);
    return fault([parent, name].filter(Boolean).join("."), "unknown_field", message);
  });
}

/** The checks of a field, past its default and its codec. */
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
