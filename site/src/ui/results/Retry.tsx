import type { JSX } from "preact";
import { Broken, CloudflareLimit, type Failure, Outdated } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";

export function failureInWords(failure: Failure, { t }: Site): string {
  if (failure.code === "invalid_input") return failure.errors[0].message;
  if (failure instanceof Outdated)
    return t(
      "The terms have been updated since you opened this page, so the figure may have changed. Your answers are kept.",
      "Las condiciones se actualizaron desde que abriste esta página, y la cifra puede haber cambiado. Tus datos siguen acá.",
    );
  if (failure instanceof Broken)
    return t(
      "Something went wrong in working out this case. Your answers are kept: check them, or try again.",
      "Algo falló al calcular este caso. Tus datos siguen acá: revisalos, o probá de nuevo.",
    );
  if (!navigator.onLine)
    return t(
      "You are offline. Your answers are kept, and the result will appear when you are back.",
      "Estás sin conexión. Tus datos siguen acá, y el resultado aparece cuando vuelva.",
    );
  if (failure instanceof CloudflareLimit)
    return t(
      "The calculator has reached its limit of requests, and may take hours to return. Your answers are kept.",
      "La calculadora llegó a su límite de consultas y puede tardar horas en volver. Tus datos siguen acá.",
    );
  return failure.code === "rate_limited"
    ? t(
        "There are too many requests right now. Wait a minute; your answers are kept.",
        "Hay demasiadas consultas en este momento. Esperá un minuto; tus datos siguen acá.",
      )
    : t(
        "We could not reach the calculator. Your answers are kept.",
        "No pudimos conectar con la calculadora. Tus datos siguen acá.",
      );
}

export function Retry({ site, failure, retry }: { site: Site; failure: Failure; retry(): void }): JSX.Element {
  return (
    <div class="prompt">
      <p>{failureInWords(failure, site)}</p>
      <button type="button" onClick={retry}>
        {site.t("Try again", "Reintentar")}
      </button>
    </div>
  );
}
