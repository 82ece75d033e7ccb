import * as z from "zod/mini";
import { conflict } from "../values/input-error.ts";
import { INTEREST_RANGE, OLDEST_AGE } from "../values/limits.ts";
import { text } from "../values/text.ts";
import type { BasisFields } from "./basis.ts";
import { type Context, type Field, field, isObject, listEcho, optional, type Reject, send } from "./field.ts";
import { rate } from "./numbers.ts";
import { type Rule, rule } from "./rules.ts";

type SentRate = number | string;

const HINT = text(
  `1 to ${OLDEST_AGE} rates, as a list or joined by commas, such as "4.4%,4.1%,4%"`,
  `de 1 a ${OLDEST_AGE} tasas, en una lista o separadas por punto y coma, por ejemplo "4,4 %; 4,1 %; 4 %"`,
);
const TWO_READINGS = text(
  "A comma here may be a decimal comma or divide two rates. Write decimal points, or join the rates with semicolons.",
  "Una coma puede ser decimal o separar dos tasas. Separá las tasas con punto y coma, o usá punto decimal.",
);
const TWO_DISCOUNTS = text(
  "yieldCurve discounts in place of interest. Send only one of the two.",
  "La curva de tasas reemplaza al interés. Ingresá solo una de las dos cosas.",
);

// The text `0,5%` may be one rate with a decimal comma, or the two rates 0 and 5%.
const DECIMAL_COMMA = /(^|,)\s*[-+−]?\d+,(\d+\s*%|0*[1-9]\d*\s*(,|$))/;
const LONGEST_TEXT = 64 * OLDEST_AGE;

const spotRate = rate(INTEREST_RANGE);

const curve: Field<number[], SentRate | SentRate[]> = field(z.array(spotRate), {
  hint: HINT,
  type: ["array", "string"],
  minItems: 1,
  maxItems: OLDEST_AGE,
  echo: listEcho(spotRate),
  decode(raw: unknown, reject: Reject): unknown {
    if (isObject(raw) || (!Array.isArray(raw) && !/\d/.test(String(raw)))) return undefined;
    let rates = [raw].flat();
    if (typeof raw === "string") {
      if (raw.length > LONGEST_TEXT) return reject("too_large", send(HINT));
      const divider = /[;\n]/.test(raw) ? /[;\n]/ : ",";
      if (divider === "," && DECIMAL_COMMA.test(raw)) return reject("ambiguous", TWO_READINGS);
      rates = raw.trim().replace(/;$/, "").split(divider);
    }
    if (rates.length >= 1 && rates.length <= OLDEST_AGE) return rates;
    return reject(rates.length > 0 ? "too_large" : "out_of_range", send(HINT));
  },
});

/** This `interest` replaces that of `basisFields`, because it has no default when a curve is sent. */
export const curveFields = {
  interest: optional(spotRate, "Effective yearly technical rate. Default: the plan's, unless `yieldCurve` is sent."),
  yieldCurve: optional(
    curve,
    "Effective yearly spot rates for years 1, 2, …, in place of `interest`. The last goes on.",
  ),
};

export function interestUnlessCurve({ yieldCurve }: Partial<BasisFields>, { plan }: Context): { interest?: number } {
  return { interest: yieldCurve ? undefined : plan.interest };
}

export const curveRule: Rule<BasisFields> = rule(
  [],
  (_, __, { yieldCurve, interest }) =>
    yieldCurve !== undefined && interest !== undefined && conflict(["yieldCurve", "interest"], TWO_DISCOUNTS),
);
