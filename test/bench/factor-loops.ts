// A Worker that repeats one piece of the engine, too quick to time through a request of its own.

import built from "../../tables/generated/columns.json" with { type: "json" };
import { annuityFactor, MONTHLY_FOR_LIFE } from "../../worker/engine/actuarial/annuity.ts";
import { commutationColumns } from "../../worker/engine/actuarial/life-table.ts";

const [plan] = built.plans;
const { columns } = built.tables.find(({ id }) => id === plan.defaultTables.annuity[0]);
const [male, female] = [columns.male[0], columns.female[0]];

function annuities(survivorShare) {
  return Array.from({ length: 16 }, (_, index) => ({
    terms: { ...MONTHLY_FOR_LIFE, survivorShare },
    interest: plan.interest,
    annuitant: { columns: male, ageMonths: 12 * (57 + index) },
    survivor: survivorShare ? { columns: female, ageMonths: 12 * (55 + index) } : null,
  }));
}

const [single, joint] = [annuities(0), annuities(0.7)];
const STEPS = {
  life: (n) => annuityFactor(single[n % 16]),
  joint: (n) => annuityFactor(joint[n % 16]),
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
