import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { MAX_FILE_BYTES } from "../../worker/files/mortality-tables/index.ts";
import { report } from "./report.ts";

const YEARS = Array.from({ length: 100 }, (_, index) => 1921 + index);
const LEVELS = { Males: 1, Females: 0.6, Total: 0.8 };
const FUNCTIONS = ["mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex"];
const PEAK_MEMORY = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

/** Each age from 0 to 110, with its functions. */
function lifeTable(year, level, digits) {
  let alive = 1e5;
  return Array.from({ length: 111 }, (_, age) => {
    const force = 0.0002 + 0.00003 * level * Math.exp((1920 - year) / 200) * 1.1 ** age;
    const q = age === 110 ? 1 : 1 - Math.exp(-force);
    const row = [force, q, 0.5, alive, alive * q, alive * (1 - q / 2), alive / (force + 0.01), 1 / (force + 0.01)];
    alive *= 1 - q;
    return [age, ...row.map((value) => Number(value.toPrecision(digits)))];
  });
}

function longText(digits, line) {
  const rows = YEARS.flatMap((year) =>
    Object.entries(LEVELS).flatMap(([sex, level]) => lifeTable(year, level, digits).map((row) => [year, sex, ...row])),
  );
  return [["Year", "Sex", "Age", ...FUNCTIONS], ...rows].map(line).join("\n");
}

function sheetForEachYear(bookType, digits, functions = FUNCTIONS) {
  const book = utils.book_new();
  const groups = Object.keys(LEVELS).flatMap((sex) => [sex, ...functions.map(() => null)]);
  const headings = Object.keys(LEVELS).flatMap(() => ["age", ...functions]);
  for (const year of YEARS) {
    const tables = Object.values(LEVELS).map((level) => lifeTable(year, level, digits));
    const rows = tables[0].map((_, age) => tables.flatMap((table) => table[age].slice(0, functions.length + 1)));
    utils.book_append_sheet(book, utils.aoa_to_sheet([groups, headings, ...rows]), String(year));
  }
  return write(book, { type: "buffer", bookType, compression: true });
}

// Each has as many digits and columns as bring it nearest to the limit.
const FILES = {
  "aligned text": () => longText(8, (row) => row.map((cell) => String(cell).padStart(13)).join(" ")),
  "quoted CSV": () => longText(14, (row) => row.map((cell) => `"${String(cell).replace(".", ",")}"`).join(",")),
  ".xlsx": () => sheetForEachYear("xlsx", 9),
  ".xls": () => sheetForEachYear("xls", 6, FUNCTIONS.slice(0, -1)),
  ".ods": () => sheetForEachYear("ods", 6, FUNCTIONS.slice(0, -2)),
};

const rows = (xml) => `<sheetData>${xml}</sheetData>`;
const oneCell = (words) => rows(`<row><c t="inlineStr"><is><t>${words}</t></is></c></row>`);
// Each is a sheet of one piece, repeated to the limit of 50 MB or to just under that of 2.2 million marks.
const PACKED = {
  "49 MB of cells": [320_000, `<row>${"<c><v>1</v></c>".repeat(10)}</row>`, rows],
  "ages and rates": [195_000, "<row><c><v>65</v></c><c><v>0.01</v></c></row>", rows],
  "wide rows": [4_900, `<row>${"<c><v>1.5</v></c>".repeat(100)}</row>`, rows],
  "empty cells": [19_000, `<row>${"<c/>".repeat(100)}</row>`, rows],
  "long texts": [205_000, `<row><c t="str"><v>${"word ".repeat(26)}</v></c></row>`, rows],
  "one text": [49_000_000, "a", oneCell],
  escapes: [530_000, "&amp;", oneCell],
};

function packed(sheet) {
  const parts = {
    "xl/workbook.xml": '<workbook><sheets><sheet name="T" sheetId="1" r:id="r"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="r" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet1.xml"/></Relationships>',
    "xl/worksheets/sheet1.xml": `<worksheet>${sheet}</worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

function listing(path) {
  const start = performance.now();
  const args = ["--import", PEAK_MEMORY, "worker/cli/main.ts", "table", "list", path];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  return {
    stdout,
    stderr,
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(/\d+\n$/.exec(stderr)) / 1024,
  };
}

/** The real command, from its start to its exit, on a hundred years of tables for three sexes. */
export function tableFiles() {
  const folder = mkdtempSync(join(tmpdir(), "vitalicia-"));
  try {
    for (const [name, make] of Object.entries(FILES)) {
      const [path, content] = [join(folder, "tables"), Buffer.from(make())];
      writeFileSync(path, content);
      const runs = Array.from({ length: 3 }, () => {
        const run = listing(path);
        if (run.stdout.match(/--(year|sheet) /g)?.length !== YEARS.length)
          throw new Error(`${name}, ${content.length} bytes: ${run.stderr}`);
        return run;
      });
      const size = ((5 * content.length) / MAX_FILE_BYTES).toFixed(1);
      report(`Listing 100 years of tables: ${size} MB of ${name}`, Math.min(...runs.map((run) => run.seconds)), "s", {
        under: 3,
      });
      report("  its peak memory", Math.max(...runs.map((run) => run.megabytes)), "MB", { under: 500 });
    }
    const runs = Object.values(PACKED).map(([count, piece, around]) => {
      const path = join(folder, "packed");
      writeFileSync(path, packed(around(piece.repeat(count))));
      return listing(path);
    });
    report(
      "The slowest of seven workbooks packed with XML, read or refused",
      Math.max(...runs.map((run) => run.seconds)),
      "s",
      { under: 3 },
    );
    report("  their peak memory", Math.max(...runs.map((run) => run.megabytes)), "MB", { under: 500 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
