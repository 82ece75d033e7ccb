import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { CFB } from "@e965/xlsx";
import { build } from "esbuild";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { workbook } from "../../support/publishers.ts";
import {
  bothSexes,
  bytesOf,
  CLEAN,
  csv,
  female,
  male,
  men,
  read,
  refusalOf,
  rowsOf,
  societyRows,
  survivors,
  women,
  workbookParts,
  xlsx,
  xtbml,
  zip,
} from "../../support/table-samples.ts";

const SHEET = [["Edad", "Varones", "Mujeres"], ...bothSexes()];
const FIRST_SHEET = "xl/worksheets/sheet1.xml";

describe("XTbML", () => {
  test("gives the name, purpose and sex that it states", async () => {
    expect(await read(xtbml())).toEqual({
      table: { name: "Gompertz - Male", purpose: "annuity", male },
      codes: [],
      messages: [],
    });
  });

  test.each([
    ["Tabla – Mujeres", "female"],
    ["Tabla – Ambos Sexos", "unisex"],
    ["Table B (80% Male)", "unisex"],
    ["Gompertz", "unisex"],
  ])("%s is %s", async (name, sex) => {
    expect((await read(xtbml({ name }))).table).toEqual({ name, purpose: "annuity", [sex]: male });
  });

  test.each([
    ["spaces in attributes", [{ rows: men().map(([age, q]) => [` ${age}  `, ` ${q} `]) }], []],
    ["a declared age that it lacks", [{ rows: men(), last: 111 }], ["declared_ages_differ"]],
    ["survivors", [{ rows: rowsOf((age) => [survivors("male", age)]) }], ["closed_at_last_age"]],
    ["a scaling factor", [{ rows: men(3), scaling: 3 }], []],
    ["a select part", [{ rows: women(), select: true }, { rows: men() }], ["ultimate_only"]],
  ])("with %s", async (_, tables, codes) => {
    expect(await read(xtbml({ tables }))).toMatchObject({ table: { male }, codes });
  });

  test.each([
    ["a scale", xtbml({ type: "Projection Scale" }), "improvement_scale", /^Line 3:/],
    ["a lapse table", xtbml({ type: "Termination Voluntary" }), "not_mortality", /^Line 2: .*Termination/],
    [
      "an abridged table",
      xtbml({ tables: [{ rows: men().slice(0, 2) }, { rows: men(), step: 5 }] }),
      "abridged",
      /abridged/,
    ],
    ["only select rates", xtbml({ tables: [{ rows: men(), select: true }] }), "no_table", /ultimate/],
    ["a gap", xtbml({ tables: [{ rows: men().toSpliced(30, 1) }] }), "age_gap", /^Line 36: .*age 50/],
    ["a file cut short", xtbml().slice(0, -30), "malformed", /^Line 96:/],
    [
      "entities that would expand",
      xtbml().replace("<XTbML>", '<!DOCTYPE x [<!ENTITY a "1">]><XTbML>').replace("1.000000", "&a;"),
      "bad_number",
      /&a;/,
    ],
  ])("refuses %s", async (_, file, code, reason) => {
    expect(await refusalOf(file)).toMatchObject({ code, message: expect.stringMatching(reason) });
  });

  test("with two tables asks which", async () => {
    const file = xtbml({ tables: [{ rows: women() }, { rows: men() }] });
    expect((await refusalOf(file)).code).toBe("several_tables");
    expect((await read(file, { sheet: "2" })).table.male).toEqual(male);
  });
});

describe("the Society's export", () => {
  const ultimate = { axes: ["Age"], rows: women() };
  const table = { name: "Gompertz – Female, ANB", purpose: "life-insurance", female };

  test("in Windows-1252", async () => {
    const file = Buffer.from(csv(societyRows([ultimate])).replace("–", "\x96"), "latin1");
    expect(await read(file)).toMatchObject({ table, codes: [] });
  });

  test("gives its ultimate part, also from a workbook", async () => {
    const rows = societyRows([{ axes: ["Age", "Duration"], rows: bothSexes() }, ultimate]);
    expect(await read(csv(rows))).toMatchObject({ table, codes: ["ultimate_only"] });
    expect(await read(xlsx({ Sheet1: rows }))).toMatchObject({ table, codes: ["ultimate_only"] });
  });

  test("of a scale is refused", async () => {
    expect((await refusalOf(csv(societyRows([ultimate], "Projection Scale")))).code).toBe("improvement_scale");
  });
});

