import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, onTestFinished } from "vitest";
import { readTableFile } from "../../worker/files/mortality-tables/index.ts";
import { FileError } from "../../worker/files/sheets/index.ts";

export const AGES = Array.from({ length: 91 }, (_, index) => 20 + index);

/** Rates from Gompertz's law in whole millionths, so that they can be written in any units without rounding. */
function gompertz(level) {
  return AGES.map((age) => (age === 110 ? 1e6 : Math.round(1e6 * (1 - Math.exp(-level * 1.1 ** age)))));
}

const MILLIONTHS = { male: gompertz(0.00003), female: gompertz(0.000017) };
export const male = { firstAge: 20, q: MILLIONTHS.male.map((count) => count / 1e6) };
export const female = { firstAge: 20, q: MILLIONTHS.female.map((count) => count / 1e6) };

/** A rate as text: a fraction, in percent (power 2) or per mille (power 3). */
export function rate(sex, age, power = 0) {
  return (MILLIONTHS[sex][age - 20] / 10 ** (6 - power)).toFixed(6 - power);
}

export function survivors(sex, age) {
  return { male, female }[sex].q.slice(0, age - 20).reduce((alive, q) => alive * (1 - q), 100_000);
}

export const rowsOf = (cells, ages = AGES) => ages.map((age) => [age, ...cells(age)]);
export const bothSexes = (power = 0) => rowsOf((age) => [rate("male", age, power), rate("female", age, power)]);
export const men = (power = 0) => rowsOf((age) => [rate("male", age, power)]);
export const women = () => rowsOf((age) => [rate("female", age)]);
export const csv = (rows, delimiter = ",") => `${rows.map((row) => row.join(delimiter)).join("\n")}\n`;
export const spanishCsv = (rows) => csv(rows, ";").replace(/(\d)\.(\d)/g, "$1,$2");
export const CLEAN = csv([["age", "male", "female"], ...bothSexes()]);

export function xtbml({ name = "Gompertz - Male", type = "Annuitant Mortality", tables = [{ rows: men() }] } = {}) {
  const table = ({ rows, step = 1, select = false, durations, last = rows.at(-1)[0], scaling = 0 }) => {
    const values = rows.map(([age, value]) => `<Y t="${age}">${value}</Y>`).join("\n");
    const range = durations
      ? `<MinScaleValue>${durations[0]}</MinScaleValue><MaxScaleValue>${durations[1]}</MaxScaleValue>`
      : "";
    return `<Table><MetaData><ScalingFactor>${scaling}</ScalingFactor><AxisDef id="Age"><AxisName>Age</AxisName>
<MinScaleValue>${rows[0][0]}</MinScaleValue><MaxScaleValue>${last}</MaxScaleValue><Increment>${step}</Increment></AxisDef>
${select || durations ? `<AxisDef id="Duration"><AxisName>Duration</AxisName>${range}</AxisDef>` : ""}</MetaData><Values>
${select ? `<Axis t="20"><Axis>${values}</Axis></Axis>` : `<Axis>${values}</Axis>`}</Values></Table>`;
  };
  return `<?xml version="1.0" encoding="UTF-8"?>
<XTbML><ContentClassification><TableReference>Gompertz (1825)</TableReference><ContentType>${type}</ContentType>
<TableName>${name}</TableName></ContentClassification>${tables.map(table).join("")}</XTbML>`;
}

export function societyRows(tables, type = "CSO / CET") {
  const about = [["Table Name:", '"Gompertz – Female, ANB"'], ["Content Type:", type], []];
  return [
    ...about,
    ...tables.flatMap(({ axes, rows }, index) => [
      ["Table # ", index + 1],
      ["Scaling Factor:", 0],
      ['"Row, Column (if applicable)->AxisName:"', ...axes],
      [],
      ["Row\\Column", ...rows[0].slice(1).map((_, column) => column + 1)],
      ...rows,
    ]),
  ];
}

/** A workbook's parts, from rows by sheet name. Text that is a plain number is stored as one. */
export function workbookParts(sheets) {
  const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const cell = (value, at) => {
    if (value === "") return "";
    if (String(value).startsWith("#")) return `<c r="${at}" t="e"><v>${value}</v></c>`;
    if (/^[\d.e-]+$/.test(value)) return `<c r="${at}"><v>${value}</v></c>`;
    return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, `${"ABCDEFGHIJ"[column]}${index + 1}`)).join("")}</row>`;
  const each = (write) => Object.keys(sheets).map((name, index) => write(name, index + 1));
  return {
    "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"></Types>',
    "xl/workbook.xml": `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="${relation}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="r${id}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, id) => `<Relationship Id="r${id}" Type="${relation}/worksheet" Target="worksheets/sheet${id}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      each((name, id) => [
        `xl/worksheets/sheet${id}.xml`,
        `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="${relation}"><dimension ref="A1"/><sheetData>${sheets[name].map(row).join("")}</sheetData><pageSetup r:id="printer"/></worksheet>`,
      ]),
    ),
  };
}

export const zip = (parts, level = 6) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, part]) => [path, bytesOf(part)])), {
    level,
    mtime: "2020-01-01",
  });
export const xlsx = (sheets) => zip(workbookParts(sheets));
export const bytesOf = (file) => (typeof file === "string" ? strToU8(file) : file);

/** The table that a file gives, and its warnings' codes. */
export async function read(file, options) {
  const { table, warnings } = await readTableFile(bytesOf(file), options);
  return { table, codes: warnings.map(({ code }) => code), messages: warnings.map(({ message }) => message.en) };
}

/** Reads a file that states no sex. */
export const readUnisex = (file) => read(file, { sex: "unisex" });

export async function refusalOf(file, options) {
  const outcome = await readTableFile(bytesOf(file), options).catch((error) => error);
  expect(outcome).toBeInstanceOf(FileError);
  expect(outcome.text.es).not.toBe(outcome.text.en);
  return outcome;
}

/** A folder that is removed after the test, with a copy of the project's tables in its `tables`. */
export function scratchFolder(source = "tables") {
  const folder = mkdtempSync(join(tmpdir(), "vitalicia-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(source, join(folder, "tables"), { recursive: true });
  return folder;
}

export function snapshotOf(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, "utf8")]));
}
