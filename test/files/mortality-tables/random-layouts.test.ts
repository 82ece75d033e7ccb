import * as fc from "fast-check";
import { expect, test } from "vitest";
import { listTables, openTableFile, readTable } from "../../../worker/files/mortality-tables/index.ts";
import { FileError, outcomeOf } from "../../../worker/files/sheets/index.ts";
import { bytesOf, csv } from "../../support/table-samples.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 600);
const SEED = Number(process.env.FUZZ_SEED ?? 28);
const oneOf = fc.constantFrom;
const upTo = (max) => fc.integer({ min: 0, max });
const columnName = (position) => String.fromCharCode(65 + position);

const SEX_WORDS = [
  ["Hombres", "Mujeres"],
  ["male", "female"],
  ["H", "M"],
  ["M", "F"],
  ["TB_MAS", "TB_FEM"],
  ["qx_m", "qx_f"],
  ["Männer", "Frauen"],
];

const table = fc.record({
  sexes: oneOf(["male"], ["female"], ["male", "female"], ["female", "male"], ["unisex"]),
  firstAge: oneOf(0, 15, 20, 20, 40),
  lastAge: oneOf(100, 110, 110),
  words: oneOf(...SEX_WORDS),
  sexIn: oneOf("heading", "title", "group"),
  ageHeading: oneOf("Edad", "age", "x", "Edad", "", "Años"),
  agesOn: oneOf("left", "left", "left", "left", "left", "right"),
  hasTitle: fc.boolean(),
  down: oneOf(0, 0, 1, 2, 7),
  gap: upTo(2),
});
const sheet = fc.record({
  bands: fc.array(fc.array(table, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 }),
  isUniform: fc.boolean(),
  margin: upTo(1),
});

/** Gompertz rates. Each column of a sheet has its own level, so that its rates tell which column was read. */
function ratesOf({ firstAge, lastAge }, number, sex) {
  const level = { male: 3e-5, female: 1.5e-5, unisex: 2.2e-5 }[sex] * (1 + number / 37);
  const rateAt = (age) => (age === lastAge ? 1 : Number((1 - Math.exp(-level * 1.1 ** age)).toFixed(7)));
  return { firstAge, q: Array.from({ length: lastAge - firstAge + 1 }, (_, index) => rateAt(firstAge + index)) };
}

/** One table's rows, with the columns that it truly holds. */
function written(spec, number) {
  const { sexes, words, sexIn, ageHeading, agesOn, hasTitle } = spec;
  const columns = sexes.map((sex) => ({ sex, rates: ratesOf(spec, number, sex) }));
  const isLone = sexes.length === 1;
  const wordFor = (sex) => (sex === "unisex" ? "" : (isLone ? SEX_WORDS[number % 2] : words)[Number(sex === "female")]);
  const inTitle = isLone && sexIn === "title" ? wordFor(sexes[0]) : "";
  const title = [hasTitle && `Tabla ${"ALFA BETA GAMA DELTA EPSILON ZETA".split(" ")[number]}`, inTitle]
    .filter(Boolean)
    .join(" ");
  const row = (age, cells) => (agesOn === "left" ? [age, ...cells] : [...cells, age]);
  const said = sexes.map((sex) => (inTitle ? "" : wordFor(sex)));
  const headings =
    sexIn === "group"
      ? [
          row("", said),
          row(
            ageHeading,
            sexes.map(() => "qx"),
          ),
        ]
      : [
          row(
            ageHeading,
            said.map((word) => word || "qx"),
          ),
        ];
  const body = columns[0].rates.q.map((_, index) =>
    row(
      spec.firstAge + index,
      columns.map(({ rates }) => rates.q[index].toFixed(7)),
    ),
  );
  return { columns, rows: [[title], ...headings, ...body], bodyAt: 1 + headings.length };
}

