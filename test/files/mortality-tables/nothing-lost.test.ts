import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readTableFile } from "../../../worker/files/mortality-tables/index.ts";
import { FileError } from "../../../worker/files/sheets/index.ts";
import { fall, heavier, some, workbook } from "../../support/publishers.ts";
import { AGES, bytesOf, csv, rate, survivors } from "../../support/table-samples.ts";

const settings = { numRuns: 4 * Number(process.env.FUZZ_RUNS ?? 150), seed: Number(process.env.FUZZ_SEED ?? 1) };

/** Files that are read with no warning of an unread column. Each is its heading rows and its cells at an age. */
const READABLE = [
  [[["age", "qx"]], (age) => [rate("male", age)]],
  [[["Edad", "Varones", "Mujeres"]], (age) => [rate("male", age), rate("female", age)]],
  [[["x", "lx"]], (age) => [survivors("male", age).toFixed(4)]],
  [[["x", "M", "F"]], (age) => [rate("male", age, 3), rate("female", age, 3)]],
  [[["age", "male", "male improvement"]], (age) => [rate("male", age), fall(age)]],
  [[["age", "year", "mx", "qx", "lx", "dx", "ex"]], (age) => [2020, ...some("mqlde", "female", age)]],
  [[["attained age", "Duration 0", "Durations 1+"]], (age) => [rate("female", age), rate("male", age)]],
  [
    [
      ["", "Men", "", "Women", ""],
      ["x", "lx", "qx", "lx", "qx"],
    ],
    (age) => [...some("lq", "male", age), ...some("lq", "female", age)],
  ],
];

const VALUES = {
  rates: (age) => heavier("male", age),
  perMille: (age) => heavier("female", age, 3),
  survivors: (age) => (1e5 * 0.95 ** (age - 20)).toFixed(2),
  survival: (age) => (1 - heavier("male", age)).toFixed(6),
  scale: (age) => (0.03 - age / 9000).toFixed(5),
  trend: (age) => (age / 9000 - 0.03).toFixed(5),
  factors: (age) => (0.7 + age / 400).toFixed(4),
  counts: (age) => (age * 7919) % 1000,
  constant: () => 3,
  zeros: () => 0,
  sparse: (age) => (age === 64 ? 0.5 : ""),
};

// These headings leave out the columns derived from the rates, such as dx and ex, which the last test covers.
const word = fc.oneof(
  fc.constantFrom(
    ...[
      "male",
      "female",
      "Männer",
      "M",
      "F",
      "total",
      "unisex",
      "qx",
      "qy",
      "lx",
      "px",
      "rate",
      "mortality",
      "probability",
    ],
    ...["improvement", "AAx", "λ", "trend", "factor", "basic", "loaded", "2021", "%", "por mil", "lapse", "central"],
    ...["exposure", "population", "notes", "year", "sex", "smoker", "ultimate", "1"],
  ),
  fc.stringMatching(/^[a-z]{4,8}$/),
);
const heading = fc.array(word, { maxLength: 3 }).map((words) => words.join(" "));

/** Inserts a column at index `place`, or last, and reports whether it was refused, named in a warning, used or lost. */
async function fateOf([headings, cellsAt], place, label, valueAt, format) {
  const at = Math.min(place, headings[0].length);
  const lowest = headings.length - 1;
  const fileWith = (cellAt) => {
    const rows = [
      ...headings.map((row, level) => row.toSpliced(at, 0, level === lowest ? label : "")),
      ...AGES.map((age) => [age, ...cellsAt(age)].toSpliced(at, 0, cellAt(age))),
    ];
    return bytesOf(format === "csv" ? csv(rows, ";") : workbook({ Sheet1: rows }, format));
  };
  const outcomeOf = (cellAt) =>
    readTableFile(fileWith(cellAt), { baseYear: 2020 }).catch((error) => {
      if (!(error instanceof FileError)) throw error;
    });
  const outcome = await outcomeOf(valueAt);
  if (!outcome) return "refused";
  const naming = outcome.warnings.filter(({ code }) =>
    ["column_ignored", "improvement_lost", "ultimate_only"].includes(code),
  );
  if (naming.some(({ message }) => new RegExp(`(olumns?|,) ${at + 1}\\b`).test(message.en))) return "named";
  // A column is used if the table depends on it.
  const other = await outcomeOf((age) => (age === 64 ? (0.999 * valueAt(age) + 0.0001).toFixed(7) : valueAt(age)));
  return JSON.stringify(other?.table) === JSON.stringify(outcome.table) ? "lost" : "used";
}

const additions = [fc.constantFrom(...READABLE), fc.nat(8)];
const format = fc.oneof({ arbitrary: fc.constant("csv"), weight: 9 }, fc.constantFrom("xlsx", "xls", "ods"));

test("any column of numbers added to a readable file is used, named or refused", { timeout: 0 }, async () => {
  const fates = new Set();
  await fc.assert(
    fc.asyncProperty(
      ...additions,
      heading,
      fc.constantFrom(...Object.keys(VALUES)),
      format,
      async (file, place, label, kind, as) => {
        const fate = await fateOf(file, place, label, VALUES[kind], as);
        fates.add(fate);
        expect(fate).not.toBe("lost");
      },
    ),
    settings,
  );
  expect([...fates].sort()).toEqual(["named", "refused", "used"]);
});

test("nor do rates or a scale hide under the heading of a derived function", { timeout: 0 }, () =>
  fc.assert(
    fc.asyncProperty(
      ...additions,
      fc.constantFrom("dx", "Lx", "Tx", "ex", "ax", "Sx", "Rx", "Nx", "e", "deaths", "life expectancy"),
      fc.constantFrom("rates", "scale", "trend"),
      async (file, place, label, kind) => {
        expect(await fateOf(file, place, label, VALUES[kind], "csv")).not.toBe("lost");
      },
    ),
    { ...settings, numRuns: settings.numRuns / 4 },
  ),
);
