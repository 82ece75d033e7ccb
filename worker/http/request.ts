import { getQueryParams } from "hono/utils/url";
import { visit } from "jsonc-parser";
import {
  type Calculation,
  checksOf,
  excerpt,
  type Fault,
  fault,
  InputError,
  isObject,
  isRequired,
  LIMITS,
  refuse,
  text,
} from "../engine/index.ts";

/** A request's fields, with the faults that parsing would hide, such as a field sent twice. */
export interface SentFields {
  readonly raw: Record<string, unknown>;
  readonly faults: readonly Fault[];
}

const REPEATED = text(
  "This field is sent more than once. Send it once.",
  "Este campo está repetido. Envialo una sola vez.",
);
const MANY_REPEATED = text(
  `The body repeats over ${LIMITS.repeatedKeys} fields. Send each field once.`,
  `El cuerpo repite más de ${LIMITS.repeatedKeys} campos. Enviá cada campo una sola vez.`,
);
const NOT_AN_OBJECT = text("Send a JSON object as the body.", "Enviá un objeto JSON como cuerpo del pedido.");
const TOO_DEEP = text(
  `The body nests more than ${LIMITS.nesting} levels. Send only the documented fields.`,
  `El cuerpo anida más de ${LIMITS.nesting} niveles. Enviá solo los campos documentados.`,
);

/** JSON-RPC has a code of its own for this fault. */
export class NotJson extends InputError {}

export function repeated(field: string): Fault {
  return { field, code: "conflict", message: REPEATED };
}

/** A name in `repeatable` gets the list of its values. */
export function fromQuery(url: string, repeatable: readonly string[] = []): SentFields {
  const raw: Record<string, unknown> = Object.create(null);
  const faults: Fault[] = [];
  for (const [name, values] of Object.entries(getQueryParams(url) as Record<string, string[]>)) {
    const isList = repeatable.includes(name);
    if (values.length > 1 && !isList) faults.push(repeated(excerpt(name)));
    raw[name] = isList ? values : values.at(-1);
  }
  return { raw, faults };
}

/** Reads a JSON body. Fields in the query, such as `lang`, count as part of it. */
export function fromBody(body: string, query: SentFields): SentFields {
  const faults = [...query.faults, ...repeatedKeys(body)];
  const raw = parsed(body);
  if (!isObject(raw)) refuse("", "invalid", NOT_AN_OBJECT);
  for (const name in query.raw) if (Object.hasOwn(raw, name)) faults.push(repeated(excerpt(name)));
  return { raw: { ...query.raw, ...raw }, faults };
}

/** Counts a body's values by their commas, which is quick and near enough. */
export function hasManyValues(body: string): boolean {
  return body.split(",", LIMITS.ordinaryValues + 1).length > LIMITS.ordinaryValues;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const cause = (error as Error).message.slice(0, 120);
    const message = text(
      `The body is not JSON (${cause}). ${NOT_AN_OBJECT.en} For rows, send the content type text/csv.`,
      `El cuerpo no es JSON (${cause}). ${NOT_AN_OBJECT.es} Si son filas, enviá el tipo text/csv.`,
    );
    throw new NotJson([fault("", "invalid", message)]);
  }
}

/** Finds keys sent twice, of which JSON.parse would keep the last in silence. It also refuses deep nesting. */
function repeatedKeys(json: string): Fault[] {
  const faults: Fault[] = [];
  const keysByLevel: Set<string>[] = [];
  const enter = (): void => {
    if (keysByLevel.push(new Set()) > LIMITS.nesting) refuse("", "too_large", TOO_DEEP);
  };
  const leave = (): void => void keysByLevel.pop();
  visit(json, {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onObjectProperty(key, _offset, _length, _line, _column, pathOf): void {
      const keys = keysByLevel[keysByLevel.length - 1];
      if (!keys.has(key)) return void keys.add(key);
      // The whole body is refused, because a repeat left off the list would let its row of a batch be priced.
      if (faults.length === LIMITS.repeatedKeys) refuse("", "conflict", MANY_REPEATED);
      faults.push(repeated([...pathOf(), key].map((step) => excerpt(String(step))).join(".")));
    },
  });
  return faults;
}

/** A calculation that needs a list cannot be asked in a query string. */
export function takesGet({ fields }: Calculation): boolean {
  return !Object.values(fields).some((field) => checksOf(field).type === "array" && isRequired(field));
}
