import { strToU8, Zip, ZipDeflate } from "fflate";
import { columnName, inParts, type Table, type Written } from "../sheet.ts";
import { joined } from "./bytes.ts";

// A sheet is compressed as its rows are written. The libraries that we tried hold it whole, and so pass the memory
// target at 100,000 rows, or start a worker that the site's security policy forbids.

interface WrittenSheet extends Table {
  readonly name: string;
  /** The columns to show as percentages, counted from 0. */
  readonly percentages?: readonly number[];
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
export const WORKBOOK_TYPE = `${SPREADSHEET_TYPE}.sheet`;

/** Each style's place in `STYLES`. The number formats 4 and 14 are built in, and follow the reader's own region. */
const STYLE = { heading: 1, amount: 2, day: 3, percentage: 4 };
const STYLES = `<styleSheet ${MAIN}><numFmts count="1"><numFmt numFmtId="164" formatCode="0.0%"/></numFmts>
<fonts count="2">${["", "<b/>"].map((bold) => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`).join("")}</fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="5">${[cellFormat(0), cellFormat(0, 1), cellFormat(4), cellFormat(14), cellFormat(164)].join("")}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

function cellFormat(numberFormat: number, font = 0): string {
  return `<xf numFmtId="${numberFormat}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
}

const LONGEST_TEXT = 32_767;
const DAYS_BEFORE_1970 = 25_569;
// Spreadsheets number the days before this one wrongly, or not at all.
const FIRST_DAY = "1900-03-01";
const ROWS_MEASURED = 50;

/** XML holds no control characters, and a workbook would read `_x0041_` as the letter A. */
function escaped(text: string): string {
  return text
    .slice(0, LONGEST_TEXT)
    .replace(/[^\t\n\P{Cc}]|[\uFFFE\uFFFF]/gu, " ")
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
}

// A text cell is never run as a formula, so it needs no quote before it.
function cellXml(cell: Written, address: string, style?: number): string {
  const start = `<c r="${address}"${style ? ` s="${style}"` : ""}`;
  if (typeof cell === "string")
    return cell && `${start} t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
  if (typeof cell !== "object")
    return `${start}${typeof cell === "boolean" ? ' t="b"' : ""}><v>${Number(cell)}</v></c>`;
  if ("guarded" in cell) return cellXml(cell.guarded, address, style);
  if ("amount" in cell) return cellXml(Number(cell.amount), address, STYLE.amount);
  if (cell.day < FIRST_DAY) return cellXml(cell.day, address);
  return cellXml(Date.parse(cell.day) / 86_400_000 + DAYS_BEFORE_1970, address, STYLE.day);
}

function widthOf(cell: Written = ""): number {
  const shown = typeof cell === "object" ? Object.values(cell)[0] : String(cell);
  // Separators of thousands take room too, and a number that does not fit shows as ####.
  return typeof cell === "string" ? shown.length + 2 : Math.min(shown.length, 16) + 5;
}

function* sheetXml({ headings, rows, percentages = [] }: WrittenSheet): Generator<string> {
  const names = headings.map((_, position) => columnName(position));
  const styles = headings.map((_, position) => (percentages.includes(position) ? STYLE.percentage : undefined));
  const rowXml = (cells: readonly Written[], row: number, style?: number): string =>
    `<row r="${row}">${cells.map((cell, at) => cellXml(cell, names[at] + row, style ?? styles[at])).join("")}</row>`;
  const measured = [headings, ...rows.slice(0, ROWS_MEASURED)];
  const columns = headings.map((_, at) => {
    const width = Math.max(...measured.map((cells) => widthOf(cells[at])));
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(width, 80)}" customWidth="1"/>`;
  });
  yield `<worksheet ${MAIN}><dimension ref="A1:${names.at(-1)}${rows.length + 1}"/><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${columns.join("")}</cols><sheetData>${rowXml(headings, 1, STYLE.heading)}`;
  let last = 1;
  for (const part of inParts(rows)) yield part.map((cells) => rowXml(cells, ++last)).join("");
  yield "</sheetData></worksheet>";
}

function relationsXml(targets: readonly (readonly [type: string, path: string])[]): string {
  const each = targets.map(
    ([type, path], at) => `<Relationship Id="r${at}" Type="${RELATION}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

/** Writes an .xlsx workbook, with each sheet's headings in bold and kept in view. */
export function asWorkbook(sheets: readonly WrittenSheet[]): Uint8Array {
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const parts = [...paths.map((path) => ["worksheet", path] as const), ["styles", "styles.xml"] as const];
  const types = [...parts, ["sheet.main", "workbook.xml"]].map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${SPREADSHEET_TYPE}.${type}+xml"/>`,
  );
  const tabs = sheets.map(({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="r${at}"/>`);
  const files: Record<string, Iterable<string>> = {
    "[Content_Types].xml": [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
    ],
    "_rels/.rels": [relationsXml([["officeDocument", "xl/workbook.xml"]])],
    // Each sheet's view names this workbook view, and Excel cannot print without it.
    "xl/workbook.xml": [
      `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets>${tabs.join("")}</sheets></workbook>`,
    ],
    "xl/_rels/workbook.xml.rels": [relationsXml(parts)],
    "xl/styles.xml": [STYLES],
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/${paths[index]}`, sheetXml(sheet)])),
  };
  const chunks: Uint8Array[] = [];
  const archive = new Zip((_, chunk) => chunks.push(chunk));
  for (const [path, pieces] of Object.entries(files)) {
    const file = new ZipDeflate(path, { level: 1 });
    archive.add(file);
    file.push(strToU8('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    for (const piece of pieces) file.push(strToU8(piece));
    file.push(new Uint8Array(), true);
  }
  archive.end();
  return joined(chunks);
}
