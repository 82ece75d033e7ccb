import * as z from "zod/mini";
import { type Annuity, afterYears, annuityFactor, withTerms } from "../../actuarial/annuity.ts";
import type { Life } from "../../actuarial/life-table.ts";
import { stepAfter } from "../../actuarial/terms.ts";
import { described } from "../../input/field.ts";
import { refuse } from "../../values/input-error.ts";
import type { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { amount, askedBy, factorFigure, figure } from "../figures.ts";
import { factorOf } from "../pricing.ts";

export const WHO_IS_ALIVE = ["all", "annuitant", "survivor", "none"] as const;
export type WhoIsAlive = (typeof WHO_IS_ALIVE)[number];

export const annuityReserveFigures = z.object({
  factor: factorFigure,
  reserve: amount("After `elapsedYears`, before any `tariffIncrease`."),
  recomposition: askedBy(
    "tariffIncrease",
    amount("What the insurer adds for `tariffIncrease`, so that the income stays the same."),
  ),
  recomposedReserve: askedBy("tariffIncrease", amount("The reserve with it.")),
  schedule: described(
    z.array(z.object({ elapsedYears: figure("From 0."), reserve: amount("At that anniversary.") })),
    "With the same people alive, until payments end or one of them passes the table's last age.",
  ),
});
type AnnuityReserve = z.infer<typeof annuityReserveFigures>;

interface InPayment {
  readonly income: Money;
  readonly elapsedYears: number;
  readonly alive: WhoIsAlive;
  readonly tariffIncrease: number;
  readonly isBrief?: boolean;
}

const RESERVE = text("Reserve", "Reserva matemática");
const RECOMPOSITION = text(
  "What the insurer adds for the tariff's rise",
  "Lo que agrega la aseguradora por la suba de tarifa",
);

/** `atStart` is the annuity as it was bought (Silva Quintana, 3.18). The schedule keeps the same people alive. */
export function annuityReserve(
  atStart: Annuity,
  { income, elapsedYears, alive, tariffIncrease, isBrief }: InPayment,
  notes: Notes,
): AnnuityReserve {
  const bought = {
    ...atStart,
    annuitant: alive === "all" || alive === "annuitant" ? atStart.annuitant : null,
    survivor: alive === "all" || alive === "survivor" ? atStart.survivor : null,
  };
  // The price that a refund starts from is found once, and not again for every year of the schedule.
  const annuity = bought.terms.refunded === "price" ? withTerms(bought, { refunded: annuityFactor(bought) }) : bought;
  const yearsCovered = Math.min(yearsInTable(annuity.annuitant), yearsInTable(annuity.survivor));
  if (elapsedYears > yearsCovered && elapsedYears < annuity.terms.termYears) refuseOutliving(yearsCovered);

  const factor = factorOf(afterYears(annuity, elapsedYears), notes);
  const reserve = income.times(factor);
  notes.explain?.(RESERVE, "reserve = income * factor", { t: elapsedYears, income, factor }, reserve);
  // A rise in the tariff adds to the reserve, and a fall changes nothing (Silva Quintana, 3.8).
  const added = reserve.times(Math.max(0, tariffIncrease));
  if (tariffIncrease)
    notes.explain?.(RECOMPOSITION, "recomposition = reserve * max(0, τ)", { reserve, τ: tariffIncrease }, added);

  const reserveAt = (year: number): string => {
    const step = stepAfter(annuity.terms, year) / stepAfter(annuity.terms, elapsedYears);
    return notes.cents(income.times(step * annuityFactor(afterYears(annuity, year))));
  };
  const { termYears, guaranteeYears } = annuity.terms;
  const lastPaymentYear = alive === "none" ? guaranteeYears : termYears;
  const lastYear = Math.min(
    Math.max(lastPaymentYear, elapsedYears),
    termYears <= yearsCovered + 1 ? Infinity : yearsCovered,
  );
  const schedule = isBrief
    ? []
    : Array.from({ length: lastYear + 1 }, (_, year) => ({ elapsedYears: year, reserve: reserveAt(year) }));
  return {
    factor,
    reserve: notes.cents(reserve),
    recomposition: notes.cents(added),
    recomposedReserve: notes.cents(reserve.plus(added)),
    schedule,
  };
}

function yearsInTable(life: Life | null): number {
  return life ? Math.floor(life.columns.lastAge - life.ageMonths / 12) : Infinity;
}

function refuseOutliving(yearsCovered: number): never {
  refuse(
    "elapsedYears",
    "out_of_range",
    text(
      `By then someone given as alive is older than the table allows. Use at most ${yearsCovered} years, or change who is alive.`,
      `Para entonces alguien que figura con vida supera la última edad de la tabla. Usá hasta ${yearsCovered} años, o cambiá quién vive.`,
    ),
  );
}
