import * as z from "zod/mini";
import type { CatalogueTable } from "../mortality/table.ts";
import type { FaultCode } from "../values/input-error.ts";
import { LIMITS } from "../values/limits.ts";
import type { Plan } from "../values/plan.ts";
import { type Text, text } from "../values/text.ts";

export type Shape = Record<string, z.ZodMiniType>;
export type Values<S extends Shape> = z.output<z.ZodMiniObject<S>>;
/** A codec from what a request may send to the value it stands for. */
export type Field<Value, Sent = Value> = z.ZodMiniType<Value, Sent>;

export type Defaulted<Schema extends z.ZodMiniType> = z.ZodMiniDefault<Schema>;

/** Fields are read against the request's plan, and against every plan and table of the request's tariff. */
export interface Context {
  readonly plan: Plan;
  readonly plans: readonly Plan[];
  readonly tables: ReadonlyMap<string, CatalogueTable>;
  /** The name under which these plans and tables are saved, if they are. */
  readonly tariff: string | null;
  readonly tariffs: readonly { readonly name: string }[];
  /** The request does not come over HTTP, so its list of rows may be far longer. */
  readonly isLocal?: boolean;
}

/** Finds the plan and the tariff that a request names. Those that it does not name, or names wrongly, are today's first. */
export type ContextOf = (raw: unknown) => Context;

/** Makes something for each context when a request first names it, so that start-up does not grow with their number. */
export function perContext<Made>(contextOf: ContextOf, make: (context: Context) => Made): (raw: unknown) => Made {
  const made = new Map<Context, Made>();
  return (raw) => {
    const context = contextOf(raw);
    if (!made.has(context)) made.set(context, make(context));
    return made.get(context) as Made;
  };
}

/** A field's metadata holds JSON Schema keywords, and some of our own. */
export interface Metadata extends z.core.GlobalMeta {
  /** Completes the sentence "Send …" in an error message. */
  hint?: Text;
  /** Ends the field's description in the API's document, where the hint would otherwise go. */
  unit?: string;
  /** It is a fraction, which may also be sent as a percentage. */
  isFraction?: boolean;
  /** The default comes from the plan. The API's document omits it, or a generated client would send it under any plan. */
  isOfPlan?: boolean;
  /** For a figure: the field without which it says nothing. */
  askedBy?: string;
  /** Writes a value back as a request would send it. It is absent where the two are the same. */
  echo?(value: never): unknown;
}

/** Copies the schema before adding metadata, since one schema serves many fields. */
export function withMetadata<Schema extends z.ZodMiniType>(schema: Schema, metadata: Metadata): Schema {
  const copy = schema.clone();
  z.globalRegistry.add(copy, metadata);
  return copy;
}

export function metadataOf(schema: z.ZodMiniType): Metadata {
  return z.globalRegistry.get(schema) ?? {};
}

export function described<Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema {
  return withMetadata(schema, { description });
}

export function optional<Schema extends z.ZodMiniType>(schema: Schema, description: string): z.ZodMiniOptional<Schema>;
export function optional<Schema extends z.ZodMiniType>(
  schema: Schema,
  description: string,
  fallback: z.output<Schema>,
): z.ZodMiniDefault<Schema>;
export function optional(schema: z.ZodMiniType, description: string, fallback?: unknown): z.ZodMiniType {
  const field = fallback === undefined ? z.optional(schema) : z._default(schema, () => fallback);
  return withMetadata(field, { ...metadataOf(schema), description });
}

export function fromPlan<Schema extends z.ZodMiniType>(
  schema: Schema,
  description: string,
  fallback: z.output<Schema>,
): Defaulted<Schema> {
  return withMetadata(optional(schema, `${description} Default: the plan's.`, fallback), { isOfPlan: true });
}

export function isRequired(field: z.ZodMiniType): boolean {
  return field.type !== "optional" && field.type !== "default";
}

