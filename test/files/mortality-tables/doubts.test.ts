import { describe, expect, test } from "vitest";
import { readTableFile } from "../../../worker/files/mortality-tables/index.ts";
import { heavier, workbook } from "../../support/publishers.ts";
import {
  AGES,
  bothSexes,
  bytesOf,
  CLEAN,
  csv,
  female,
  male,
  men,
  rate,
  read,
  refusalOf,
  rowsOf,
  women,
  xtbml,
} from "../../support/table-samples.ts";

const opened = (file, options) => readTableFile(bytesOf(file), options);
const doubtsOf = async (file, options) =>
  (await opened(file, options)).doubts.map(({ code, message }) => `${code}: ${message.en}`);
/** Another table's row, which starts at age 0 where the samples start at 20. */
const neighbour = (index) => [index, heavier("male", 20 + index)];

describe("what was read", () => {
  test("names each column's cells, heading, sex and rate at 65", async () => {
    const { columns, doubts } = await opened(
      workbook({ T: [["", "Mujeres"], [], ["", "Edad", "qx 2020"], ...women().map((row) => ["", ...row])] }),
    );
    expect(doubts).toEqual([]);
    expect(columns).toMatchObject([
      { sex: "female", ageCells: "B4:B94", cells: "C4:C94", heading: "qx 2020", rate: { age: 65, q: female.q[45] } },
    ]);
    expect(columns[0].inWords.en).toContain('of the sheet "T"; headed "qx 2020"; sex from the title "Mujeres" in B1');
  });

  test("counts a spreadsheet's rows after a cell with a line break, and follows ages that run across", async () => {
    expect((await opened(`"Two\nlines"\n${CLEAN}`)).columns[1].cells).toBe("C3:C93");
    const across = csv([
      ["sex", ...AGES],
      ["male", ...AGES.map((age) => rate("male", age))],
    ]);
    expect((await opened(across)).columns).toMatchObject([{ ageCells: "B1:CN1", cells: "B2:CN2" }]);
    expect((await opened(xtbml())).columns[0].inWords.en).toMatch(/lines 6–96.*the table's name "Gompertz - Male"/);
  });
});

describe("a regional layout is read right, and asks nothing", () => {
  const both = { male, female };
  test.each([
    [
      "its own ages, headed in another row",
      csv([
        ["Hombres 2001", "", "", "Hombres 2011"],
        ["", "", "", "Edad", "qx"],
        ["Edad", "qx"],
        ...men().map((row, index) => [...row, "", ...neighbour(index)]),
      ]),
      { year: 2001 },
      { male },
    ],
    [
      "its own ages, unheaded",
      csv([["Edad", "Tabla A", "", "Tabla B"], ...men().map((row, index) => [...neighbour(index), ...row])]),
      { column: "Tabla B", sex: "male" },
      { male },
    ],
    [
      "a second page under the first one's title",
      csv([["Hombres"], ["x", "qx"], ...men().slice(0, 40), ["x", "qx"], ...men().slice(40)]),
      {},
      { male },
    ],
    ["suffixes", csv([["Idade", "TB-v.1-m", "TB-v.1-f"], ...bothSexes()]), {}, both],
    ["a letter after a year", csv([["x", "TB-2030M", "TB-2030F"], ...bothSexes()]), {}, both],
    ["Mas and Fem", csv([["x", "TB_MAS", "TB_FEM"], ...bothSexes()]), {}, both],
    [
      "H and M beside F for smokers",
      csv([
        ["x", "H_NF", "M_NF", "H_F", "M_F"],
        ...bothSexes().map((row) => [...row, heavier("male", row[0]), heavier("female", row[0])]),
      ]),
      { column: "NF" },
      both,
    ],
    [
      "a long heading for the ages",
      csv([
        ["Alter der Person (in Jahren gezählt)", "Männer", "Frauen"],
        ["", "Sterbewahrscheinlichkeit", "Sterbewahrscheinlichkeit"],
        ["", "", "im Jahr"],
        ["x", "qx", "qx"],
        ...bothSexes(),
      ]),
      {},
      both,
    ],
    [
      "columns of ids",
      csv([
        ["location_id", "sex", "desde", "qx"],
        ...men().map((row) => [1, "Hombre", ...row]),
        ...women().map((row) => [1, "Mujer", ...row]),
      ]),
      {},
      both,
    ],
    ["a small table under the rates", `${CLEAN}\nAjuste\nTramo,A,B\n1,1.1,0.99\n2,1.2,0.98\n`, {}, both],
  ])("with %s", async (_, file, options, table) => {
    expect(await opened(file, options)).toMatchObject({ table, doubts: [] });
  });

  test("with survivors from a radix of 520", async () => {
    const alive = AGES.map((age) => Math.round(520 * (1 - ((age - 20) / 91) ** 2)));
    const { table } = await read(xtbml({ tables: [{ rows: rowsOf((age) => [alive[age - 20]]) }] }));
    expect(table.male.q[45]).toBeCloseTo(1 - alive[46] / alive[45], 11);
  });

  test("with a constant scale after each table", async () => {
    const rows = rowsOf((age) => [
      heavier("male", age),
      heavier("female", age),
      0.01,
      0.01,
      rate("male", age),
      rate("female", age),
      0.017,
      0.015,
    ]);
    const file = csv([
      ["", "qx", "", "Mejora", "", "qx", "", "Mejora"],
      ["Edad", ...Array(4).fill(["Hombres", "Mujeres"]).flat()],
      ...rows,
    ]);
    const { table, doubts } = await opened(file, { pick: [2], baseYear: 2000 });
    expect([table.male.q, table.male.improvement[45], table.female.improvement[45], doubts]).toEqual([
      male.q,
      0.017,
      0.015,
      [],
    ]);
  });
});

describe("a doubt says what was taken and what else it could be", () => {
  test("about ages, which naming the cells settles", async () => {
    const file = csv([
      ["Edad", "Tabla A", "Tabla B", "Edad"],
      ...men().map(([age, q], index) => [...neighbour(index), q, age]),
    ]);
    expect(await doubtsOf(file, { pick: [2], sex: "unisex" })).toEqual([
      expect.stringMatching(
        /^ages_in_doubt: .*C2:C92 .* ages in A2:A92.* D2:D92: 0.014603 would be at age 65, not 45 \(--age-cells D2:D92 --unisex-cells C2:C92\)/,
      ),
    ]);
    expect(await opened(file, { ageCells: "D2:D92", unisexCells: "C2:C92" })).toMatchObject({
      table: { unisex: male },
      doubts: [],
    });
  });

  test("about a sex beside an unrelated cell, which --sex settles either way", async () => {
    const file = workbook({ T: [["TÁBUA:", "TB-2030-f", "DISABLED MALE"], ["Idade", "qx"], ...women()] });
    expect((await opened(file)).table).toEqual({ female });
    expect(await doubtsOf(file)).toEqual([
      expect.stringMatching(/^cells_disagree: .*as female, .*TB-2030-f.* could be male, .*"DISABLED MALE" in C1/),
    ]);
    for (const sex of ["male", "female"])
      expect(await opened(file, { sex })).toMatchObject({ table: { [sex]: female }, doubts: [] });
    expect(await doubtsOf(file, { sex: "unisex" })).toEqual([expect.stringMatching(/^cells_disagree/)]);
  });

  test.each([
    [
      "an earlier table's title",
      csv([["Hombres"], ["x", "qx"], ...men(), ["Tabla nueva"], ["x", "qx"], ...women()]),
      { pick: [2] },
      /^sex_in_doubt: .*"Hombres" in A1/,
    ],
    [
      "a heading against the sheet's name",
      workbook({ Mujeres: [["x", "Hombres"], ...men()] }),
      {},
      /^cells_disagree: .*could be female, as the sheet's name/,
    ],
    [
      "a title between two tables that end in their ages",
      csv([
        ["Tabla A", "", "", "Tabla B Hombres"],
        ["qx", "age", "", "qx", "age"],
        ...men().map(([age, q]) => [q, age, "", q, age]),
      ]),
      { pick: [1] },
      /^sex_in_doubt: .*"Tabla B Hombres" in D1/,
    ],
    [
      "a letter that spreads over the next table",
      csv([
        ["", "F", "M"],
        ["Edad", "qx", "qx", "qx", "Edad"],
        ...women().map(([age, q], at) => [age, q, male.q[at], male.q[at], age]),
      ]),
      { pick: [2] },
      /^sex_in_doubt: .*Column 4 .*"M" in C1/,
    ],
    [
      "a heading that spreads over a neighbour's unrecognised ages",
      csv([["", "Mujeres"], ["x", "qx", "Años", "TB_2"], ...women().map(([age, q], at) => [age, q, age, male.q[at]])]),
      { column: "TB_2" },
      /^sex_in_doubt: .*"Mujeres" in B1/,
    ],
    [
      "a heading that spreads over a column with a letter of its own",
      csv([["", "Mujeres"], ["x", "qx", "qx_m"], ...women().map(([age, q], at) => [age, q, male.q[at]])]),
      { column: "qx_m" },
      /^sex_in_doubt: .*"Mujeres" in B1/,
    ],
    [
      "a sex's name over rates that took the headings of the table above",
      csv([
        ["qx", "Años", "Edad", "female"],
        ...women().map(([age, q]) => [q, age, age, q]),
        ["Tabla nueva"],
        ["male", "female", "Años"],
        ...bothSexes().map(([age, his, hers]) => [his, hers, age]),
      ]),
      { pick: [3] },
      /^sex_in_doubt: .*taken as unisex, but "male" could/,
    ],
    ["a lone M", csv([["x", "qx_m"], ...men()]), {}, /^sex_in_doubt: .*taken as male/],
    [
      "sexes the wrong way round",
      csv([["x", "female", "male"], ...bothSexes()]),
      {},
      /^sex_in_doubt: .*other way round/,
    ],
    [
      "two base years",
      csv([["Base year 2012"], ["Año base 2000"], ["x", "male", "improvement"], ...men().map((row) => [...row, 0.01])]),
      {},
      /^cells_disagree: .*taken as 2012.*also says 2000/,
    ],
    [
      "a scale that the named cells leave out",
      csv([["x", "qx", "improvement"], ...men().map((row) => [...row, 0.01])]),
      { ageCells: "A:A", maleCells: "B:B" },
      /^improvement_lost/,
    ],
    [
      "cells named under the other sex",
      CLEAN,
      { ageCells: "A2:A92", maleCells: "C2:C92" },
      /^cells_disagree: .*headed "female"/,
    ],
  ])("about %s", async (_, file, options, doubt) => {
    expect(await doubtsOf(file, options)).toEqual([expect.stringMatching(doubt)]);
  });

  test("about a heading that stands beside another table's rows, and is taken for a title", async () => {
    const left = [
      ...[[], [], [], [], []],
      ["", "Tabla nueva"],
      ["", "", "female", "male"],
      ["", "Años", "qx", "qx"],
      ...bothSexes().map(([age, his, hers]) => ["", age, hers, his]),
    ];
    const right = [
      ["", "", "", "Tabla vieja"],
      ["qx_f", "qx_m", "", "", "M", "F"],
      ["qx", "qx", "", "Edad", "qx", "qx"],
      ...bothSexes().map(([age, his, hers]) => [hers, his, age, age, his, hers]),
    ];
    const file = csv(
      left.map((cells, row) => [...Array.from({ length: 6 }, (_, at) => cells[at] ?? ""), ...(right[row] ?? [])]),
    );
    expect(await doubtsOf(file, { pick: [2] })).toEqual([
      expect.stringMatching(/^ages_in_doubt: .*D9:D99/),
      expect.stringMatching(/^cells_disagree: .*taken as female.*could be male, as the heading "male" says/),
    ]);
  });

  test("but a heading is not moved across a column of ages, to the table beside it", async () => {
    const file = csv([
      ["", "", "", "Männer", "Frauen"],
      ["x", "qx", "x", "qx", "qx", "x", "qx"],
      ...bothSexes().map(([age, his, hers]) => [age, hers, age, his, hers, age, his]),
    ]);
    expect((await opened(file, { pick: [1] })).columns).toMatchObject([{ sex: "unisex", cells: "B3:B93" }]);
  });

  test("and a firm title still refuses the other sex, and row numbers raise no doubt", async () => {
    expect((await refusalOf(csv([["Mujeres"], ["x", "qx"], ...women()]), { sex: "male" })).code).toBe("sex_mismatch");
    expect(await doubtsOf(csv([["", "age", "male"], ...men().map((row, index) => [index, ...row])]))).toEqual([]);
  });
});

describe("named cells", () => {
  const book = workbook({ Notes: [["Read me"]], "It's here": [["Tasas por mil"], ["a", "b", "c"], ...bothSexes(3)] });

  test.each([
    [{ ageCells: "'It''s here'!$A$3:$A$93", maleCells: "'It''s here'!$B$3:$B$93" }],
    [{ sheet: 2, ageCells: "a:a", maleCells: "b:b" }],
    [{ sheet: 2, ageCells: "A2:A40,A41:A93", maleCells: "B2:B40; B41:B93" }],
    [{ sheet: 2, maleAgeCells: "A93:A3", maleCells: "B93:B3" }],
  ])("are read as %j", async (options) => {
    expect(await read(book, options)).toEqual({ table: { male }, codes: [], messages: [] });
  });

  test("may run across, and take a scale and its units from their headings", async () => {
    const file = csv([
      ["", ...AGES],
      ["q", ...AGES.map((age) => rate("male", age))],
      ["s (%)", ...AGES.map(() => 1.5)],
    ]);
    const { table } = await read(file, {
      ageCells: "B1:CN1",
      maleCells: "B2:CN2",
      improvementCells: "B3:CN3",
      baseYear: 2012,
    });
    expect(table).toEqual({ baseYear: 2012, male: { ...male, improvement: AGES.map(() => 0.015) } });
  });

  test.each([
    [{ sheet: 2, ageCells: "A3-A93", maleCells: "B3:B93" }, /"A3-A93" is not a range of cells \(--age-cells\)/],
    [
      { sheet: 2, ageCells: "A3:A93", maleCells: "B4:B93" },
      /A3:A93 .* do not pair with the values in B4:B93 \(--male-cells\)/,
    ],
    [{ sheet: 2, ageCells: "A3:A93", maleCells: "B3:C93" }, /span 2 columns/],
    [{ sheet: 2, ageCells: "A3:A93" }, /\(--age-cells\) lack their ages or their rates/],
    [{ sheet: 2, ageCells: "A1:A1048576", maleCells: "B1:B1048576" }, /over 100000 cells/],
    [{ ageCells: "A3:A93", maleCells: "B3:B93" }, /Say which sheet/],
    [{ sheet: 2, ageCells: "B3:B93", maleCells: "A3:A93" }, /row 3: .* is not an age/],
  ])("are refused as %j", async (options, reason) => {
    expect((await refusalOf(book, options)).message).toMatch(reason);
  });

  test("are offered by every refusal about layout, but not for XML", async () => {
    for (const file of ["only words\n", csv([["x", "qx", "qx"], ...bothSexes()]), CLEAN + CLEAN.slice(16)])
      expect((await refusalOf(file)).message).toMatch(/name the cells to read \(--age-cells/);
    expect((await refusalOf(xtbml(), { sex: "female" })).message).not.toContain("--age-cells");
  });
});
