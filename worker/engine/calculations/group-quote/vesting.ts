import { discount } from "../../actuarial/interest.ts";
import { OUT_OF_ORDER } from "../../input/charges.ts";
import { described, list, optional, record } from "../../input/field.ts";
import { share, years } from "../../input/numbers.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { fault } from "../../values/input-error.ts";
import { OLDEST_AGE } from "../../values/limits.ts";
import { ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { startsAtZeroAndRises } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import { balanceByMonth, type Premiums } from "../illustration/premiums.ts";
import { labelIn, type Outlook, type Scenario } from "../illustration/scenarios.ts";
import type { Contributions } from "./design.ts";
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
  readonly serviceYears: number;
  readonly paid: Contributions;
  readonly premiums: Premiums;
  readonly outlook: Outlook;
}

/** Gives the part of all that was paid in, after some months, that came from the employer. Each payment counts with its return. */
function employersPart({ paid, premiums: { gross }, outlook: { uncharged } }: Saver): (months: number) => number {
  const { employer, employee, pastService } = paid;
  const ofMonthly = employer.isZero() ? 0 : employer.div(employer.plus(employee)).toNumber();
  const all = balanceByMonth(uncharged, gross);
  const monthly = balanceByMonth(uncharged, { ...gross, opening: ZERO });
  return (months) => {
    const forPastService = pastService.toNumber() * discount(uncharged.rate, -months / 12);
    return (forPastService + ofMonthly * monthly(months)) / all(months) || 0;
  };
}

/** What a leaver would keep today and on each anniversary. */
export function vestedRows(vesting: Vesting | undefined, saver: Saver, notes: Notes): VestedRow[] {
  const { ageMonths, serviceYears, premiums, outlook } = saver;
  const partAfter = employersPart(saver);
  const projected = balanceByMonth(outlook.scenarios.projected, premiums.pure);
  const guaranteed = balanceByMonth(outlook.scenarios.guaranteed, premiums.pure);
  return Array.from({ length: Math.ceil(outlook.months / 12) }, (_, year) => {
    const share = vestedShare(vesting, serviceYears + year);
    // Rounding must not take the employer's part over the whole.
    const employer = Math.min(1, partAfter(12 * year));
    const kept = (scenario: Scenario, fund: number): string => {
      const vested = fund * (1 - (1 - share) * employer);
      notes.explain?.(
        labelIn(
          scenario,
          `what a leaver keeps after ${year} more years`,
          `lo que conserva si se va dentro de ${year} años`,
        ),
        "vested = fund * (1 - (1 - share) * employer)",
        { fund, share, employer },
        vested,
      );
      return notes.centsOfDouble(vested);
    };
    return {
      age: (ageMonths + 12 * year) / 12,
      share,
      fund: kept("projected", projected(12 * year)),
      guaranteedFund: kept("guaranteed", guaranteed(12 * year)),
    };
  });
}
