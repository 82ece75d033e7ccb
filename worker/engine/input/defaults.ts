import { isGenerational, UNADJUSTED } from "../mortality/table.ts";
import { yearOf } from "../values/calendar.ts";
import { clockIn } from "../values/clock.ts";
import { ZERO } from "../values/money.ts";
import type { Method } from "../values/plan.ts";
import type { BasisFields } from "./basis.ts";
import type { Context } from "./field.ts";
import type { AgeFields } from "./lives.ts";
import { usualMethod } from "./payments.ts";

/** The arithmetic uses these values for a field that does not apply to a request. No answer echoes them. */
const NO_EFFECT = {
  interest: 0,
  indexation: 0,
  mortalityScale: 1,
  maleShare: UNADJUSTED.maleShare,
  year: 0,
  deferYears: 0,
  savings: ZERO,
};

export type Complete<Fields> = Fields & typeof NO_EFFECT & { method: Method };

/** A calculation's own defaults that depend on other fields. Each is used only if its field was not sent. */
export type Defaults<Sent, Own> = (sent: Sent, context: Context) => Own;

/**
 * Fills in every default that depends on another field, and has `echo` write the answer's `input`.
 * It fills `fields` itself, because copying so many fields would add about a fifth to a quote's time.
 */
export function withDefaults<Sent extends object, Own extends object>(
  fields: Sent,
  own: Defaults<Sent, Own> | undefined,
  context: Context,
  echo: (fields: Sent) => unknown,
): { echoed: unknown; complete: Complete<Sent & Own> } {
  const withOwn = fill(fields, own?.(fields, context) as Own);
  const resolved = fill(withOwn, basisDefaults(withOwn, context));
  const echoed = echo(resolved);
  return { echoed, complete: fill(resolved, NO_EFFECT) };
}

function fill<Fields extends object, Added>(fields: Fields, defaults: Added): Fields & Added {
  for (const name in defaults) (fields as Fields & Added)[name] ??= (defaults as Fields & Added)[name];
  return fields as Fields & Added;
}

/** An answer that depends on no date is given none, so that it does not expire at midnight. */
export function needsDate({ birthDate, survivorBirthDate, year, table }: Partial<BasisFields & AgeFields>): boolean {
  return Boolean(birthDate || survivorBirthDate || (year === undefined && table?.some(isGenerational)));
}

function basisDefaults(
  sent: Partial<BasisFields & AgeFields>,
  { plan }: Context,
): Partial<BasisFields> & { method: Method } {
  const date = sent.date ?? (needsDate(sent) ? clockIn(plan.timeZone).today() : undefined);
  return {
    date,
    year: date && sent.table?.some(isGenerational) ? yearOf(date) : undefined,
    maleShare: sent.sex === "unisex" || sent.survivorSex === "unisex" ? UNADJUSTED.maleShare : undefined,
    method: usualMethod(sent, plan),
  };
}
