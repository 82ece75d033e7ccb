import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileWithWarnings } from "../../worker/insurer/warnings.ts";
import { EXAMPLE, editJson } from "../support/insurer.ts";
import { scratchFolder } from "../support/table-samples.ts";

/** A copy of the samples, in one of whose files some text is replaced. */
function folderWith(file, written, slip, encoding = "utf8") {
  const folder = join(scratchFolder(), "tables");
  const text = readFileSync(join(folder, file), "utf8");
  expect(text).toContain(written);
  writeFileSync(join(folder, file), text.replace(written, slip), encoding);
  return folder;
}

const SLIPS = [
  [
    "plan.json",
    '"inflation": 0.025',
    '"inflation": 2.5',
    'plans.1.assumptions.inflation: 2.5 is read as 250%. Write 0.025 for 2.5%. If you do mean 250%, write "250%".',
  ],
  ["plan.json", '"interest": 0.04', '"interest": 0.4', "plans.0.interest: 0.4 is read as 40%. Write 0.04 for 4%"],
  [
    "plan.json",
    '"realReturn": 0.015',
    '"realReturn": 0.15',
    "plans.1.assumptions.realReturn: 0.15 is read as 15%. Write 0.015 for 1.5%",
  ],
  ["plan.json", '"levy": 0', '"levy": 0.06', "plans.0.charges.levy: 0.06 is read as 6%. Write 0.006 for 0.6%"],
  [
    "plan.json",
    '"levy": 0',
    '"levy": 0, "fundCharge": 0.1',
    "plans.0.charges.fundCharge: 0.1 is read as 10%. Write 0.01 for 1%",
  ],
  [
    "plan.json",
    '"fund": 50000',
    '"fund": 50.000',
    "plans.1.exampleAmounts.fund: 50.000 is read as 50. If you meant 50000, write it without the point",
  ],
  [
    "plan.json",
    '"levy": 0',
    '"levy": 0, "monthlyFee": 1.500',
    "plans.0.charges.monthlyFee: 1.500 is read as 1.5. If you meant 1500",
  ],
  [
    "plan.json",
    '"interest": 0.04,',
    '"interest": 0.04,\n"interest": 0.03,',
    "plans.0.interest: it is given twice, on lines 14 and 15, and only the last counts.",
  ],
  [
    "plan.json",
    '["iam-1996", "cso-2001"]',
    '["iam-1996", "iam-1996"]',
    "plans.0.defaultTables.annuity.1: iam-1996 is listed twice, and is used once.",
  ],
  [
    "catalogue.json",
    '"purpose": "annuity",',
    '"purpose": "annuity", "purpose": "population",',
    "tables.0.purpose: it is given twice",
  ],
  [
    "catalogue.json",
    '"B": 0.0000424',
    '"B": 0.0424',
    "tables.4.makeham.male.B: with B at 0.0424, 100% of those aged 65 die of old age within a year, where 0.5% to 3% is usual. Check B's zeros, since 0.0000424 is likelier",
  ],
];

test.each(SLIPS)("%s builds with %s written as %s, and warns", (file, written, slip, warning) => {
  const folder = folderWith(file, written, slip);
  expect(compileWithWarnings(folder).warnings[0]).toContain(`${join(folder, file)}: ${warning}`);
});

test("the samples and the example earn no warning", () => {
  for (const folder of ["tables", EXAMPLE]) expect(compileWithWarnings(folder).warnings).toEqual([]);
});

test("a plan of format 1 builds, and is asked for the inflation that it could not state", () => {
  expect(compileWithWarnings("test/fixtures/format-1").warnings).toEqual([
    expect.stringContaining("plan.json: assumptions.inflation: it is not stated"),
  ]);
});

test("a rate written as a percentage is read as one, and never questioned", () => {
  for (const [written, inflation] of [
    ["211.4%", 2.114],
    ["2,5 %", 0.025],
  ]) {
    const { data, warnings } = compileWithWarnings(
      folderWith("plan.json", '"inflation": 0.2', `"inflation": "${written}"`),
    );
    expect([data.plans[0].assumptions.inflation, warnings]).toEqual([inflation, []]);
  }
});

test("a file in Windows-1252 keeps its accents and warns, and one in UTF-16 just opens", () => {
  const { data, warnings } = compileWithWarnings(folderWith("plan.json", "{", "{", "latin1"));
  expect([data.plans[1].name.es, warnings]).toEqual([
    "Dólares",
    [expect.stringMatching(/plan\.json: .*Windows-1252.*save it as UTF-8/)],
  ]);
  expect(compileWithWarnings(folderWith("plan.json", "{", "\ufeff{", "utf16le")).data.plans[1].name.es).toBe("Dólares");
});

test.each([
  ['"interest": 0.04,', '"interest": 0.04', "comma expected at line 15, column 4"],
  ['"fund": 30000000', '"fund": 30.000.000', "line 25, column 107"],
  ['"retirementAge": 65,', '"retirementAge": 65, // years', "invalid comment token at line 22, column 25"],
  ['"ARS"', "“ARS”", "invalid symbol at line 13, column 16"],
])("%s written as %s is refused by line and column", (written, broken, place) => {
  expect(() => compileWithWarnings(folderWith("plan.json", written, broken))).toThrow(place);
});

test.each([
  [({ charges }) => Object.assign(charges, { sales: 0.01 }), "charges: give either sales or salesScale."],
  [({ charges }) => Object.assign(charges, { salesScale: undefined }), "charges: give either sales or salesScale."],
  [
    ({ charges }) => Object.assign(charges.salesScale[1], { charge: "9.5%" }),
    "charges: admin and sales exceed the cap.",
  ],
  [({ charges }) => charges.salesScale.reverse(), "charges.salesScale: start at fromYear 0"],
  [({ charges }) => Object.assign(charges, { fundCharge: "1" }), "charges.fundCharge: write a number from 0 to 0.1"],
  [
    ({ charges }) => Object.assign(charges, { monthlyFee: 75000 }),
    "charges.monthlyFee: it takes all of the example's monthly premium",
  ],
  [({ limits }) => Object.assign(limits.entryAge, { min: 70 }), "limits.entryAge: write a max of at least the min."],
  [({ limits }) => Object.assign(limits, { yearsToRetirement: 60 }), "limits: nobody could start saving"],
  [
    ({ limits }) => Object.assign(limits.retirementAge, { min: 62 }),
    "retirementAgeBySex.female: 60 is outside limits.retirementAge.",
  ],
  [({ comparisonTables }) => comparisonTables.push("iam-1996"), "comparisonTables.1: use an id from the catalogue"],
  [(plan) => Object.assign(plan, { currency: "UF" }), "currency: write an ISO 4217 code, such as ARS or CLF"],
  [(plan) => Object.assign(plan, { fixedTariff: "true" }), "fixedTariff: write true or false"],
])("a plan that contradicts itself stops the build: %#", (change, message) => {
  const folder = join(scratchFolder(EXAMPLE), "tables");
  editJson(join(folder, "plan.json"), ({ plans }) => change(plans[0]));
  expect(() => compileWithWarnings(folder)).toThrow(`plan.json: plans.0.${message}`);
});
