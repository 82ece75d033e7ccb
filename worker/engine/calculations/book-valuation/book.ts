import { type Discounting, yieldCurve } from "../../actuarial/yield-curve.ts";
import { type Basis, columnsOn } from "../../mortality/basis.ts";
import { ZERO } from "../../values/money.ts";
import type { Label, Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import type { CommonFields } from "../calculation.ts";
import { byCohort } from "./cohorts.ts";
import { Diary, type Flow, worthOf } from "./diary.ts";
import { experienceOf } from "./experience.ts";
import { AS_THEY_STAND, type Book, type CashFlow, type PolicyFigures } from "./figures.ts";
import type { BookFields } from "./policies.ts";
import { enter, standingOn } from "./policy.ts";

const ONE_POINT = 0.01;
const LONGER_LIVES = 0.9;

const RESERVE = text("Reserve", "Reserva matemática");
const TOTAL = text("Reserve of the book", "Reserva de la cartera");
const DURATION = text("Duration, in years", "Duración, en años");
const INTEREST_DOWN = text("With one point less of interest", "Con un punto menos de interés");
const INTEREST_UP = text("With one point more of interest", "Con un punto más de interés");
const LIGHTER = text("With 10% lower death rates", "Con una mortalidad 10 % menor");

/** Values every policy under one table. `onPolicy` is told of each, for a caller that shows progress. */
export function valueBook(fields: BookFields & CommonFields, basis: Basis, notes: Notes, onPolicy: () => void): Book {
  const lighter = { ...basis, mortalityScale: LONGER_LIVES * basis.mortalityScale };
  const [columnsOf, lighterColumnsOf] = [basis, lighter].map((each) => byCohort(each, columnsOn));
  const [diary, lighterDiary] = [new Diary(basis), new Diary(basis)];
  let total = ZERO;
  const policies = fields.policies.map((policy): PolicyFigures => {
    const { id, income, startDate } = policy;
    onPolicy();
    if (startDate > fields.valuationDate) return { id, status: "not_started", reserve: null };
    const { explain } = notes.under(id);
    const standing = standingOn(fields.valuationDate, policy);
    const { factor, refund: R } = enter(standing, columnsOf, diary, explain);
    enter(standing, lighterColumnsOf, lighterDiary);
    const exact = income.times(factor).plus(R);
    explain?.(RESERVE, `reserve = income * factor${R ? " + R" : ""}`, { income, factor, ...(R > 0 && { R }) }, exact);
    const reserve = notes.cents(exact);
    total = total.plus(reserve);
    return { id, status: factor + R > 0 ? "in_payment" : "ended", reserve };
  });
  notes.explain?.(TOTAL, "total = Σ reserve", { n: policies.length }, total);

  const flows = diary.flows();
  const stressed = (label: Label, stressedFlows: readonly Flow[], discounting: Discounting): string => {
    const worth = worthOf(stressedFlows, discounting);
    notes.explain?.(label, "total = Σ expected * v(t)", discounting.curve ? {} : { i: discounting.interest }, worth);
    return notes.centsOfDouble(worth);
  };
  return {
    totals: {
      inPayment: policies.filter(({ status }) => status === "in_payment").length,
      reserve: notes.cents(total),
      duration: durationOf(flows, notes),
    },
    note: AS_THEY_STAND[fields.lang],
    sensitivities: {
      interestDown: stressed(INTEREST_DOWN, flows, shifted(basis, -ONE_POINT)),
      interestUp: stressed(INTEREST_UP, flows, shifted(basis, ONE_POINT)),
      longerLives: stressed(LIGHTER, lighterDiary.flows(), basis),
    },
    experience: fields.experienceFrom ? experienceOf(fields, columnsOf, notes.explain) : null,
    cashFlows: byYear(flows, notes),
    policies,
  };
}

function shifted({ interest, curve }: Discounting, by: number): Discounting {
  return {
    interest: interest + by,
    curve:
      curve &&
      yieldCurve(
        curve.spotRates.map((rate) => rate + by),
        0,
      ),
  };
}

function durationOf(flows: readonly Flow[], { explain }: Notes): number | null {
  const worth = flows.reduce((sum, { presentValue }) => sum + presentValue, 0);
  if (worth === 0) return null;
  const duration = flows.reduce((sum, { years, presentValue }) => sum + years * presentValue, 0) / worth;
  explain?.(DURATION, "duration = Σ t * expected * v(t) / total", { total: worth }, duration);
  return duration;
}

function byYear(flows: readonly Flow[], notes: Notes): CashFlow[] {
  const sums: { payments: number; presentValue: number }[] = [];
  for (const { years, amount, presentValue } of flows) {
    const year = Math.max(1, Math.ceil(years));
    while (sums.length < year) sums.push({ payments: 0, presentValue: 0 });
    sums[year - 1].payments += amount;
    sums[year - 1].presentValue += presentValue;
  }
  return sums.map(({ payments, presentValue }, index) => ({
    year: index + 1,
    payments: notes.centsOfDouble(payments),
    presentValue: notes.centsOfDouble(presentValue),
  }));
}
