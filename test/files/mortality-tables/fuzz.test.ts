import * as fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readInlineTable } from "../../../worker/engine/input/inline-table.ts";
import { readTableFile } from "../../../worker/files/mortality-tables/index.ts";
import { FileError } from "../../../worker/files/sheets/index.ts";
import {
  agesAcross,
  brazilianInstitute,
  germanDatabase,
  mortalityDatabase,
  spanishAnnuitants,
  workbook,
} from "../../support/publishers.ts";
import {
  bothSexes,
  bytesOf,
  CLEAN,
  csv,
  female,
  male,
  men,
  rowsOf,
  societyRows,
  spanishCsv,
  survivors,
  women,
  workbookParts,
  xlsx,
  xtbml,
  zip,
} from "../../support/table-samples.ts";

const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 150), seed: Number(process.env.FUZZ_SEED ?? 1) };
const NO_TIME_LIMIT = 0;

const PIECES = [
  ...",;\t\n\r\"' .-+%‰<>&#0159eé\0",
  "",
  "age",
  "x",
  "qx",
  "lx",
  "male",
  "mujeres",
  "sexo",
  "por mil",
  "1e999",
  "1e-400",
  "100+",
  "5-9",
  "\nage,qx\n",
  "Row\\Column",
  "Table #",
  "ultimate",
  "improvement",
  "λ",
  "year",
  "2020",
  "__proto__",
  "</Y>",
  "<Table>",
  "9".repeat(400),
];
const SHEET = [["Edad", "Varones", "Mujeres"], ...bothSexes()];
const TEXTS = [
  CLEAN,
  spanishCsv([["Tasas por mil"], ["", "Varones", "Mujeres"], ["x", "qx", "qx"], ...bothSexes(3), ["Fuente: propia"]]),
  csv([["x", "lx"], ...rowsOf((age) => [survivors("male", age).toFixed(3)])], "\t"),
  csv([["age", "male", "male_improvement"], ...men().map((row) => [...row, 0.01])]),
  csv(men(), " "),
  csv(societyRows([{ axes: ["Age"], rows: women() }])),
  xtbml(),
  xtbml({
    tables: [
      { rows: women(), select: true, durations: [1, 2] },
      { rows: men(), durations: [3, 3] },
    ],
  }),
  mortalityDatabase("Nowhere, Females", [2020]),
  agesAcross.replace(/^20(19|21),.*\n/gm, ""),
  germanDatabase,
  csv(spanishAnnuitants, ";"),
  csv(brazilianInstitute, ";"),
  csv([["x", "Duration 0", "Durations 1+"], ...bothSexes()]),
];

// Headings are a small part of a file, so half of the edits aim at its start.
const edits = fc.array(
  fc.tuple(fc.oneof(fc.nat(60), fc.nat(9000)), fc.oneof(fc.nat(3), fc.nat(200)), fc.constantFrom(...PIECES)),
  { minLength: 1, maxLength: 4 },
);
const edited = (content, changes) =>
  changes.reduce((whole, [at, cut, piece]) => {
    const start = at % (whole.length + 1);
    return whole.slice(0, start) + piece + whole.slice(start + cut);
  }, content);

