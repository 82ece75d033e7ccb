import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as XLSX from "@e965/xlsx";
import { report } from "./report.ts";
import { many } from "./requests.ts";

const PEAK_MEMORY = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
const sexOf = (n) => (n % 2 ? "M" : "F");
const bornIn = (year, n) => `${1 + (n % 28)}/${1 + (n % 11)}/${year}`;

const book = (count) => [
  ["Póliza", "Sexo", "Fecha de nacimiento", "Renta", "Años garantizados", "Años transcurridos"],
  ...many(count, (n) => [`R-${n}`, sexOf(n), bornIn(1935 + (n % 25), n), 150_000 + 1.25 * n, 5 * (n % 3), n % 10]),
];

export const payroll = (count) => [
  ["Legajo", "Nombre", "Sexo", "Fecha de nacimiento", "Sueldo", "Antigüedad"],
  ...many(count, (n) => [n, `Persona ${n}`, sexOf(n), bornIn(1963 + (n % 41), n), 900_000 + 137.5 * n, n % 5]),
];

export const annuitants = (count) => [
  ["Póliza", "Sexo", "Nacimiento", "Inicio", "Renta", "Sexo cónyuge", "Nacimiento cónyuge", "Reversión"],
  ...many(count, (n) => [
    ...[`R-${n}`, sexOf(n), bornIn(1935 + (n % 29), n), bornIn(2005 + (n % 20), 3 * n), 150_000 + 1.25 * n],
    ...(n % 3 ? ["", "", ""] : [sexOf(n + 1), bornIn(1940 + (n % 29), n + 5), "70%"]),
  ]),
];

export const asText = (rows) => rows.map((cells) => cells.join(";")).join("\n");

function asWorkbook(rows) {
  const workbook = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(rows, { dense: true }), "Datos");
  return XLSX.write(workbook, { type: "buffer", bookType: "xlsx", compression: true, bookSST: true });
}

/** The packaged command, from start to exit: the best time and the highest resident memory of two runs. */
export function rows() {
  spawnSync(process.execPath, ["worker/cli/build/package.ts"]);
  const folder = mkdtempSync(join(tmpdir(), "vitalicia-rows-"));
  const run = (route, sheet, from, to, ...options) => {
    const [input, output] = [join(folder, `in.${from}`), join(folder, `out.${to}`)];
    writeFileSync(input, (from === "csv" ? asText : asWorkbook)(sheet));
    const runs = many(2, () => {
      const start = performance.now();
      const command = ["--import", PEAK_MEMORY, "dist/cli.js", route, "--rows", input, "--out", output, ...options];
      const { status, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
      if (status !== 0) throw new Error(stderr);
      return [(performance.now() - start) / 1000, Number(stderr.trim().split("\n").at(-1)) / 1024];
    });
    return { seconds: Math.min(runs[0][0], runs[1][0]), megabytes: Math.max(runs[0][1], runs[1][1]) };
  };
  const reportRun = (name, { seconds, megabytes }) => {
    report(name, seconds, "s", { under: 10 });
    report("  its memory", megabytes, "MB", { under: 500 });
  };
  for (const route of ["annuity-price", "annuity-reserve"]) {
    const [few, lots] = [10_000, 100_000].map((count) => run(route, book(count), "csv", "csv", "--ignore-others"));
    reportRun(`100,000 rows of ${route}, CSV to CSV`, lots);
    report("  against 10,000", lots.seconds / few.seconds, "times", { under: 12 });
  }
  reportRun("100,000 reserves, workbook to CSV", run("annuity-reserve", book(100_000), "xlsx", "csv"));
  reportRun("100,000 reserves, workbook to workbook", run("annuity-reserve", book(100_000), "xlsx", "xlsx"));
  const group = (count, format) => run("group-quote", payroll(count), format, format, "--employer-rate", "3%");
  report("A group of 10,000, CSV to CSV", group(10_000, "csv").seconds, "s", { under: 3 });
  report("  workbook to workbook", group(10_000, "xlsx").seconds, "s", { under: 3 });
  reportRun("A group of 100,000, CSV to CSV", group(100_000, "csv"));
  reportRun("A group of 100,000, workbook to workbook", group(100_000, "xlsx"));
  const valuation = (count) =>
    run("book-valuation", annuitants(count), "csv", "csv", "--valuation-date", "2026-12-31", "--table", "iam-1996");
  const [small, large] = [10_000, 100_000].map((count) => valuation(count));
  reportRun("A book of 100,000, CSV to CSV", large);
  report("  against 10,000", large.seconds / small.seconds, "times", { under: 12 });
  rmSync(folder, { recursive: true });
}
