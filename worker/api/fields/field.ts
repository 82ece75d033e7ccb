import * as z from "zod/mini";
import type { Fault, FaultCode } from "../../products/refusal.ts";
import { type Text, text } from "../../products/text.ts";

export type JsonSchema = Record<string, unknown>;
/** Turns a nested zod schema into JSON Schema. One with a name is described once, and referred to. */
export type Describe = (schema: z.ZodMiniType, name?: string) => JsonSchema;

/** A value that could not be read. Its faults' paths start at that value. */
export class Invalid {
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[]) {
    this.faults = faults;
  }
}

export function invalid(code: FaultCode, message: Text): Invalid {
  return new Invalid([{ field: "", code, message }]);
}

/** A kind of value: how it is read from a request, written back, and described. */
export interface Kind<Sent, Value> {
  read(raw: unknown): Value | Invalid;
  /** Writes it so that it reads back the same. Without this, the value goes out as it is. */
  write?(value: Value): Sent;

  jsonSchema(describe: Describe): JsonSchema;
  /** What to send, as it follows "Send". */
  readonly hint: Text;
}

export type Field<Sent, Value> = z.ZodMiniTransform<Value, Sent>;
export type Shape = Record<string, z.ZodMiniType>;
export type Values<S extends Shape> = {
  -readonly [Name in keyof S]: z.output<S[Name]>;
};
export type Sendable<S extends Shape> = {
  [Name in keyof S as undefined extends z.input<S[Name]> ? never : Name]: z.input<S[Name]>;
} & {
  [Name in keyof S as undefined extends z.input<S[Name]> ? Name : never]?: z.input<S[Name]>;
};

export interface FieldFacts {
  readonly kind: Kind<unknown, unknown>;
  readonly description: string;
  readonly isRequired: boolean;
  readonly fallback: unknown;
}

const FACTS = new WeakMap<object, FieldFacts>();

export function factsOf(schema: object): FieldFacts | undefined {
  return FACTS.get(schema);
}

export function isBlank(raw: unknown): boolean {
  return raw === undefined || raw === null || (typeof raw === "string" && raw.trim() === "");
}

export function send(hint: Text): Text {
  return text(`Send ${hint.en}.`, `Ingresá ${hint.es}.`);
}

export function required<Sent, Value>(kind: Kind<Sent, Value>, description: string): Field<Sent, Value> {
  const { en, es } = send(kind.hint);
  return field(kind, description, invalid("required", text(`This field is required. ${en}`, `Falta este dato. ${es}`)));
}

export function optional<Sent, Value>(
  kind: Kind<Sent, Value>,
  description: string,
): Field<Sent | null | undefined, Value | undefined>;
export function optional<Sent, Value>(
  kind: Kind<Sent, Value>,
  description: string,
  fallback: NoInfer<Value>,
): Field<Sent | null | undefined, Value>;
export function optional(
  kind: Kind<unknown, unknown>,
  description: string,
  fallback?: unknown,
): Field<unknown, unknown> {
  return field(kind, description, fallback);
}

function field<Sent, Value>(
  kind: Kind<Sent, Value>,
  description: string,
  whenBlank: Value | Invalid,
): Field<Sent, Value> {
  const schema = z.transform<Sent, Value>((raw, context) => {
    const value = isBlank(raw) ? whenBlank : kind.read(raw);
    if (!(value instanceof Invalid)) return value;
    context.issues.push({
      code: "custom",
      input: raw,
      message: "invalid",
      params: { faults: value.faults },
    });
    return z.NEVER;
  });
  const isRequired = whenBlank instanceof Invalid;
  FACTS.set(schema, {
    kind,
    description,
    isRequired,
    fallback: isRequired ? undefined : whenBlank,
  });
  return schema as Field<Sent, Value>;
}

export function within(path: string | number, faults: readonly Fault[]): Fault[] {
  return faults.map((fault) => ({
    ...fault,
    field: fault.field === "" ? String(path) : `${path}.${fault.field}`,
  }));
}
