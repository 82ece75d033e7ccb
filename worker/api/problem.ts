import { type FaultCode, Refusal } from "../products/refusal.ts";
import { type Language, type Text, text } from "../products/text.ts";
import { isObject } from "./fields/structures.ts";
import { LIMITS } from "./limits.ts";

/** An RFC 9457 problem. */
export interface Problem {
  type: "about:blank";
  title: string;
  status: number;
  detail: string;
  errors: { field: string; code: FaultCode; message: string }[];
}

const TITLES: Record<number, Text> = {
  400: text("Bad Request", "Pedido incorrecto"),
  404: text("Not Found", "No encontrado"),
  405: text("Method Not Allowed", "Método no permitido"),
  413: text("Content Too Large", "Contenido demasiado grande"),
  429: text("Too Many Requests", "Demasiados pedidos"),
  500: text("Internal Server Error", "Error interno"),
};

export function plainProblem(status: number, detail: Text, language: Language): Problem {
  return {
    type: "about:blank",
    title: TITLES[status][language],
    status,
    detail: detail[language],
    errors: [],
  };
}

export function problemOf({ faults, status }: Refusal, language: Language): Problem {
  const distinct = new Map(
    faults.map(({ field, code, message }) => [`${field} ${message.en}`, { field, code, message: message[language] }]),
  );
  const errors = [...distinct.values()].slice(0, LIMITS.faultsListed);
  const [{ field, message }] = errors;
  const first = field === "" ? message : `${field}: ${message}`;
  const count = distinct.size > errors.length ? `${errors.length}+` : errors.length;
  const detail =
    errors.length === 1 ? text(first, first) : text(`${count} faults. ${first}`, `${count} errores. ${first}`);
  return { ...plainProblem(status, detail, language), errors };
}

const OUR_FAULT = text(
  "Something failed on our side. No figure was computed.",
  "Algo falló de nuestro lado. No se calculó ninguna cifra.",
);

/** A refusal's own problem. Any other error is a defect: it is logged, and becomes a 500. */
export function problemOfError(error: unknown, language: Language): Problem {
  if (error instanceof Refusal) return problemOf(error, language);
  // Only where it happened: a message could quote an age, a date or an amount.
  const { name, stack = "" } = error instanceof Error ? error : new Error();
  console.error(name, stack.match(/^\s+at .*/gm)?.join("\n"));
  return plainProblem(500, OUR_FAULT, language);
}

/** The language a request asks for, read before the request is known to be sound. */
export function languageOf(raw: unknown): Language {
  const lang = isObject(raw) ? raw.lang : undefined;
  return typeof lang === "string" && lang.trim().toLowerCase() === "es" ? "es" : "en";
}
