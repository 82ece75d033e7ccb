import { Money, ONE } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import type { Deposits, Premiums } from "./premiums.ts";
import { type Account, type AccountName, inEach, labelIn, type Outlook, type Scenario } from "./scenarios.ts";

// `group-quote` prices each member with these too, so that her figures are those of her own illustration.

/** What some deposits grow to in an account by retirement. */
export function fundIn(
  name: AccountName,
  account: Account,
  { opening, monthly }: Deposits,
  notes: Notes,
  label = labelIn(name, "fund at retirement", "fondo al retirarse"),
): Money {
  const { growth } = account;
  const { value, formula, values } = monthly.grown(account, (en, es) => labelIn(name, en, es), notes.explain);
  const fund = opening.times(growth).plus(value);
  notes.explain?.(label, `fund = opening * growth + ${formula}`, { opening, growth, ...values }, fund);
  return fund;
}

export function fundsAtRetirement({ scenarios }: Outlook, { pure }: Premiums, notes: Notes): Record<Scenario, Money> {
  return inEach((scenario) => fundIn(scenario, scenarios[scenario], pure, notes));
}

export function incomesFrom(fund: Record<Scenario, Money>, factor: number, notes: Notes): Record<Scenario, Money> {
  const price = new Money(factor);
  return inEach((scenario) => {
    const bought = fund[scenario].div(price);
    notes.explain?.(
      labelIn(scenario, "income the fund buys", "renta que compra el fondo"),
      "income = fund / factor",
      { fund: fund[scenario], factor },
      bought,
    );
    return bought;
  });
}

const ASSUMED = text(
  "The returns are assumptions, after the insurer's share, and the low scenario is not the worst case. The guaranteed scenario holds only if every premium shown is paid and accepted, and at today's annuity tariff.",
  "Los rendimientos son supuestos, ya descontada la parte de la aseguradora, y el escenario bajo no es el peor posible. El escenario garantizado vale solo si todos los aportes se pagan y se aceptan, y con la tarifa de rentas de hoy.",
);
const LOSES_POWER = text(
  "In the projected scenario the income rises less than prices, so it buys less each year.",
  "En el escenario proyectado la renta sube menos que los precios, así que cada año compra menos.",
);

export function warnOfAssumptions({ scenarios, assumptions }: Outlook, escalation: number, notes: Notes): void {
  const withStep = scenarios.projected.credited.times(ONE.plus(escalation));
  const keepingUp = ONE.plus(assumptions.interest).times(ONE.plus(assumptions.inflation));
  if (withStep.lt(keepingUp)) notes.warn("loses_purchasing_power", LOSES_POWER);
  notes.warn("assumed", ASSUMED);
}
