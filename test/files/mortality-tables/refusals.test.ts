import { expect, test } from "vitest";
import { MAX_FILE_BYTES } from "../../../worker/files/mortality-tables/index.ts";
import { bothSexes, CLEAN, csv, men, rate, read, refusalOf, rowsOf, survivors } from "../../support/table-samples.ts";

const under = (heading, rows) => csv([["age", heading], ...rows]);
const at50 = (line) => CLEAN.replace(/^50,.*\n/m, line);
const everyFive = men().filter(([age]) => age % 5 === 0);

test.each([
  ["a missing age", at50(""), "age_gap", /^Line 32: .*age 50/],
  ["an empty rate", at50("50,,0.002\n"), "age_gap", /^Line 32: .*age 50/],
  ["a repeated age", at50("49,0.003,0.002\n"), "age_repeated", /^Line 32: Age 49 .*line 31/],
  ["two unnamed tables", under("qx", [...men(), ...men()]), "age_repeated", /^Line 93: Age 20/],
  ["a fractional age", at50("50.5,0.003,0.002\n"), "bad_age", /^Line 32: "50.5"/],
  ["a mistyped last age", CLEAN.replace("\n110,", "\n11O,"), "bad_age", /^Line 92: "11O"/],
  ["a mistyped first age", CLEAN.replace("\n20,", "\n2O,"), "bad_age", /^Line 2: "2O"/],
  ["a garbled first row", CLEAN.replace(/^20,.*/m, ",20,0.0002e0.0001"), "bad_age", /^Line 2:/],
  ["a rate above 1", at50("50,1.5,0.002\n"), "out_of_range", /^Line 32: .*age 50 is 1.5/],
  ["a negative rate", at50("50,-0.003,0.002\n"), "out_of_range", /^Line 32: .*-0.003/],
  ["an early rate of 1", at50("50,1,0.002\n"), "out_of_range", /^Line 32: .*nobody reaches/],
  [
    "ages past 150",
    under(
      "qx",
      men().map(([age, q]) => [age + 50, q]),
    ),
    "out_of_range",
    /^Line 83: .*150/,
  ],
  ["a word for a rate", at50("50,abc,0.002\n"), "bad_number", /^Line 32: "abc"/],
  ["a hexadecimal rate", at50("50,0x1,0.002\n"), "bad_number", /^Line 32: "0x1"/],
  ["an unquoted decimal comma", at50("50,0,003,0.002\n"), "malformed", /^Line 32: .*decimal points/],
  ["an open quote", at50('50,"0.003,0.002\n'), "malformed", /^Line 32: .*quotation/],
  ["unstated units", under("qx", men(3).slice(0, -1)), "units_unknown", /^Line 19: .*--units/],
  ["fractions said to be per mille", under("qx ‰", men().slice(0, -1)), "units_unknown", /none is above 1/],
  ["a % on only some rates", at50("50,0.3%,0.002\n"), "units_unknown", /^Line 2:/],
  ["five-year steps", under("qx", everyFive), "abridged", /^Line 3: .*abridged/],
  [
    "five-year groups",
    under(
      "nqx",
      everyFive.map(([age, q]) => [`${age}-${age + 4}`, q]),
    ),
    "abridged",
    /^Line 2:/,
  ],
  [
    "a named scale",
    under(
      "Improvement",
      rowsOf(() => [0.01]),
    ),
    "improvement_scale",
    /^Line 1: .*improvement scale/,
  ],
  [
    "an unnamed scale",
    under(
      "male",
      rowsOf((age) => [age < 80 ? 0.015 : 0.002]),
    ),
    "improvement_scale",
    /^Line 2:/,
  ],
  ["a named lapse table", under("Lapse rate", men()), "not_mortality", /^Line 1: .*lapse/],
  ["a lapse table by its title", `Tasas de caducidad\n${CLEAN}`, "not_mortality", /^Line 1: .*lapse/],
  [
    "an unnamed lapse table",
    under(
      "rate",
      rowsOf((age) => [age < 30 ? 0.2 : 0.08]),
    ),
    "not_mortality",
    /do not rise/,
  ],
  ["central rates", under("mx", men()), "not_mortality", /central/],
  [
    "only life expectancies",
    under(
      "ex",
      rowsOf((age) => [111 - age]),
    ),
    "ambiguous_columns",
    /^Line 1: .*"qx"/,
  ],
  [
    "only person-years",
    under(
      "Lx",
      rowsOf((age) => [survivors("male", age) * 0.99]),
    ),
    "no_table",
    /^Line 1: .*"qx"/,
  ],
  ["rates that stop at 70", under("qx", men().slice(0, 51)), "stops_early", /^Line 52: .*age 70/],
  [
    "survivors that stop at 70",
    under("lx", rowsOf((age) => [survivors("male", age)]).slice(0, 51)),
    "stops_early",
    /^Line 52:/,
  ],
  ["survivors that rise", "x,lx\n98,1000\n99,1100\n100,10\n", "out_of_range", /^Line 3: .*never rise/],
  [
    "two columns for one sex",
    csv([["age", "male smoker", "male nonsmoker"], ...bothSexes()]),
    "ambiguous_columns",
    /2 .* 3 /,
  ],
  [
    "a column without a sex beside one with",
    csv([["age", "qx", "female"], ...bothSexes()]),
    "ambiguous_columns",
    /^Line 1:/,
  ],
  ["two columns without headings", csv(bothSexes()), "ambiguous_columns", /^Line 1:/],
  [
    "M, which may be male or mujeres",
    csv([["age", "sexo", "qx"], ...rowsOf((age) => ["M", rate("male", age)])]),
    "ambiguous_columns",
    /^Line 2: .*"M"/,
  ],
  [
    "row numbers beside unnamed ages",
    csv([["n", "años", "qx"], ...men().map((row, index) => [index, ...row])]),
    "no_table",
    /"age"/,
  ],
  [
    "ultimate rates by age at issue",
    csv([["age", 1, 2, "ultimate"], ...rowsOf((age) => [0.1, 0.1, rate("male", age)])]),
    "ambiguous_columns",
    /attained age/,
  ],
  ["headings below values", `19,0.0001,0.0001\n${CLEAN}`, "ambiguous_columns", /^Line 1:/],
  [
    "an improvement in percent, unsaid",
    csv([["age", "male", "male_improvement"], ...rowsOf((age) => [rate("male", age), 1.5])]),
    "out_of_range",
    /^Line 2: .*improvement/,
  ],
  ["an empty file", "", "no_table", /No table/],
  ["only headings", "age,qx\n", "no_table", /No table/],
  ["a PDF", "%PDF-1.7\n", "unsupported_format", /XTbML/],
  ["an old workbook cut short", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), "malformed", /\.xlsx/],
  ["a web page", "<html><body>Not found</body></html>", "unsupported_format", /not XTbML/],
  ["endless columns", "a,".repeat(20_000) + CLEAN, "too_large", /16384 columns/],
  ["endless cells", "a,".repeat(2_000_000) + CLEAN, "too_large", /2000000 cells/],
  ["endless rows", CLEAN + "note\n".repeat(300_000), "too_large", /300000 lines/],
])("refuses %s", async (_, file, code, reason) => {
  expect(await refusalOf(file)).toMatchObject({ code, text: { en: expect.stringMatching(reason) } });
});