export function isBlank(raw: unknown): boolean {
  return raw === undefined || raw === null || (typeof raw === "string" && raw.trim() === "");
}

export function isObject(raw: unknown): raw is Record<string, unknown> {
  return typeof raw === "object" && raw !== null && !Array.isArray(raw);
}

/** Reports a fault that zod's own checks cannot find. `path` leads from the value being decoded to the one at fault. */
export type Reject = (code: FaultCode, message: Text, path?: string) => never;

interface Codec<Value, Sent> extends Metadata {
  /** A value that it cannot read is returned as it is, or as undefined, and the checks then refuse it. */
  decode(raw: unknown, reject: Reject): unknown;
  encode?(value: Value): Sent;
}

const ANYTHING = z.unknown();

export function field<Value, Sent = Value>(
  checks: z.ZodMiniType<Value>,
  { decode, encode, ...metadata }: Codec<Value, Sent>,
): Field<Value, Sent> {
  const codec = z.codec(ANYTHING, checks, {
    decode: (raw, { issues }) =>
      decode(raw, (code, message, path) => {
        issues.push({ code: "custom", input: raw, path: path ? [path] : [], params: { code, message } });
        return undefined as never;
      }),
    encode: (value) => (encode ? encode(value as Value) : value),
  });
  return withMetadata(codec, { echo: encode, ...metadata }) as unknown as Field<Value, Sent>;
}

type RecordField<S extends Shape> = Field<Values<S>, z.input<z.ZodMiniObject<S>>>;

/** An object with these fields and no others. An empty or null field is absent. */
export function record<S extends Shape>(shape: S, id?: string): RecordField<S> {
  const names = Object.keys(shape).join(", ");
  const object = z.strictObject(shape);
  return field(id ? withMetadata(object, { id }) : object, {
    hint: text(`an object with the fields ${names}`, `un objeto con los campos ${names}`),
    echo: echoOf(shape),
    decode(raw: unknown): unknown {
      if (!isObject(raw) || !Object.values(raw).some(isBlank)) return raw;
      return Object.fromEntries(Object.entries(raw).map(([name, value]) => [name, isBlank(value) ? undefined : value]));
    },
  });
}

/** A list, whose length is checked before any of its items is read. */
export function list<Value, Sent>(
  item: Field<Value, Sent>,
  fewest: number,
  most: number = LIMITS.listItems,
): Field<Value[], Sent[]> {
  const hint = text(`a JSON list of ${fewest} to ${most} items`, `una lista de ${fewest} a ${most} elementos`);
  return field(z.array(item), {
    hint,
    minItems: fewest,
    maxItems: most,
    echo: listEcho(item),
    decode(raw: unknown, reject: Reject): unknown {
      const isWithin = !Array.isArray(raw) || (raw.length >= fewest && raw.length <= most);
      return isWithin ? raw : reject(raw.length > most ? "too_large" : "out_of_range", send(hint));
    },
  });
}

export function send(hint: Text): Text {
  return text(`Send ${hint.en}.`, `Ingresá ${hint.es}.`);
}

/** Makes the function that writes fields back, and no other property. `z.encode` would run every check again. */
export function echoOf(shape: Shape): (values: Readonly<Record<string, unknown>>) => object {
  const echoes = Object.entries(shape).map(([name, field]) => [name, metadataOf(field).echo] as const);
  // Adding some twenty properties one by one would make a slow kind of object, so a blank one is copied.
  const blank = Object.fromEntries(echoes.map(([name]) => [name, undefined]));
  return (values) => {
    const written: Record<string, unknown> = { ...blank };
    for (const [name, echo] of echoes)
      if (values[name] !== undefined) written[name] = echo ? echo(values[name] as never) : values[name];
    return written;
  };
}

export function listEcho(item: z.ZodMiniType): Metadata["echo"] {
  const { echo } = metadataOf(item);
  return echo && ((items: never[]): unknown[] => items.map(echo));
}
