import { type CatalogueTable, SEXES, shiftPoint } from "../engine/index.ts";

/** A bare rate of this much or more has probably lost a zero or a % sign. The pattern matches the field's path. */
const UNLIKELY_RATES: readonly (readonly [RegExp, number])[] = [
  [/assumptions\.inflation$/, 1],
  [/(^|\.)interest$/, 0.15],
  [/\.(realReturn|spread)$/, 0.1],
  [/\.(levy|fundCharge)$/, 0.05],
  [/\.admin$/, 0.3],
  [/(\.sales|surrenderScale\.\d+\.charge)$/, 0.5],
  [/history\.\d+\.(?!year)/, 3],
];

const AMOUNT = /(exampleAmounts\.\w+|minimumPremiums\.\w+|monthlyFee|taxDeduction\.cap)$/;
const WITH_THOUSANDS_POINT = /^[1-9]\d{0,2}\.\d{3}$/;

/** Judges a bare number of the plan file. A percentage in quotes says what it means, and is never questioned. */
export function slipInPlan(field: string, written: string): string | undefined {
  const value = Number(written);
  if (AMOUNT.test(field) && WITH_THOUSANDS_POINT.test(written))
    return `${written} is read as ${value}. If you meant ${written.replace(".", "")}, write it without the point; if not, write ${value.toFixed(2)}.`;
  const unlikely = UNLIKELY_RATES.find(([pattern]) => pattern.test(field))?.[1];
  if (unlikely === undefined || Math.abs(value) < unlikely) return undefined;
  const percentage = shiftPoint(value, 2);
  const meant = Math.abs(value) >= 1 ? [value] : [shiftPoint(value, 1), value];
  const fixes = meant.map((each) => `${shiftPoint(each, -2)} for ${each}%`).join(", or ");
  return `${written} is read as ${percentage}%. Write ${fixes}. If you do mean ${percentage}%, write "${percentage}%".`;
}

// Every published table has the force of mortality at 65 well within these.
const LIKELY_FORCE_AT_65 = { min: 0.001, max: 0.1 };
const USUAL_FORCE_AT_65 = 0.015;

/** Finds a Makeham law whose B has too few zeros or too many. Each line starts with the path within its entry. */
export function slipsInLaw({ makeham }: Pick<CatalogueTable, "makeham">): string[] {
  return SEXES.flatMap((sex) => {
    if (!makeham?.[sex]) return [];
    const { B, c } = makeham[sex];
    const force = B * c ** 65;
    if (force >= LIKELY_FORCE_AT_65.min && force <= LIKELY_FORCE_AT_65.max) return [];
    const likely = shiftPoint(B, Math.round(Math.log10(USUAL_FORCE_AT_65 / force)));
    const dying = Number((-100 * Math.expm1((-force * (c - 1)) / Math.log(c))).toPrecision(2));
    return `makeham.${sex}.B: with B at ${B}, ${dying}% of those aged 65 die of old age within a year, where 0.5% to 3% is usual. Check B's zeros, since ${likely} is likelier, and check c.`;
  });
}