test("refuses a sex that the file contradicts", async () => {
  const { code, text } = await refusalOf(under("Varones", men()), { sex: "female" });
  expect(code).toBe("sex_mismatch");
  expect(text.es).toMatch(/^Línea 1: .*varones, no de mujeres/);
});

test("takes 5 MB, and not a byte more", async () => {
  expect(MAX_FILE_BYTES).toBe(5 * 2 ** 20);
  const full = CLEAN.padEnd(MAX_FILE_BYTES, ",,,,,,,,,,,,,,,,,,,\n");
  expect((await read(full)).table).toEqual((await read(CLEAN)).table);
  expect((await refusalOf(`${full}\n`)).code).toBe("too_large");
});

test.each([
  [
    "a gap",
    at50("50,0.003,\n"),
    /age 50 .*At fault: column 3 \("female"\), female\.$/,
    /columna 3 \("female"\), de mujeres\.$/,
  ],
  ["a word", at50("50,abc,0.002\n"), /At fault: column 2 \("male"\), male\.$/, /de varones\.$/],
  [
    "a scale",
    csv([["age", "men", "men improvement"], ...rowsOf((age) => [rate("male", age), 1.5])]),
    /column 3 \("men improvement"\), male\.$/,
    /columna 3 /,
  ],
])("the refusal of %s names the column and its sex", async (_, file, en, es) => {
  expect((await refusalOf(file)).text).toEqual({ en: expect.stringMatching(en), es: expect.stringMatching(es) });
});
