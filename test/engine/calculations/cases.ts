import * as fc from "fast-check";
import { expect } from "vitest";
import { ask } from "../../support/api.ts";

/** The one result of a request. */
export async function resultOf(route, input) {
  const body = await ask(route, input);
  return body.result ?? body.results[0];
}

/** The first result of each request, through batches. */
export async function resultsOf(route, inputs) {
  const results = [];
  for (let from = 0; from < inputs.length; from += 40) {
    const requests = inputs.slice(from, from + 40).map((input) => ({ route, input }));
    const { responses } = await ask("batch", { requests });
    responses.forEach(({ status, body }, row) => {
      expect(status, JSON.stringify([requests[row], body.errors])).toBe(200);
      results.push(body.result ?? body.results[0]);
    });
  }
  return results;
}

export const factorsOf = async (inputs) => (await resultsOf("annuity-price", inputs)).map(({ factor }) => factor);

export function sample(fields, count, seed) {
  return fc.sample(fc.record(fields), { numRuns: count, seed, unbiased: true });
}

export const whole = (min, max) => fc.integer({ min, max });
export const oneOf = fc.constantFrom;
export const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
export const ageBetween = (min, max) =>
  fc.oneof(
    whole(min, max),
    whole(12 * min, 12 * max).map((months) => months / 12),
  );
export const amountUpTo = (max) => whole(100, 100 * max).map((cents) => cents / 100);
export const percentBetween = (min, max) => whole(100 * min, 100 * max).map((hundredths) => `${hundredths / 100}%`);

/** The whole range of interest, with its ends and the neighbourhood of zero well covered. */
export const anyInterest = fc.oneof(
  percentBetween(-10, 200),
  percentBetween(-10, 12),
  oneOf("-10%", "0%", "0.0000001%", "-0.0000001%", "4%", "200%"),
);
export const fractionOf = (percentage) => Number(`${percentage.slice(0, -1)}e-2`);

export const anyLife = {
  table: oneOf("iam-1996", "cso-2001", "cso-2001-smoker"),
  sex: oneOf("male", "female"),
  age: ageBetween(20, 95),
};
export const anySchedule = { frequency: oneOf(1, 2, 3, 4, 6, 12), timing: oneOf("arrears", "advance") };
export const anyMethod = oneOf("woolhouse", "udd");
export const anySurvivor = {
  survivorSex: oneOf("male", "female"),
  survivorAge: ageBetween(20, 95),
  survivorShare: whole(1, 100).map((percent) => percent / 100),
};

export function monthsFrom(year, count) {
  return Array.from({ length: count }, (_, index) => new Date(Date.UTC(year, index)).toISOString().slice(0, 7));
}

/** A generational table whose rates fall 2% a year. */
export const IMPROVING = {
  baseYear: 2000,
  unisex: {
    firstAge: 50,
    q: Array.from({ length: 61 }, (_, year) => Math.min(1, 0.004 * 1.1 ** year)),
    improvement: [0.02],
  },
};
