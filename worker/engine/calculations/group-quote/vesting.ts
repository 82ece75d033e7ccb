import { OUT_OF_ORDER } from "../../input/charges.ts";
import { described, list, optional, record } from "../../input/field.ts";
import { share, years } from "../../input/numbers.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { fault } from "../../values/input-error.ts";
import { OLDEST_AGE } from "../../values/limits.ts";
import type { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { startsAtZeroAndRises } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import type { VestedRow } from "./figures.ts";

export type Vesting = readonly { readonly fromYear: number; readonly share: number }[];

const step = record({
  fromYear: described(years(0), "The years of service from which it applies."),
  share: described(share(), "The part of the employer's money that a leaver keeps."),
});

export const vestingField = {
  vesting: optional(
    list(step, 1, OLDEST_AGE + 1),
    "By rising years of service from 0, with shares that never fall. Default: all, at once.",
  ),
};

const FALLS = text(
  "A longer service cannot keep a smaller share. Give each step at least the share of the one before.",
  "Con más antigüedad no se puede conservar menos. Poné en cada tramo un porcentaje igual o mayor que el anterior.",
);

export const vestingRule: Rule<{ vesting?: Vesting }> = rule(["vesting"], ({ vesting }) => {
  if (!vesting) return false;
  if (!startsAtZeroAndRises(vesting)) return fault("vesting", "invalid", OUT_OF_ORDER);
  const falls = vesting.some(({ share }, step) => step > 0 && share < vesting[step - 1].share);
  return falls && fault("vesting", "invalid", FALLS);
});

export function vestedShare(vesting: Vesting | undefined, serviceYears: number): number {
  return vesting?.reduce((kept, { fromYear, share }) => (fromYear <= serviceYears ? share : kept), 0) ?? 1;
}

interface Saver {
  readonly ageMonths: number;
  readonly months: number;
  readonly serviceYears: number;
  readonly employer: Money;
  readonly employee: Money;
}

/** What a leaver would keep today and on each anniversary. `fundAfter` gives the projected fund after some months. */
export function vestedRows(
  vesting: Vesting | undefined,
  saver: Saver,
  fundAfter: (months: number) => number,
  notes: Notes,
): VestedRow[] {
  const employer = saver.employer.toNumber();
  const employee = saver.employee.toNumber();
  return Array.from({ length: Math.ceil(saver.months / 12) }, (_, year) => {
    const share = vestedShare(vesting, saver.serviceYears + year);
    const fund = fundAfter(12 * year);
    const vested = (fund * (employee + share * employer)) / (employee + employer);
    notes.explain?.(
      text(`What a leaver keeps after ${year} more years`, `Lo que conserva si se va dentro de ${year} años`),
      "vested = fund * (employee + share * employer) / (employee + employer)",
      { fund, employee, share, employer },
      vested,
    );
    return { age: (saver.ageMonths + 12 * year) / 12, share, fund: notes.centsOfDouble(vested) };
  });
}
