// A Worker that repeats one piece of the engine, too quick to time through a request of its own.

import { annuityFactor } from "../../worker/engine/actuarial/annuity.ts";
import { commutationColumns } from "../../worker/engine/actuarial/life-table.ts";
import { MONTHLY_FOR_LIFE } from "../../worker/engine/actuarial/terms.ts";
import { yieldCurve } from "../../worker/engine/actuarial/yield-curve.ts";
import built from "../../worker/generated/columns.json" with { type: "json" };

const [plan] = built.plans;
const { columns } = built.tables.find(({ id }) => id === plan.defaultTables.annuity[0]);
const [male, female] = [columns.male[0], columns.female[0]];

function annuities({ survivorShare = 0, curve, ...options }) {
  return Array.from({ length: 16 }, (_, index) => ({
    terms: { ...MONTHLY_FOR_LIFE, survivorShare, ...options },
    interest: plan.interest,
    curve,
    annuitant: { columns: male, ageMonths: 12 * (57 + index) },
    survivor: survivorShare ? { columns: female, ageMonths: 12 * (55 + index) } : null,
  }));
}

function factorWith(options) {
  const cases = annuities(options);
  return (n) => annuityFactor(cases[n % 16]);
}

const SPOT_RATES = Array.from({ length: 120 }, (_, year) => 0.03 + 0.015 / (1 + year));
const STEPS = {
  life: factorWith({}),
  joint: factorWith({ survivorShare: 0.7 }),
  stepped: factorWith({ escalation: 0.03 }),
  steppedJoint: factorWith({ escalation: 0.03, survivorShare: 0.7, guaranteeYears: 10 }),
  curve: factorWith({ curve: yieldCurve(SPOT_RATES, 0) }),
  refund: factorWith({ refunded: "price" }),
  discounts: (n) => yieldCurve(SPOT_RATES, n * 1e-7).discounts[n % 64],
  columns: (n) => commutationColumns(male, 0.01 + n * 1e-7).N[n % 64],
};

export default {
  fetch(request) {
    const [, name, times] = new URL(request.url).pathname.split("/");
    return new Response(String(sumOf(STEPS[name], Number(times))));
  },
};

/** The sum is returned so that the compiler cannot drop the work. */
function sumOf(step, times) {
  let sum = 0;
  for (let n = 0; n < times; n++) sum += step(n);
  return sum;
}
