import type { Sex } from "../values/sex.ts";
import type { RateColumn, RatesBySex } from "./table.ts";

interface Parameters {
  readonly A: number;
  readonly B: number;
  readonly c: number;
  /** Beard's constant, which slows the rise at the oldest ages. */
  readonly K?: number;
  /** The yearly fall in q at some ages, in order. It is linear between them, and level outside them. */
  readonly improvement?: readonly { readonly age: number; readonly rate: number }[];
}

/** Makeham's law of mortality, in Beard's form: the force at age x is A + B·cˣ / (1 + K·B·cˣ). */
export type MakehamLaw = { readonly firstAge: number; readonly lastAge: number } & { readonly [S in Sex]?: Parameters };

export function makehamRates({ firstAge, lastAge, ...bySex }: MakehamLaw): RatesBySex {
  const ages = Array.from({ length: lastAge - firstAge + 1 }, (_, years) => firstAge + years);
  const columnOf = ({ improvement, ...law }: Parameters): RateColumn => ({
    firstAge,
    q: ages.map((age) => (age === lastAge ? 1 : -Math.expm1(-forceOverYear(law, age)))),
    ...(improvement && { improvement: ages.map((age) => improvementAt(improvement, age)) }),
  });
  return Object.fromEntries(Object.entries(bySex).map(([sex, law]) => [sex, columnOf(law)]));
}

/** Integrates the force of mortality from `age` to the next. */
function forceOverYear({ A, B, c, K = 0 }: Parameters, age: number): number {
  const rise = B * c ** age * (c - 1);
  return A + (K === 0 ? rise : Math.log1p((K * rise) / (1 + K * B * c ** age)) / K) / Math.log(c);
}

function improvementAt(points: NonNullable<Parameters["improvement"]>, age: number): number {
  const next = points.findIndex((point) => point.age > age);
  if (next === 0) return points[0].rate;
  if (next < 0) return points[points.length - 1].rate;
  const from = points[next - 1];
  const to = points[next];
  return from.rate + ((to.rate - from.rate) * (age - from.age)) / (to.age - from.age);
}