function laidOut({ bands, isUniform, margin }) {
  const [rows, known] = [[], []];
  let number = 0;
  for (const band of bands) {
    const top = rows.length;
    let left = margin;
    for (const own of band) {
      // Most publishers keep to one style on a sheet.
      const { words, sexIn, ageHeading, agesOn, hasTitle } = isUniform ? bands[0][0] : own;
      const spec = { ...own, words, sexIn, ageHeading, agesOn, hasTitle };
      const { columns, rows: cells, bodyAt } = written(spec, number++);
      for (const [index, row] of cells.entries()) {
        rows[top + spec.down + index] ??= [];
        for (const [at, cell] of row.entries()) rows[top + spec.down + index][left + at] = cell;
      }
      const range = (at) =>
        `${columnName(left + at)}${top + spec.down + bodyAt + 1}:${columnName(left + at)}${top + spec.down + cells.length}`;
      const isLeft = spec.agesOn === "left";
      known.push(
        ...columns.map((column, at) => ({
          ...column,
          ageCells: range(isLeft ? 0 : columns.length),
          cells: range(at + Number(isLeft)),
        })),
      );
      left += columns.length + 1 + spec.gap;
    }
    rows.push([]);
  }
  return {
    file: csv(
      Array.from(rows, (row = []) => Array.from(row, (cell = "") => cell)),
      ";",
    ),
    known,
  };
}

const layouts = await fc.sample(sheet, { numRuns: RUNS, seed: SEED, unbiased: true });

test("a table laid out at random is read right, refused or in doubt, and never wrong in silence", async () => {
  const counts = { right: 0, doubtful: 0, refused: 0, wrongButDoubtful: 0 };
  for (const layout of layouts) {
    const { file, known } = laidOut(layout);
    const contents = await openTableFile(bytesOf(file));
    const choices = listTables(contents).map(({ number }) => ({ pick: [number] }));
    for (const options of choices.length > 1 ? choices : [{}]) {
      const outcome = outcomeOf(() => readTable(contents, options));
      if (outcome instanceof FileError) {
        counts.refused++;
        continue;
      }
      const isRight = outcome.columns.every(({ sex }) =>
        known.some(
          (column) => column.sex === sex && JSON.stringify(column.rates) === JSON.stringify(outcome.table[sex]),
        ),
      );
      const said = outcome.columns.map(({ inWords }) => inWords.en).join("\n");
      // A person settles this doubt by naming the sex alone, so it excuses no wrong rates.
      const isOnlyUnstated = outcome.doubts.every(({ message }) => message.en.includes("state no sex"));
      const hasKnownRates = known.some(({ rates }) => JSON.stringify(rates) === JSON.stringify(outcome.table.unisex));
      if (outcome.doubts.length > 0 && isOnlyUnstated)
        expect(hasKnownRates, `${said}\n${JSON.stringify(layout)}`).toBe(true);
      if (outcome.doubts.length === 0) expect(isRight, `${said}\n${JSON.stringify(layout)}`).toBe(true);
      counts[outcome.doubts.length > 0 ? "doubtful" : "right"]++;
      if (!isRight) counts.wrongButDoubtful++;
    }
  }
  if (process.env.FUZZ_RUNS) console.log(counts);
  // Doubting or refusing everything would also pass, and would be no use.
  expect(counts.right).toBeGreaterThan(counts.doubtful + counts.refused);
}, 600_000);

test("naming its cells reads any table right, whatever the layout", async () => {
  for (const layout of layouts.slice(0, RUNS / 4)) {
    const { file, known } = laidOut(layout);
    const contents = await openTableFile(bytesOf(file));
    for (const { sex, rates, ageCells, cells } of known) {
      const { table, doubts, columns } = readTable(contents, { ageCells, [`${sex}Cells`]: cells });
      expect({ table, doubts, columns }).toMatchObject({
        table: { [sex]: rates },
        doubts: [],
        columns: [{ ageCells, cells }],
      });
    }
  }
}, 600_000);
