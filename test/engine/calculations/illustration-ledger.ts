// A reference model of the illustration. It keeps a monthly ledger in nominal money, and deflates only the results.
import { chanceOfLiving, Exact, lifeOn, publishedRates, referenceFactor } from "../actuarial/reference.ts";

export const PESOS = { interest: 0.04, charges: 0.1, inflation: 0.2, realReturn: 0, spread: 0.03 };
export const DOLLARS = { interest: 0.02, charges: 0.05, inflation: 0.025, realReturn: 0.015, spread: 0.015 };

const plusOne = (rate) => new Exact(rate).plus(1);
const monthly = (yearly) => yearly.cbrt().sqrt().sqrt();
const inEach = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, x]) => [name, change(x, name)]));

export function ledgerOf(saver, terms = PESOS) {
  const {
    table = "iam-1996",
    sex,
    age,
    retirementAge = 65,
    savings = 0,
    singlePremium = 0,
    monthlyPremium = 0,
  } = saver;
  const { interest, charges, inflation, realReturn, spread, levy = 0, todaysMoney = true } = { ...terms, ...saver };
  const { premiumGrowth = inflation, depositReturn = realReturn, frequency = 12, timing, termYears = Infinity } = saver;
  const months = Math.round(12 * retirementAge) - Math.round(12 * age);
  const [guarantee, prices] = [plusOne(interest), plusOne(inflation)];
  const floored = (shift) => Exact.max(guarantee, plusOne(realReturn).plus(shift).times(prices));
  const credited = { guaranteed: guarantee, low: floored(-spread), projected: floored(0), high: floored(spread) };
  const growth = inEach(credited, monthly);
  const [priceRise, premiumRise] = [todaysMoney ? monthly(prices) : new Exact(1), monthly(plusOne(premiumGrowth))];
  const depositRise = monthly(plusOne(depositReturn).times(prices));
  const {
    adminCharge = 0,
    salesScale,
    monthlyFee = 0,
    fundCharge = 0,
    pauses = [],
    topUps = [],
    lumpSumShare = 0,
    policyYears = 0,
  } = saver;
  const chargeIn = (month) =>
    salesScale
      ? new Exact(adminCharge).plus(
          salesScale.findLast(({ fromYear }) => 12 * fromYear <= month + 12 * policyYears).charge,
        )
      : charges;
  const pure = (gross, month = 0) => new Exact(gross).times(new Exact(1).minus(chargeIn(month))).div(plusOne(levy));
  const [feeRise, leftOfFund] = [monthly(prices), monthly(plusOne(-fundCharge))];
  let [fee, uncharged, isFeeUncovered] = [new Exact(monthlyFee), new Exact(savings).plus(singlePremium), false];

  let funds = inEach(credited, () => pure(singlePremium).plus(savings));
  let [deposit, premium, priceLevel] = [
    new Exact(savings).plus(singlePremium),
    new Exact(monthlyPremium),
    new Exact(1),
  ];
  let [paidIn, firstYears] = [deposit, new Exact(singlePremium)];
  const saving = [];
  for (let month = 0; ; month++) {
    if (month % 12 === 0 || month === months)
      saving.push({ month, paidIn, fund: inEach(funds, (fund) => fund.div(priceLevel)) });
    if (month === months) break;
    const today = Math.round(12 * age) + month;
    const isPaused = pauses.some(
      ({ fromAge, toAge = 999 }) => today >= Math.round(12 * fromAge) && today < Math.round(12 * toAge),
    );
    const due = premium.times(isPaused ? 0 : saver.thirteenthPremium && (month + 1) % 6 === 0 ? 1.5 : 1);
    const extra = priceLevel.times(
      Exact.sum(0, ...topUps.map((each) => (Math.round(12 * each.age) === today ? each.amount : 0))),
    );
    const handed = due.plus(extra);
    paidIn = paidIn.plus(handed.div(priceLevel));
    if (month < 12) firstYears = firstYears.plus(handed.div(monthly(prices).pow(month)));
    const added = Exact.max(0, pure(due, month).minus(fee));
    const addedExtra = extra.times(plusOne(-adminCharge)).div(plusOne(levy));
    funds = inEach(funds, (fund, scenario) =>
      fund.plus(added).plus(addedExtra).times(growth[scenario]).times(leftOfFund),
    );
    isFeeUncovered ||= added.isZero() && due.gt(0);
    [fee, uncharged] = [fee.times(feeRise), uncharged.plus(handed).times(growth.projected)];
    deposit = deposit.plus(handed).times(depositRise);
    [premium, priceLevel] = [premium.times(premiumRise), priceLevel.times(priceRise)];
  }

  const annuitant = lifeOn(table, sex, retirementAge);
  const survivor = saver.survivorSex && lifeOn(table, saver.survivorSex, saver.survivorAge + months / 12);
  const factor = referenceFactor(saver, interest, annuitant, survivor);
  const step = plusOne(saver.escalation ?? 0);
  const incomeAfter = (years) =>
    inEach(funds, (fund, scenario) =>
      fund
        .times(plusOne(-lumpSumShare))
        .div(factor)
        .times(credited[scenario].div(guarantee).times(step).pow(years))
        .div(priceLevel.times(priceRise.pow(12 * years))),
    );

  const { firstAge, q } = publishedRates(table, sex);
  const lastMonth = 12 * (firstAge + Math.min(q.length, q.indexOf(1) + 1 || Infinity)) - annuitant.ageMonths;
  let [balance, payment, made, runsOutAfter] = [deposit, funds.projected.div(factor), 0, null];
  const paymentRise = growth.projected.div(monthly(guarantee));
  for (let month = 0; month < lastMonth && made < frequency * termYears && runsOutAfter === null; month++) {
    if (month % (12 / frequency) === 0 && (month > 0 || timing === "advance")) {
      if (made > 0 && made % frequency === 0) payment = payment.times(step);
      if (balance.lt(payment)) runsOutAfter = month;
      balance = balance.minus(payment);
      made++;
    }
    [balance, payment] = [balance.times(depositRise), payment.times(paymentRise)];
  }
  const alive = chanceOfLiving(annuitant);
  return {
    saving,
    paidIn,
    firstYears,
    fund: saving.at(-1).fund,
    income: incomeAfter(0),
    incomeAfter,
    costShare: new Exact(1).minus(funds.projected.div(uncharged)),
    isFeeUncovered,
    aliveAfter: (years) => alive(12 * years),
    deposit: {
      fund: deposit.div(priceLevel),
      runsOutAge: runsOutAfter === null ? null : (annuitant.ageMonths + runsOutAfter) / 12,
      outliveProbability: runsOutAfter === null ? 0 : alive(runsOutAfter),
    },
  };
}
