import { TARIFF_TERMS } from "../../input/tariff-terms.ts";
import type { CalendarDate } from "../../values/calendar.ts";
import { clockIn } from "../../values/clock.ts";
import type { Plan } from "../../values/plan.ts";
import type { Illustration } from "../illustration/figures.ts";

/** All that is signed. It is a stored format, since a token holds it: see docs/compatibility.md. */
export interface Proposal {
  readonly reference: string;
  readonly issuedOn: CalendarDate;
  /** The last day on which it is valid. */
  readonly validUntil: CalendarDate;
  /** The fields of an illustration, with their defaults. It has ages, and never a birth date. */
  readonly input: Readonly<Record<string, unknown>>;
  readonly version: string;
  readonly tariff: string | null;
  readonly currency: string;
  readonly result: Pick<Illustration, "singlePremium" | "monthlyPremium" | "fund" | "income">;
}

export type ProposalStatus = "valid" | "expired";

export function statusOf({ validUntil }: Proposal, { timeZone }: Pick<Plan, "timeZone">): ProposalStatus {
  return clockIn(timeZone).today() <= validUntil ? "valid" : "expired";
}

/** Takes the insurer's terms and assumptions out of what was signed, so that an illustration fills in today's. */
export function caseToReprice({ input }: Proposal): Record<string, unknown> {
  const { inflation, realReturn, spread, depositReturn, table, tariff, date, ...rest } = input;
  // A premium rises with the assumed inflation, unless she chose another growth.
  const followsInflation = rest.premiumGrowth === inflation;
  const isHers = (name: string): boolean => !(name in TARIFF_TERMS) && !(name === "premiumGrowth" && followsInflation);
  return Object.fromEntries(Object.entries(rest).filter(([name]) => isHers(name)));
}