describe("a workbook", () => {
  test.each([
    ["clean", { Hoja1: SHEET }],
    [
      "with a cover sheet, a title and a margin",
      { Notas: [["Fuente", "INDEC"]], Tabla: [["Tabla 1"], [], ...SHEET.map((row) => ["", ...row])] },
    ],
    ["per mille", { Hoja1: [["Edad", "Varones ‰", "Mujeres ‰"], ...bothSexes(3)] }],
    ["with numbers typed as text", { Hoja1: SHEET.map((row) => row.map((cell) => String(cell).replace(".", ","))) }],
    ["with a sheet for each sex", { Varones: [["x", "qx"], ...men()], Mujeres: [["x", "qx"], ...women()] }],
  ])("%s", async (_, sheets) => {
    expect((await read(xlsx(sheets))).table).toEqual({ male, female });
  });

  test("with two tables asks which", async () => {
    const file = xlsx({ Vieja: [["x", "qx"], ...men()], Nueva: SHEET });
    expect(await refusalOf(file)).toMatchObject({
      code: "several_tables",
      message: expect.stringContaining('"Vieja", "Nueva"'),
    });
    expect((await read(file, { sheet: "nueva" })).table).toEqual({ male, female });
    expect((await read(file, { sheet: 1 })).table).toEqual({ unisex: male });
    expect((await refusalOf(file, { sheet: "Otra" })).code).toBe("several_tables");
  });

  test("names the sheet and row of a formula's error", async () => {
    const { message } = await refusalOf(xlsx({ Hoja1: [[], ...SHEET.with(1, [20, "#REF!", 0.0001])] }));
    expect(message).toMatch(/^Sheet "Hoja1", row 3: "#REF!"/);
  });

  test("that packs millions of cells into under 50 MB is refused before it is parsed", async () => {
    const parts = workbookParts({ T: [["age", "qx"], ...men()] });
    const sheet = "xl/worksheets/sheet1.xml";
    parts[sheet] = parts[sheet].replace("</sheetData>", `${"<row><c><v>1</v></c></row>".repeat(400_000)}</sheetData>`);
    expect(await refusalOf(zip(parts, 1))).toMatchObject({
      code: "too_large",
      message: expect.stringMatching(/too many cells or formats/),
    });
  });

  test("that unpacks to over 50 MB is refused, even if it understates that", async () => {
    const file = Buffer.from(
      zip({ "xl/padding.xml": new Uint8Array(51 * 2 ** 20), ...workbookParts({ Hoja1: SHEET }) }, 1),
    );
    expect((await refusalOf(file)).message).toMatch(/50 MB/);
    file.writeUInt32LE(100, 22);
    file.writeUInt32LE(100, file.indexOf("PK\x01\x02") + 24);
    expect((await refusalOf(file)).message).toMatch(/50 MB/);
  });

  test("with a cell in its far corner is refused", async () => {
    const parts = workbookParts({ Hoja1: SHEET });
    parts[FIRST_SHEET] = parts[FIRST_SHEET].replace(
      "</sheetData>",
      '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>$&',
    );
    expect((await refusalOf(zip(parts))).code).toBe("too_large");
  });

  test("with a garbled address, which would stand for millions of columns, is refused", async () => {
    const parts = workbookParts({ Hoja1: SHEET });
    parts[FIRST_SHEET] = parts[FIRST_SHEET].replace('r="C2"', 'r="Cmujeres2"');
    expect((await refusalOf(zip(parts))).code).toBe("malformed");
  });

  test.each(["xlsx", "xls", "biff5", "ods"])("saved as %s", async (format) => {
    const sheets = {
      Notas: [["Fuente propia"]],
      Tasas: [["Edad", "Varones por mil", "Mujeres por mil"], ...bothSexes(3)],
    };
    expect(await read(workbook(sheets, format), { sheet: "tasas" })).toEqual({
      table: { male, female },
      codes: [],
      messages: [],
    });
  });

  test.each(["xls", "ods"])(
    "that LibreOffice saved as %s, with formulas, merged cells and a comment",
    async (format) => {
      const { table } = await read(readFileSync(`test/fixtures/table-files/formulas.${format}`));
      // The fixture's male rates follow the same law as our samples, and its female rates are half the male ones.
      expect(table.male).toMatchObject({ firstAge: 55, q: male.q.slice(35), improvement: Array(56).fill(0.015) });
      expect(table.female.q[10]).toBe(male.q[45] / 2);
    },
  );

  test("small enough for the short sectors of an .xls file", async () => {
    const { table } = await read(
      workbook(
        {
          a: [
            ["x", "qx"],
            [99, 0.5],
            [100, 1],
          ],
        },
        "xls",
      ),
    );
    expect(table).toEqual({ unisex: { firstAge: 99, q: [0.5, 1] } });
  });

  test("whose cells have no address, and hold their places when empty", async () => {
    const parts = workbookParts({ Hoja1: SHEET });
    parts[FIRST_SHEET] = parts[FIRST_SHEET].replace(/<c r="B/g, '<c/><c s="0"></c>$&').replace(/ r="\w+"/g, "");
    expect(await read(zip(parts))).toEqual({ table: { male, female }, codes: [], messages: [] });
    parts[FIRST_SHEET] = parts[FIRST_SHEET].replace("1.000000", "7");
    expect((await refusalOf(zip(parts))).message).toMatch(/row 92: .*column 4 /);
  });

  describe("in OpenDocument", () => {
    const changed = (change) => {
      const parts = unzipSync(workbook({ Hoja1: SHEET }, "ods"));
      return zip({ ...parts, "content.xml": change(strFromU8(parts["content.xml"])) });
    };
    const padded = (cell) =>
      changed((xml) =>
        xml.replace(
          "</table:table>",
          `<table:table-row table:number-rows-repeated="1048000">${cell}</table:table-row>$&`,
        ),
      );

    test("may end in a million empty rows, but not in full ones", async () => {
      const cell = '<table:table-cell table:number-columns-repeated="16384"';
      expect((await read(padded(`${cell}/>`))).table).toEqual({ male, female });
      expect((await refusalOf(padded(`${cell} office:value-type="float" office:value="1"/>`))).code).toBe("too_large");
    });

    test("gives the value of a cell that has no text", async () => {
      const file = changed((xml) =>
        xml.replace(/(office:value="[^>]*)><text:p>[^<]*<\/text:p><\/table:table-cell>/g, "$1/>"),
      );
      expect((await read(file)).table).toEqual({ male, female });
    });

    test("does not take an error for the 0 that is saved with it", async () => {
      const file = changed((xml) =>
        xml.replace(/office:value="0\.014603"><text:p>[^<]*/, 'office:value="0"><text:p>#DIV/0!'),
      );
      expect((await refusalOf(file)).message).toMatch(/"#DIV\/0!", at age 65/);
    });

    test("prints nothing about its number formats", async () => {
      const error = vi.spyOn(console, "error");
      const style = '<number:date-style style:name="N1"><number:quarter/><number:week-of-year/></number:date-style>';
      await read(changed((xml) => xml.replace("</office:automatic-styles>", `${style}$&`)));
      expect(error).not.toHaveBeenCalled();
    });
  });

  test("with one damaged digit is refused", async () => {
    const file = Buffer.from(zip(workbookParts({ Hoja1: SHEET }), 0));
    expect((await read(file)).table).toEqual({ male, female });
    file[file.indexOf("<v>0.000") + 10] ^= 1;
    expect((await refusalOf(file)).code).toBe("malformed");
  });
});

describe("a sound file of another kind is not called damaged", () => {
  const compound = (name) => {
    const file = CFB.utils.cfb_new();
    CFB.utils.cfb_add(file, name, new Uint8Array(5000));
    return new Uint8Array(CFB.write(file, { type: "array" }));
  };
  test.each([
    ["an archive of CSV files", zip({ "table.csv": CLEAN }), /archive/],
    ["a text document", zip({ "[Content_Types].xml": "<Types/>", "word/document.xml": "<document/>" }), /document/],
    ["an OpenDocument text", zip({ "content.xml": "<office:text/>" }), /document/],
    ["an old text document", compound("WordDocument"), /document/],
    ["a workbook with a password", compound("EncryptedPackage"), /password/],
    [
      "the same in OpenDocument",
      zip({ "content.xml": "?", "META-INF/manifest.xml": "<manifest:encryption-data/>" }),
      /password/,
    ],
    ["a web page", "<!doctype html><p>Age<br>65<table><tr><td>1", /HTML/],
  ])("%s", async (_, file, reason) => {
    const { code, message } = await refusalOf(file);
    expect([code, message]).toEqual(["unsupported_format", expect.stringMatching(reason)]);
    expect(message).not.toMatch(/damaged|broken/);
  });
});

test("the readers run without Node's globals, eval, Workers or the built tables", async () => {
  const { outputFiles, metafile } = await build({
    entryPoints: ["worker/files/mortality-tables/index.ts"],
    bundle: true,
    platform: "browser",
    globalName: "readers",
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs).filter((path) => /built\.ts|generated/.test(path))).toEqual([]);
  const browser = { TextDecoder, TextEncoder, Blob, setTimeout, self: {} };
  const readers = runInNewContext(`${outputFiles[0].text}; readers`, browser, {
    contextCodeGeneration: { strings: false },
  });
  const large = zip({
    ...workbookParts({ Hoja1: SHEET }),
    "xl/theme.xml": `<a>${Array.from({ length: 200_000 }, (_, index) => index)}</a>`,
  });
  for (const file of [CLEAN, xtbml(), large, ...["xls", "ods"].map((format) => workbook({ Hoja1: SHEET }, format))]) {
    expect((await readers.readTableFile(bytesOf(file))).table.male).toEqual(male);
  }
});
