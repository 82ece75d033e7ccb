import { describe, expect, test } from "vitest";
import { readScaleFile } from "../../../worker/files/mortality-tables/index.ts";
import {
  AGES,
  bytesOf,
  CLEAN,
  csv,
  male,
  men,
  read,
  refusalOf,
  rowsOf,
  societyRows,
} from "../../support/table-samples.ts";

const ultimate = (age) => male.q[age - 20];
/** The rate in the year `years` after selection at `age`. */
const selectRate = (age, years) => Number((ultimate(age + years) * [0.5, 0.8][years]).toFixed(7));
const ISSUE_AGES = AGES.slice(0, 61);
const rowAt = (age) => [selectRate(age, 0), selectRate(age, 1)];
const select = { firstAge: 20, q: ISSUE_AGES.map(rowAt) };
const byIssue = rowsOf(
  (age) => [...(age <= 80 ? rowAt(age) : ["", ""]), ultimate(age + 2), age + 2],
  AGES.slice(0, -2),
);
const byAttained = rowsOf((age) => [
  age <= 80 ? selectRate(age, 0) : "",
  age > 20 && age <= 81 ? selectRate(age - 1, 1) : "",
  ultimate(age),
]);
const fromTwentyTwo = { firstAge: 22, q: male.q.slice(2) };

const nested = (type, axis, keys, rows) =>
  `<Table><MetaData><AxisDef><AxisName>Age</AxisName></AxisDef><AxisDef><AxisName>${axis}</AxisName></AxisDef></MetaData><Values>${rows
    .map(
      ([age, ...values]) =>
        `<Axis t="${age}"><Axis>${values.map((value, at) => `<Y t="${keys[at]}">${value}</Y>`).join("")}</Axis></Axis>`,
    )
    .join("")}</Values></Table>`.replace(
    /^/,
    `<XTbML><ContentClassification><ContentType>${type}</ContentType><TableName>Male</TableName></ContentClassification>`,
  );
const plain = `<Table><MetaData><AxisDef><AxisName>Age</AxisName></AxisDef></MetaData><Values><Axis>${men()
  .map(([age, q]) => `<Y t="${age}">${q}</Y>`)
  .join("")}</Axis></Values></Table>`;

describe("--select", () => {
  test.each([
    ["by age of selection", csv([["[x]", "q[x]", "q[x]+1", "qx+2", "x+2"], ...byIssue]), fromTwentyTwo],
    ["by duration", csv([["Issue age", 1, 2, "Ultimate", "Attained age"], ...byIssue]), fromTwentyTwo],
    ["by attained age", csv([["x", "q[x]", "q[x-1]+1", "qx"], ...byAttained]), male],
    ["in the British way", csv([["Age", "Duration 0", "Duration 1", "Durations 2+"], ...byAttained]), male],
    [
      "in XTbML",
      `${nested("Insured Lives Mortality", "Duration", [1, 2], rowsOf(rowAt, ISSUE_AGES))}${plain}</XTbML>`,
      male,
    ],
    [
      "in the Society's CSV",
      csv(
        societyRows([
          { axes: ["Age", "Duration"], rows: rowsOf(rowAt, ISSUE_AGES) },
          { axes: ["Age"], rows: men() },
        ]),
      ),
      male,
    ],
  ])("keeps the select rates of a table %s, which without it gives its ultimate ones", async (_, file, column) => {
    const { table: found } = await read(file);
    const sex = ["male", "female", "unisex"].find((name) => name in found);
    const [kept, dropped] = [await read(file, { select: true, sex }), await read(file, { sex })];
    const only = ({ table }) => table[sex];
    expect([only(kept), kept.codes]).toEqual([{ ...column, select }, []]);
    expect([only(dropped), dropped.codes]).toEqual([column, ["ultimate_only"]]);
  });

  test("takes named cells as each year's rates and then the ultimate ones", async () => {
    const { table } = await read(csv(byIssue), { select: true, ageCells: "A:A", maleCells: "B:D" });
    expect(table).toEqual({ male: { ...fromTwentyTwo, select } });
  });

  test.each([
    [CLEAN, /no select ones/],
    [csv([["Issue age", 1, 5, "Ultimate", "Attained age"], ...byIssue]), /not one for each year/],
    [
      csv([
        ["Issue age", 1, 2, "Ultimate", "Attained age"],
        ...byIssue.map(([age, , , ...rest]) => [age, 0.5, 0.8, ...rest]),
      ]),
      /far from the ultimate/,
    ],
  ])("refuses what is no select table: %#", async (file, reason) => {
    expect((await refusalOf(file, { select: true })).message).toMatch(reason);
  });
});

describe("improvement by calendar year", () => {
  const falls = (age) => [0.02, -0.001, age / 10_000];
  const improvementByYear = { firstYear: 2021, s: AGES.map(falls) };
  const rows = men().map((row) => [...row, ...falls(row[0])]);
  const chilean = csv([
    ["TABLA CB-H-2020 HOMBRES"],
    ["", "", '"Factores de mejoramiento AAx,t"'],
    ["Edad", "qx 2020", 2021, 2022, 2023],
    ...rows,
  ]);
  const table = { baseYear: 2020, male: { ...male, improvementByYear } };

  test("is read beside the rates once their year is given, and is in doubt until then", async () => {
    expect((await read(chilean, { baseYear: 2020 })).table).toEqual(table);
    const without = await read(chilean);
    expect(without.table).toEqual({ male });
    expect(without.messages.at(-1)).toMatch(/is left out.*by calendar year.*--base-year/);
  });

  test("is read from named cells, and must start by the year after the base year", async () => {
    const cells = { ageCells: "A4:A94", maleCells: "B4:B94", improvementCells: "C4:E94" };
    expect((await read(chilean, { ...cells, baseYear: 2020 })).table).toEqual(table);
    expect((await refusalOf(chilean, { baseYear: 2012 })).message).toMatch(/starts in 2021. It must start by 2013/);
  });

  test.each([
    ["CSV", csv([["Age", 2021, 2022, 2023], ...rowsOf(falls)])],
    ["XTbML", `${nested("Projection Scale", "Year", [2021, 2022, 2023], rowsOf(falls))}</XTbML>`],
  ])("is read from its own file in %s", async (_, file) => {
    expect((await readScaleFile(bytesOf(file), male, "male")).column).toEqual({ ...male, improvementByYear });
  });
});
