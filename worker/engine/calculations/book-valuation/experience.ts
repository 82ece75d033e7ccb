import { type LifeTable, survivorsAt } from "../../actuarial/life-table.ts";
import { type CalendarDate, monthsBetween, yearsBefore } from "../../values/calendar.ts";
import type { Explain } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import type { ByCohort } from "./cohorts.ts";
import type { Experience } from "./figures.ts";
import { type BookFields, isOverOn, type Policy } from "./policies.ts";

const Z_OF_95_PERCENT = 1.96;
// An interval wider than this, which is that of about 60 deaths, would also admit a table that is wrong by a quarter.
const WIDEST_TELLING_INTERVAL = 0.5;

const EXPECTED = text("Deaths that the table expects", "Fallecimientos que espera la tabla");
const RATIO = text("Actual over expected deaths", "Fallecimientos reales sobre esperados");
const LOW = text("Low end of its 95% interval", "Extremo inferior de su intervalo del 95 %");
const HIGH = text("High end of its 95% interval", "Extremo superior de su intervalo del 95 %");

/** The first and the last day on which an annuitant's death would count, if there are any. */
export function watchOf(policy: Policy, fields: BookFields): [CalendarDate, CalendarDate] | undefined {
  const { experienceFrom, valuationDate } = fields;
  if (!experienceFrom) return undefined;
  const { startDate, termYears = 0, deathDate = valuationDate } = policy;
  const end = isOverOn(valuationDate, policy) ? yearsBefore(startDate, -termYears) : valuationDate;
  const [, first] = [startDate, experienceFrom].sort();
  const [last] = [deathDate, end].sort();
  return first <= last ? [first, last] : undefined;
}

/** Compares the annuitants' deaths with those that a table expects. */
export function experienceOf(fields: BookFields, ratesOf: ByCohort<LifeTable>, explain?: Explain): Experience {
  let actual = 0;
  let expected = 0;
  for (const policy of fields.policies) {
    const watch = watchOf(policy, fields);
    if (!watch) continue;
    const rates = ratesOf(policy, policy.startDate);
    const [atFirst, atLast] = watch.map((day) => survivorsAt(rates, monthsBetween(policy.birthDate, day)));
    expected += Math.log(atFirst / atLast);
    if (policy.deathDate === watch[1]) actual++;
  }
  explain?.(EXPECTED, "expected = Σ ln(l(x_0) / l(x_1))", {}, expected);
  if (expected === 0) return { actual, expected, ratio: null, low: null, high: null, verdict: "too_few" };

  const byar = (label: typeof LOW, n: number, z: number): number => {
    const bound = (n * (1 - 1 / (9 * n) + z / (3 * Math.sqrt(n))) ** 3) / expected;
    explain?.(label, "b = n * (1 - 1 / (9 * n) + z / (3 * sqrt(n)))^3 / expected", { n, z, expected }, bound);
    return bound;
  };
  const ratio = actual / expected;
  explain?.(RATIO, "ratio = actual / expected", { actual, expected }, ratio);
  const low = actual === 0 ? 0 : byar(LOW, actual, -Z_OF_95_PERCENT);
  const high = byar(HIGH, actual + 1, Z_OF_95_PERCENT);
  return { actual, expected, ratio, low, high, verdict: verdictOf(low, high) };
}

function verdictOf(low: number, high: number): Experience["verdict"] {
  if (high < 1) return "fewer_deaths";
  if (low > 1) return "more_deaths";
  return high - low > WIDEST_TELLING_INTERVAL ? "too_few" : "consistent";
}