/** Reads a file, and checks that the API accepts its table or that the refusal is in both languages. */
async function outcomeOf(file) {
  const outcome = await readTableFile(bytesOf(file), { baseYear: 2012 }).catch((error) => {
    if (!(error instanceof FileError)) throw error;
    expect(`${error.text.en} ${error.text.es}`).not.toMatch(/undefined|NaN|\[object/);
    expect(error.text.es).not.toBe(error.text.en);
  });
  if (outcome) expect(readInlineTable(JSON.parse(JSON.stringify(outcome.table)))).toEqual(outcome.table);
  return outcome;
}

const holds = (...property) => fc.assert(fc.asyncProperty(...property), settings);

test("a mangled text file is refused, or gives a table that can be priced", { timeout: NO_TIME_LIMIT }, () =>
  holds(fc.constantFrom(...TEXTS), edits, async (content, changes) => {
    await outcomeOf(edited(content, changes));
  }),
);

test("so is a workbook with mangled XML", { timeout: NO_TIME_LIMIT }, () => {
  const parts = workbookParts({ Hoja1: SHEET });
  return holds(fc.constantFrom(...Object.keys(parts)), edits, fc.boolean(), async (path, changes, isAddressed) => {
    const part = isAddressed ? parts[path] : parts[path].replace(/ r="\w+"/g, "");
    await outcomeOf(zip({ ...parts, [path]: edited(part, changes) }, 0));
  });
});

test.each([
  [".xlsx", xlsx({ Hoja1: SHEET })],
  [".ods", new Uint8Array(workbook({ Hoja1: SHEET }, "ods"))],
])("an %s workbook with a damaged byte is refused, or unchanged", { timeout: NO_TIME_LIMIT }, (_, file) => {
  return holds(fc.nat(file.length - 1), fc.nat(255), async (at, byte) => {
    const outcome = await outcomeOf(file.with(at, byte));
    if (outcome) expect(outcome.table).toEqual({ male, female });
  });
});

test("an .ods workbook with mangled XML is refused, or gives a table that can be priced", {
  timeout: NO_TIME_LIMIT,
}, () => {
  const parts = unzipSync(workbook({ Hoja1: SHEET }, "ods"));
  const content = strFromU8(parts["content.xml"]);
  const start = content.indexOf("<table:table ");
  const repeats = fc.constantFrom(
    "",
    ...["rows", "columns"].map((kind) => ` table:number-${kind}-repeated="99999999"`),
  );
  return holds(
    edits,
    repeats,
    fc.constantFrom("<table:table-row", "<table:table-cell"),
    async (changes, repeat, tag) => {
      const cells = edited(content.slice(start).replace(tag, tag + repeat), changes);
      await outcomeOf(zip({ ...parts, "content.xml": content.slice(0, start) + cells }, 0));
    },
  );
});

// An .xls file has no checksum, so a damaged digit may give a different rate and the table cannot be compared.
test.each(["xls", "biff5"])("so is an old workbook (%s) with damaged bytes", { timeout: NO_TIME_LIMIT }, (format) => {
  const files = [SHEET, SHEET.slice(0, 1).concat(SHEET.slice(-15))].map((rows) => workbook({ Hoja1: rows }, format));
  // An .xls file keeps its sector tables near the start, so half of the damage aims there.
  const damage = fc.array(fc.tuple(fc.oneof(fc.nat(2500), fc.nat(20_000)), fc.oneof(fc.nat(12), fc.nat(255))), {
    minLength: 1,
    maxLength: 4,
  });
  return holds(fc.constantFrom(...files), damage, async (file, changes) => {
    await outcomeOf(changes.reduce((bytes, [at, byte]) => bytes.with(at % bytes.length, byte), new Uint8Array(file)));
  });
});

test("a mangled row never silently changes another age's rate", { timeout: NO_TIME_LIMIT }, () => {
  const lines = CLEAN.split("\n");
  return holds(fc.integer({ min: 1, max: 91 }), edits, async (line, changes) => {
    const outcome = await outcomeOf(lines.with(line, edited(lines[line], changes)).join("\n"));
    if (!outcome || outcome.warnings.length > 0) return;
    for (const [sex, clean] of Object.entries({ male, female })) {
      const { firstAge, q } = outcome.table[sex];
      const changed = clean.q.filter((rate, index) => index !== line - 1 && rate !== q[index + 20 - firstAge]);
      expect(changed).toEqual([]);
    }
  });
});

const habits = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  mark: fc.constantFrom(".", ","),
  units: fc.constantFrom([0, ""], [2, " (%)"], [3, " por mil"], [3, " ‰"]),
  headings: fc.constantFrom(
    ["age", "male", "female"],
    ["EDAD", "HOMBRES", "MUJERES"],
    ["x", "q(x) masculino", "q(x) femenino"],
  ),
  title: fc.constantFrom([], [["Tabla de mortalidad 2020"], []], [["Interés", "4%"]]),
  notes: fc.constantFrom([], [[111, "", ""]], [[], ["Fuente: elaboración propia"]]),
  margin: fc.constantFrom([], [""]),
  quoted: fc.boolean(),
  ending: fc.constantFrom("\n", "\r\n", "\r"),
  saved: fc.constantFrom(["utf8", ""], ["utf8", "\uFEFF"], ["utf16le", "\uFEFF"]),
});

test("any mix of habits gives exactly the clean table", { timeout: NO_TIME_LIMIT }, () =>
  holds(
    habits,
    async ({
      delimiter,
      mark,
      units: [power, unit],
      headings,
      title,
      notes,
      margin,
      quoted,
      ending,
      saved: [encoding, bom],
    }) => {
      const rows = [
        ...title,
        headings.map((heading, index) => (index ? heading + unit : heading)),
        ...bothSexes(power),
        ...notes,
      ];
      const spelled = (cell) => String(cell).replace(".", mark);
      const cells = rows.map((row) =>
        [...margin, ...row].map(spelled).map((cell) => (quoted || cell.includes(delimiter) ? `"${cell}"` : cell)),
      );
      const file = Buffer.from(bom + csv(cells, delimiter).replaceAll("\n", ending), encoding);
      expect(await outcomeOf(file)).toEqual({
        table: { male, female },
        columns: [expect.anything(), expect.anything()],
        warnings: [],
        doubts: [],
      });
    },
  ),
);
