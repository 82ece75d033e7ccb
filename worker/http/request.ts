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

export function fromQuery(url: string): SentFields {
  const raw: Record<string, unknown> = Object.create(null);
  const faults: Fault[] = [];
  // Splitting the query here is quicker than `new URL`, which is dear in workerd.
  const start = url.indexOf("?");
  for (const pair of start < 0 ? [] : url.slice(start + 1).split("&")) {
    if (pair === "") continue;
    const equals = pair.indexOf("=");
    const name = decoded(equals < 0 ? pair : pair.slice(0, equals));
    if (name in raw) faults.push(repeated(excerpt(name)));
    raw[name] = equals < 0 ? "" : decoded(pair.slice(equals + 1));
  }
  return { raw, faults };
}

function decoded(component: string): string {
  // URLSearchParams lets a bare percent sign stand, as in `interest=4%`.
  return /[%+]/.test(component) ? (new URLSearchParams(`_=${component}`).get("_") ?? "") : component;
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

/** An object or a list that the scan is inside. An object has its keys so far, and a list has none. */
interface Level {
  readonly keys: Set<string> | undefined;
  position: string | number;
}

/** Finds keys sent twice, of which JSON.parse would keep the last in silence. It also refuses deep nesting. */
function repeatedKeys(json: string): Fault[] {
  const faults: Fault[] = [];
  const levels: Level[] = [];
  let [stringStart, stringEnd] = [0, 0];
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') {
      stringStart = at;
      for (at++; at < json.length && json[at] !== '"'; at++) if (json[at] === "\\") at++;
      stringEnd = at;
    } else if (character === "{" || character === "[") {
      if (levels.push({ keys: character === "{" ? new Set() : undefined, position: 0 }) > LIMITS.nesting)
        refuse("", "too_large", TOO_DEEP);
    } else if (character === "}" || character === "]") levels.pop();
    else if (levels.length > 0 && (character === ":" || character === ",")) {
      const level = levels[levels.length - 1];
      if (!level.keys) level.position = Number(level.position) + 1;
      else if (character === ":" && stringEnd > stringStart) {
        const key = json.slice(stringStart + 1, stringEnd);
        stringEnd = 0;
        level.position = key.includes("\\") ? String(parsed(`"${key}"`)) : key;
        if (level.keys.size === level.keys.add(level.position).size) {
          // The whole body is refused, because a repeat left off the list would let its row of a batch be priced.
          if (faults.length === LIMITS.repeatedKeys) refuse("", "conflict", MANY_REPEATED);
          faults.push(repeated(levels.map(({ position }) => excerpt(String(position))).join(".")));
        }
      }
    }
  }
  return faults;
}

/** A calculation that needs a list cannot be asked in a query string. */
export function takesGet({ fields }: Calculation): boolean {
  return !Object.values(fields).some((field) => checksOf(field).type === "array" && isRequired(field));
}
