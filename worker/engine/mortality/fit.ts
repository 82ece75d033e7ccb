import { percent, type Text, text } from "../values/text.ts";
import type { Fit } from "./table.ts";

/** The name itself says that it is a curve, so that nobody takes it for the published table. */
export function fittedName({ en, es }: Text, { error }: Fit): Text {
  const most = percent(error);
  return text(`${en} (our curve, ±${most.en})`, `${es} (curva propia, ±${most.es})`);
}

export function fitInWords({ to, error }: Fit): Text {
  const most = percent(error);
  return text(
    `It is our own curve, fitted to ${to.en}. At the usual ages of retirement, a life annuity's price is within about ${most.en} of the original's.`,
    `Es una curva propia, ajustada a ${to.es}. A las edades habituales de retiro, el precio de una renta vitalicia difiere del original en un ${most.es} o menos, aproximadamente.`,
  );
}
