// `npm run bench` takes every measure; `npm run bench -- factors size` takes those named.
import { cpus } from "node:os";
import { firstQuote, throughput } from "./against-constant.ts";
import { book } from "./book.ts";
import { costs, factors, million, scaling, simulations, size, statements } from "./measures.ts";
import { page } from "./page.ts";
import { proposals } from "./proposals.ts";
import { rows } from "./rows.ts";
import { tableFiles } from "./table-files.ts";
import { charges, retirementAge, tariffs } from "./tariffs.ts";
import { deployableScript, runtimeVersion } from "./workerd.ts";
import { worst } from "./worst.ts";

const MEASURES = {
  size,
  factors,
  throughput,
  "first-quote": firstQuote,
  charges,
  "retirement-age": retirementAge,
  tariffs,
  proposals,
  page,
  statements,
  simulations,
  scaling,
  costs,
  worst,
  million,
  rows,
  book,
  "table-files": tableFiles,
};

const asked = process.argv.slice(2);
if (!asked.every((name) => Object.hasOwn(MEASURES, name))) {
  console.error(`Name some of these measures, or none for all: ${Object.keys(MEASURES).join(", ")}`);
  process.exit(2);
}

console.log(`${runtimeVersion()} on ${cpus().length} × ${cpus()[0].model}\n`);
const script = deployableScript();
for (const name of asked.length > 0 ? asked : Object.keys(MEASURES)) await MEASURES[name](script);
