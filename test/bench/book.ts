import { builtData } from "../../worker/cli/engine.ts";
import { createEngine, localCalculations } from "../../worker/engine/index.ts";
import { bySex, plainValuation } from "../engine/calculations/book-plain-sum.ts";
import { report } from "./report.ts";
import { many } from "./requests.ts";

const COUNT = 10_000;
const DAY = "2026-12-31";

const dayIn = (year, n) => new Date(Date.UTC(year, 0, 1 + (n % 365))).toISOString().slice(0, 10);

function bestOfThree(run) {
  const times = many(3, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return Math.min(...times);
}

/** The valuation alone, with its cash flows and sensitivities, against the plain sum of the tests. */
export function book() {
  const policies = many(COUNT, (n) => ({
    id: n,
    sex: n % 2 ? "male" : "female",
    birthDate: dayIn(1935 + (n % 29), n),
    startDate: dayIn(2005 + (n % 20), 7 * n),
    income: 150_000 + 1.25 * n,
    ...(n % 3 === 0 && { survivorSex: "female", survivorBirthDate: dayIn(1940 + (n % 29), n), survivorShare: 0.7 }),
  }));
  const engine = createEngine(builtData, localCalculations);
  const job = engine.calculations.bookValuation.prepare({ valuationDate: DAY, table: "iam-1996", policies });
  const { rates } = engine.contextOf({}).tables.get("iam-1996");
  const ours = bestOfThree(() => job.run());
  const plain = bestOfThree(() => plainValuation(policies, DAY, [0.04], bySex(rates)));
  report("Valuing one policy of a book", (1000 * ours) / COUNT, "µs");
  report("  against the plain sum", plain / ours, "times faster", { atLeast: 10 });
}
