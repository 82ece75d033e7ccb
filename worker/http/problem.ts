import { InputError, type Language, type Text, text } from "../engine/index.ts";

/** An RFC 9457 problem. */
export interface Problem {
  type: "about:blank";
  title: string;
  status: number;
  detail: string;
  errors: InputError["errors"];
}

const TITLES: Record<number, Text> = {
  400: text("Bad Request", "Pedido incorrecto"),
  404: text("Not Found", "No encontrado"),
  405: text("Method Not Allowed", "Método no permitido"),
  413: text("Content Too Large", "Contenido demasiado grande"),
  429: text("Too Many Requests", "Demasiados pedidos"),
  500: text("Internal Server Error", "Error interno"),
  502: text("Bad Gateway", "Error del servidor de destino"),
  503: text("Service Unavailable", "Servicio no disponible"),
};

export function plainProblem(status: number, detail: Text, language: Language): Problem {
  return { type: "about:blank", title: TITLES[status][language], status, detail: detail[language], errors: [] };
}

export function problemOf({ faults }: InputError, language: Language, status = 400): Problem {
  const { message, errors } = new InputError(faults, language);
  return { ...plainProblem(status, text(message, message), language), errors };
}

const OUR_FAULT = text(
  "Something failed on our side. No figure was computed.",
  "Algo falló de nuestro lado. No se calculó ninguna cifra.",
);

/** Bad input becomes a 400. Any other error is a defect: it is logged, and becomes a 500. */
export function problemOfError(error: unknown, language: Language, route: string): Problem {
  if (error instanceof InputError) return problemOf(error, language);
  // The log gets the stack but not the message, which could quote an age, a date or an amount.
  const { name, message, stack = "" } = error instanceof Error ? error : new Error();
  console.error(
    name,
    route,
    stack
      .replace(message, "")
      .match(/^\s+at .*/gm)
      ?.join("\n"),
  );
  return plainProblem(500, OUR_FAULT, language);
}
