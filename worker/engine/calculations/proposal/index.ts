import type { Context, ContextOf, Shape } from "../../input/field.ts";
import { notThePlans } from "../../input/fixed-tariff.ts";
import { type AgeFields, ageMonthsOf, SURVIVOR } from "../../input/lives.ts";
import { type CalendarDate, daysAfter } from "../../values/calendar.ts";
import { clockIn } from "../../values/clock.ts";
import { type Fault, InputError } from "../../values/input-error.ts";
import { validDaysOf } from "../../values/plan.ts";
import { calculation, type Job } from "../calculation.ts";
import { declaration } from "../illustration/index.ts";
import { ON_OWN_TERMS, ownTableField, ownTermsRules, premiumsUnderMinimum } from "./own-terms.ts";
import type { Proposal } from "./proposal.ts";

/** A proposal before it is signed, which gives it its reference. */
type Draft = Omit<Proposal, "reference">;

export interface Proposer {
  readonly fields: Shape;
  readonly example: object;
  /** Throws an InputError that lists every fault, starting with `earlierFaults`. */
  prepare(raw: unknown, earlierFaults?: readonly Fault[]): Job<Draft>;
}

/** Makes what prices an illustration as a proposal. It is no route of the engine, since only the Worker can sign. */
export function proposer({ contextOf, version }: { contextOf: ContextOf; version: string }): Proposer {
  const { fields, example, prepare } = calculation({
    ...declaration,
    fields: (context: Context) => ({ ...declaration.fields(context), table: ownTableField(context) }),
    rules: [...ownTermsRules, ...declaration.rules],
  })(contextOf, version);
  const todaysTariff = contextOf({}).tariff;
  return {
    fields,
    example,
    prepare(raw: unknown, earlierFaults: readonly Fault[] = []): Job<Draft> {
      const { plan, tariff } = contextOf(raw);
      const oldTariff = tariff === todaysTariff ? [] : [notThePlans("tariff", todaysTariff ?? undefined, ON_OWN_TERMS)];
      // A proposal has no yearly list and no working, so it is asked for as briefly as a row of a spreadsheet.
      const job = prepare(raw, [...earlierFaults, ...oldTariff], true);
      const run = (): Draft => {
        const { input, currency, results } = job.run();
        const [{ singlePremium, monthlyPremium, fund, income }] = results;
        const result = { singlePremium, monthlyPremium, fund, income };
        const tooSmall = premiumsUnderMinimum(result, input, plan);
        if (tooSmall.length > 0) throw new InputError(tooSmall);
        const issuedOn = input.date ?? clockIn(plan.timeZone).today();
        const validUntil = daysAfter(issuedOn, validDaysOf(plan));
        return { issuedOn, validUntil, input: caseIn(input, issuedOn), version, tariff, currency, result };
      };
      return { ...job, run };
    },
  };
}

/** Keeps only what the figures depend on, so that one case has one reference. A birth date would identify the saver. */
function caseIn(input: Record<string, unknown>, today: CalendarDate): Proposal["input"] {
  const { birthDate, survivorBirthDate, lang, explain, yearByYear, ...kept } = input;
  const ages = input as AgeFields;
  const changed = {
    ...kept,
    age: ageMonthsOf(ages) / 12,
    survivorAge: survivorBirthDate ? ageMonthsOf(ages, SURVIVOR) / 12 : kept.survivorAge,
    date: kept.year === undefined ? undefined : today,
  };
  return Object.fromEntries(Object.entries(changed).filter(([, value]) => value !== undefined));
}
