// Holds each fitted table of the sample catalogue to its stated error, against the Society of Actuaries' own files.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { makehamRates } from "../worker/engine/index.ts";
import { readCatalogue } from "../worker/insurer/index.ts";

/** The Society's numbers for the men's and the women's rates, and then for their scales. */
const ORIGINALS: Record<string, number[]> = {
  "gam-1971-fit": [818, 817],
  "gam-1983-fit": [826, 825],
  "gam-1994-fit": [835, 834, 924, 923],
  "iam-2012-fit": [2585, 2586, 2583, 2584],
  "sijp-2006-fit": [20008, 20009],
};

type ByAge = ReadonlyMap<number, number>;

function published(number?: number): ByAge {
  const xml = number ? readFileSync(`../shared/xtbml/t${number}.xml`, "latin1") : "";
  return new Map([...xml.matchAll(/<Y t="(\d+)">([^<]+)</g)].map(([, age, value]) => [Number(age), Number(value)]));
}

/** A monthly life annuity at 4%, by Woolhouse's formula. `yearsOn` runs from the base year to the purchase. */
function annuity(q: ByAge, improvement: ByAge, age: number, yearsOn: number): number {
  let alive = 1;
  let sum = 11 / 24;
  for (let years = 0; q.has(age + years + 1); years++) {
    alive *= 1 - (q.get(age + years) ?? 1) * (1 - (improvement.get(age + years) ?? 0)) ** (yearsOn + years);
    sum += alive / 1.04 ** (years + 1);
  }
  return sum;
}

const fitted = readCatalogue("tables/catalogue.json").tables.filter(({ fit }) => fit);
assert.deepEqual(
  fitted.map(({ id }) => id),
  Object.keys(ORIGINALS),
);
for (const { id, fit, source, makeham, baseYear = 0 } of fitted) {
  assert(fit && makeham);
  const stated = /within ([\d.]+)% of the original's for men and ([\d.]+)% for women/.exec(source.en)?.slice(1) ?? [];
  for (const [place, sex] of (["male", "female"] as const).entries()) {
    const { q = [], improvement = [] } = makehamRates(makeham)[sex] ?? {};
    const [rates, scale] = [q, improvement].map(
      (values) => new Map(values.map((value, years) => [makeham.firstAge + years, value])),
    );
    const [theirRates, theirScale] = [place, place + 2].map((index) => published(ORIGINALS[id][index]));
    const errors = [2027, 2050].flatMap((year) =>
      Array.from({ length: 41 }, (_, years) => {
        const ours = annuity(rates, scale, 50 + years, year - baseYear);
        return Math.abs(ours / annuity(theirRates, theirScale, 50 + years, year - baseYear) - 1);
      }),
    );
    const worst = Math.max(...errors);
    console.log(`${id}, ${sex}: ${(100 * worst).toFixed(2)}%, where ${stated[place]}% is stated.`);
    assert(
      worst <= Math.min(fit.error, Number(stated[place]) / 100),
      `${id} is further from its original than it says.`,
    );
  }
}
