import { expect, test } from "vitest";
import { ask } from "../../support/api.ts";
import { GROUP, priced } from "./support.ts";

const BOOK = "sex,age,income,elapsedYears\nmale,65,100,2\nmale,x,100,2\nfemale,70,200,0";

test("a text that was guarded comes back guarded, and can hold no formula", async () => {
  const ids = ['="00123"', '"=""00124"""', "'00125", "00126", `"=""1""&A1&""2"""`];
  const { records } = await priced("annuity-price", ["Póliza,sex,age", ...ids.map((id) => `${id},male,65`)].join("\n"));
  expect(records.map(({ Póliza }) => Póliza)).toEqual(['="00123"', '="00124"', '="00125"', "00126", '1"&A1&"2']);
});

test("a figure that nothing asked for has no column", async () => {
  const figuresOf = async (file, raw) =>
    (await priced("annuity-reserve", file, raw)).headings.slice(file.split("\n")[0].split(",").length);
  const asked = ["table", "factor", "reserve", "recomposition", "recomposedReserve", "currency", "warnings", "error"];
  expect(await figuresOf(BOOK, {})).toEqual(asked.filter((name) => !name.startsWith("recomp")));
  expect(await figuresOf(BOOK, { tariffIncrease: 0.1 })).toEqual(asked);
  expect(await figuresOf("sex,age,elapsedYears,tariffIncrease\nmale,65,2,10%", {})).toEqual(asked);
});

test("each table that is named gives each row a line, and a row that fails has one", async () => {
  const table = ["cso-2001", { name: "own", unisex: { firstAge: 60, q: [...Array(20).fill(0.1), 1] } }];
  const { records, failures } = await priced("annuity-reserve", BOOK, { table });
  const [him, her] = await Promise.all([
    ask("annuity-reserve", { table, sex: "male", age: 65, income: 100, elapsedYears: 2 }),
    ask("annuity-reserve", { table, sex: "female", age: 70, income: 200, elapsedYears: 0 }),
  ]);
  const lineOf = ({ table, reserve }) => `${table} ${reserve}`;
  expect(records.map(lineOf)).toEqual([...him.results.map(lineOf), " ", ...her.results.map(lineOf)]);
  expect(failures).toHaveLength(1);
  expect((await priced("annuity-reserve", BOOK)).records.map(({ table }) => table)).toEqual([
    "iam-1996",
    "",
    "iam-1996",
  ]);
});

test("a group has its members and its totals under each table that is named", async () => {
  const shared = { ...GROUP, table: "iam-1996,cso-2001" };
  const { records, outcome } = await priced("group-quote", "sex,age,salary\nF,x,1000000\nF,40,1000000", shared);
  const { results } = await ask("group-quote", {
    ...shared,
    members: [{ id: 3, sex: "female", age: 40, salary: 1000000 }],
  });
  expect(records.map((record) => record["income.projected"])).toEqual([
    "",
    "",
    ...results.map(({ members }) => members[0].income.projected),
  ]);
  expect(outcome.map(({ en }) => en.split(":")[0])).toEqual(["iam-1996", "cso-2001"]);
});

test("a warning that differs only in its figures is said once", async () => {
  const file = "sex,age,income\nF,30,1\nF,40,2\nF,50,3";
  const { warnings } = await priced("quote", file, { plan: "dollars" });
  expect(warnings.filter(({ code }) => code === "below_minimum_premium")).toHaveLength(1);
});
