import { readFileSync } from "node:fs";
import { compileTables } from "../../worker/insurer/compile.ts";
import { send, warmCpuPerRequest } from "./load.ts";
import { report } from "./report.ts";
import { amount, many, person, post, quote } from "./requests.ts";
import { scriptFrom, serving } from "./workerd.ts";

const EVERY_CHARGE = {
  adminCharge: 0.01,
  levy: 0.006,
  monthlyFee: 150,
  fundCharge: 0.01,
  salesScale: [0.09, 0.03, 0].map((charge, step) => ({ fromYear: 4 * step, charge })),
};

export async function charges(script) {
  const illustration = (more) => (n) =>
    post("illustration", {
      ...person(n),
      table: "iam-1996",
      [n % 2 ? "income" : "monthlyPremium"]: amount(n),
      ...more,
    });
  const warm = (request) => serving(script, (server) => warmCpuPerRequest(server, many(200, request)));
  report("Illustration with every charge, under one table", await warm(illustration(EVERY_CHARGE)), "ms", { under: 1 });
  report("  the same with the sample plan's", await warm(illustration({})), "ms");
}

export async function retirementAge(script) {
  const request = (more) => (n) =>
    post("retirement-age", {
      sex: "female",
      age: 18 + (n % 30),
      table: "iam-1996",
      monthlyPremium: amount(n),
      income: 2 * amount(n),
      ...more,
    });
  const warm = (more) => serving(script, (server) => warmCpuPerRequest(server, many(100, request(more))));
  const schedule = {
    pauses: [{ fromAge: 50, toAge: 52 }],
    topUps: [{ age: 55, amount: 1e6 }],
    thirteenthPremium: true,
  };
  report("Retirement age, under one table", await warm({}), "ms", { under: 3 });
  report("  with every charge and a schedule", await warm({ ...EVERY_CHARGE, ...schedule }), "ms", { under: 3 });
}

/** The Worker itself, with these data in place of the built ones. */
function workerWith(data) {
  const source = readFileSync("worker/index.ts", "utf8").replace(
    /^import built .*/,
    () => `const built = ${JSON.stringify(data)};`,
  );
  return scriptFrom(source.replaceAll('from "./', 'from "./worker/'));
}

export async function tariffs() {
  const today = compileTables("tables");
  // At worst no table is shared with today's catalogue, or with another tariff.
  const saved = many(20, (n) => ({
    name: `tariff-${n}`,
    date: "2026-01-01",
    plans: today.plans.map(({ brand: _, ...plan }) => ({ ...plan, interest: 0.03 + n / 1000 })),
    tables: today.tables.map(({ columns: _, ...table }) => ({ ...table, fixedScale: 0.8 + n / 100 })),
  }));
  const scripts = [today, { ...today, tariffs: saved }].map(workerWith);
  const starts = [[], []];
  for (let n = 0; n < 21; n++)
    for (const [side, script] of scripts.entries())
      starts[side].push(await serving(script, (server) => send(server, quote(n)).then(() => server.startUpMs)));
  report(
    "20 saved tariffs of five tables each add to start-up",
    Math.min(...starts[1]) - Math.min(...starts[0]),
    "ms",
    { under: 10 },
  );
}
