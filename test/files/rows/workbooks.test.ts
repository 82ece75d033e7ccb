import * as XLSX from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { costOf, GROUP, priced, refusalOf } from "./support.ts";

const PEOPLE = [
  ["Sexo", "Edad", "Sueldo"],
  ["F", 40, 1000000],
  ["M", 45, 2000000],
  ["F", 50, 4000000],
];

/** A workbook whose second sheet has the rows, with any of SheetJS's settings for a sheet. */
function workbook(rows, bookType, settings = {}) {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([["Portada"]]), "Portada");
  XLSX.utils.book_append_sheet(book, Object.assign(XLSX.utils.aoa_to_sheet(rows), settings), "Datos");
  return XLSX.write(book, { type: "buffer", bookType });
}

function edited(file, path, edit) {
  const parts = unzipSync(file);
  return zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) });
}

const hideIn = {
  xlsx: () => workbook(PEOPLE, "xlsx", { "!rows": [null, null, { hidden: true }] }),
  ods: () =>
    edited(workbook(PEOPLE, "ods"), "content.xml", (xml) => {
      let row = 0;
      return xml.replace(/<table:table-row/g, (tag) => (++row === 4 ? `${tag} table:visibility="filter"` : tag));
    }),
  xls() {
    // SheetJS writes no record for a row, so one that hides the third goes in before the last sheet ends.
    const container = XLSX.CFB.read(workbook(PEOPLE, "xls"), { type: "buffer" });
    const stream = XLSX.CFB.find(container, "Workbook");
    const records = Buffer.from(stream.content);
    const end = records.lastIndexOf(Buffer.from([0x0a, 0, 0, 0]));
    const hiddenRow = [0x08, 0x02, 16, 0, 2, 0, 0, 0, 3, 0, 255, 0, 0, 0, 0, 0, 0x20, 1, 15, 0];
    XLSX.CFB.utils.cfb_add(
      container,
      "/Workbook",
      Buffer.concat([records.subarray(0, end), Buffer.from(hiddenRow), records.subarray(end)]),
    );
    return XLSX.CFB.write(container, { type: "buffer" });
  },
  html: () =>
    `<table>${PEOPLE.map((cells, row) => `<tr${row === 2 ? ' style="display:none"' : ""}><td>${cells.join("<td>")}`).join("")}</table>`,
};

test.each(Object.keys(hideIn))("hidden rows stop the run, in %s", async (kind) => {
  const file = hideIn[kind]();
  expect(await refusalOf("group-quote", file, GROUP)).toMatch(
    /^hiddenRows required: .*row 3 \(M, 45, 2000000\).*--hidden-rows skip/,
  );
  expect(await costOf(file, { hiddenRows: "skip" })).toBe("150000.00");
  expect(await costOf(file, { hiddenRows: "keep" })).toBe("210000.00");
});

const merging = (...ranges) => ({ "!merges": ranges.map(XLSX.utils.decode_range) });

test.each(["xlsx", "xls", "ods"])("a merged cell counts in each of its rows, in %s", async (kind) => {
  const rows = [[...PEOPLE[0], "Edad de retiro"], [...PEOPLE[1], 60], PEOPLE[2], PEOPLE[3]];
  const { records } = await priced("group-quote", workbook(rows, kind, merging("D2:D3")), GROUP);
  expect(records.map(({ retirementAge }) => retirementAge)).toEqual(["60", "60", "65"]);
});

test("headings on two rows are joined", async () => {
  const rows = [
    ["Sexo", "Edad", "Sueldo"],
    [null, null, "Básico", "Bruto"],
    ["F", 40, 700000, 1000000],
  ];
  const file = workbook(rows, "xlsx", merging("A1:A2", "B1:B2", "C1:D1"));
  expect(await refusalOf("group-quote", file, GROUP)).toMatch(/^Sueldo Básico unknown_field/);
  expect(await costOf(file, { ignoreOthers: true })).toBe("30000.00");
});

test.each([
  ['<c r="D2"><f>1+9</f></c>', false, "saved without its value"],
  ['<c r="D2" t="n"><f>1+9</f><v/></c>', false, "saved without its value"],
  ['<c r="D2"><f>1+9</f><v>0</v></c>', true, "saved without its value"],
  ['<c r="D2"><f>9-9</f><v>0</v></c>', false, /^$/],
  ['<c r="D2" t="str"><f>""</f><v></v></c>', false, /^$/],
])("the formula %s, recalculated on opening: %s", async (cell, isRecalculated, error) => {
  const rows = [
    ["Sexo", "Edad", "Renta", "Garantía"],
    ["F", 65, 100, 10],
  ];
  const sheet = edited(workbook(rows, "xlsx"), "xl/worksheets/sheet2.xml", (xml) =>
    xml.replace(/<c r="D2".*?<\/c>/, cell),
  );
  const recalculated = (xml) => xml.replace("</workbook>", '<calcPr fullCalcOnLoad="1"/></workbook>');
  const file = isRecalculated ? edited(sheet, "xl/workbook.xml", recalculated) : sheet;
  expect((await priced("annuity-price", file)).records[0].error).toMatch(error);
});

test("a web page saved as .xls is read, with its entities, its spans and its encoding", async () => {
  const page = `<!DOCTYPE html><table><tr><td>Liquidación</table><TABLE>
    <tr><th>G&eacute;nero<th>Edad<th>Sueldo<br>bruto
    <tr><td rowspan=2>Var&#243;n<td>40<td><b>1.000.000</b>&nbsp;
    <tr><td>45<td>2.000.000,00</TABLE>`;
  expect(await costOf(Buffer.from(page, "latin1"))).toBe("90000.00");
  expect(await refusalOf("group-quote", "<html><p>Sin datos</p>", GROUP)).toMatch(/not a file of rows/);
  expect(await refusalOf("group-quote", '<table><tr><td colspan="999999999">a', GROUP)).toMatch(/too_large/);
});
