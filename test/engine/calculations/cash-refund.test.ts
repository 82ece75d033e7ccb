import { expect, test } from "vitest";
import {
  expectRelative,
  expectWithin,
  lifeOn,
  publishedRates,
  referenceFactor,
  referenceRefund,
  referenceRefundFactor,
} from "../actuarial/reference.ts";
import {
  anyLife,
  anyMethod,
  anySchedule,
  factorsOf,
  fractionOf,
  percentBetween,
  resultOf,
  sample,
  whole,
} from "./cases.ts";

const MAN = { sex: "male", age: 65, table: "iam-1996", cashRefund: true };
const anyAnnuity = { ...anyLife, ...anySchedule, method: anyMethod, interest: percentBetween(1, 60) };
const refunding = (inputs) => factorsOf(inputs.map((input) => ({ ...input, cashRefund: true })));
const him = (age) => lifeOn("iam-1996", "male", age);

test("the price is the one that pays for its own refund", async () => {
  const inputs = await sample(anyAnnuity, 50, 31);
  for (const [row, factor] of (await refunding(inputs)).entries()) {
    const { table, sex, age, interest } = inputs[row];
    const wanted = referenceRefundFactor(inputs[row], fractionOf(interest), lifeOn(table, sex, age));
    expectRelative(factor, wanted, 1e-12, inputs[row]);
  }
});

test("it stays good to nine digits at the least interest", async () => {
  const { factor } = await resultOf("annuity-price", { ...MAN, method: "udd", interest: 1e-6 });
  expectRelative(factor, referenceRefundFactor({ method: "udd" }, 1e-6, him(65)), 1e-9);
});

test("it costs more than a plain annuity", async () => {
  const inputs = await sample(anyAnnuity, 300, 32);
  const plain = await factorsOf(inputs);
  for (const [row, factor] of (await refunding(inputs)).entries()) expect(factor).toBeGreaterThan(plain[row]);
});

test("simulated lives are paid, with their refunds, what the price is worth", async () => {
  const LIVES = 20_000;
  const inputs = await sample(
    { ...anyLife, ...anySchedule, age: whole(50, 90), interest: percentBetween(1, 10) },
    8,
    33,
  );
  const prices = await refunding(inputs.map((input) => ({ ...input, method: "udd" })));
  inputs.forEach(({ table, sex, age, frequency, timing, interest }, row) => {
    const { firstAge, q } = publishedRates(table, sex);
    const v = (1 + fractionOf(interest)) ** (-1 / frequency);
    let worth = 0;
    // One life from each slice of the distribution, which errs far less than random draws.
    for (let life = 0.5; life < LIVES; life++) {
      let [years, alive] = [0, 1];
      const rate = () => (q[age - firstAge + years + 1] === undefined ? 1 : q[age - firstAge + years]);
      for (; alive * (1 - rate()) > life / LIVES; years++) alive *= 1 - rate();
      const period = Math.ceil(frequency * (years + (alive - life / LIVES) / (alive * rate())));
      const made = timing === "advance" ? period : period - 1;
      worth += ((timing === "advance" ? 1 : v) * (1 - v ** made)) / (1 - v);
      worth += v ** period * Math.max(0, prices[row] - made);
    }
    expectRelative(worth / LIVES, prices[row], 1e-4, inputs[row]);
  });
});

test("an offer refunds the fund that was paid, and not the fair price", async () => {
  const { moneysWorth, fairIncome } = await resultOf("offer-check", { ...MAN, fund: 20000, income: 80 });
  const worth = Number(referenceFactor({}, 0.04, him(65))) + referenceRefund({}, 0.04, him(65))(250);
  expectRelative(moneysWorth, worth / 250);
  expectWithin(fairIncome, 20000 / referenceRefundFactor({}, 0.04, him(65)), 0.0051);
});

test("the reserve holds what is left of the refund, and nothing after a death", async () => {
  const inPayment = { ...MAN, income: 1000, elapsedYears: 5 };
  const { schedule } = await resultOf("annuity-reserve", inPayment);
  const price = referenceRefundFactor({}, 0.04, him(65));
  for (const year of [0, 5, 14, 15, 30]) {
    const refund = referenceRefund({}, 0.04, him(65 + year))(price - 12 * year);
    expectWithin(schedule[year].reserve, 1000 * (Number(referenceFactor({}, 0.04, him(65 + year))) + refund), 0.0051);
  }
  expect((await resultOf("annuity-reserve", { ...inPayment, alive: "none" })).reserve).toBe("0.00");
});

test.each([
  ["quote", { age: 40, income: 1000 }],
  ["illustration", { age: 40, monthlyPremium: 1000 }],
  ["projection", { age: 40, monthlyPremium: 1000, distribution: "fixed", mean: 0.04 }],
])("%s prices a refund, and a step, as at retirement", async (route, saver) => {
  expectRelative((await resultOf(route, { ...MAN, ...saver })).factor, referenceRefundFactor({}, 0.04, him(65)));
  const stepped = await resultOf(route, { ...MAN, ...saver, cashRefund: false, escalation: 0.03 });
  expectRelative(stepped.factor, referenceFactor({ escalation: 0.03 }, 0.04, him(65)));
});
