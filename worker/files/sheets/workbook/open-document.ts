import { strFromU8, strToU8, type Unzipped } from "fflate";
import { joined } from "./bytes.ts";
import { refuseOtherKind, refusePassword, refuseTooManyCells } from "./refusals.ts";

// SheetJS creates an object for every repetition of a cell in an .ods file, so repetitions have a lower limit.
const MOST_REPEATED_CELLS = 500_000;
const NUMBER_CELL =
  /(<table:table-cell\s[^<>]{0,500}?office:value=[^<>]{0,500}?)(?:\/>|>\s*<text:p>([^<]*)<\/text:p>\s*<\/table:table-cell>)/g;
// SheetJS tells a percentage only by its style, so those cells get this one.
const PERCENT_STYLE = `<style:style style:name="percent" style:family="table-cell" style:data-style-name="N"/>`;
const PERCENT_FORMAT = `<number:percentage-style style:name="N"><number:number/><number:text>%</number:text></number:percentage-style>`;
const STYLE_NAME = /table:style-name="([^"]*)"/;

/** The names of the cell styles that show a number as a date, and as a percentage. */
type Styles = Record<"date" | "percentage", ReadonlySet<string>>;

/** Keeps the cells and drops the styles, since SheetJS logs to the console every number format that Excel lacks. */
export function openDocumentParts(parts: Unzipped): Unzipped {
  if (strFromU8(parts["META-INF/manifest.xml"] ?? new Uint8Array()).includes("encryption-data")) refusePassword();
  const xml = strFromU8(parts["content.xml"]);
  const start = xml.search(/<office:spreadsheet[\s>]/);
  const end = xml.lastIndexOf("</office:spreadsheet>");
  if (start < 0) refuseOtherKind();
  if (end < 0) throw new Error("Cut short");
  checkRepeats(xml);
  const header = xml.slice(0, start);
  const styles = { date: stylesOf("date", header), percentage: stylesOf("percentage", header) };
  // Converting one sheet at a time takes less memory.
  const sheets = xml.slice(start, end).split(/(?=<table:table\s)/);
  const content = joined(
    [PERCENT_STYLE, ...sheets, "</office:spreadsheet>"].map((sheet) => strToU8(withBareNumbers(sheet, styles))),
  );
  return {
    "META-INF/manifest.xml": strToU8("<manifest/>"),
    "styles.xml": strToU8(PERCENT_FORMAT),
    "content.xml": content,
  };
}

/**
 * Drops the display text of numbers, which slows SheetJS, but leaves a closing tag: SheetJS skips self-closing cells.
 * An error such as #DIV/0! may be saved with the value 0, so that cell becomes text.
 */
function withBareNumbers(xml: string, styles: Styles): string {
  return xml.replace(NUMBER_CELL, (_, tag: string, shown = "") => {
    const style = STYLE_NAME.exec(tag)?.[1] ?? "";
    const day = styles.date.has(style) && dayIn(tag);
    if (day)
      return `${tag.replace(/office:value-type="\w+"/, `office:value-type="date" office:date-value="${day}"`)}></table:table-cell>`;
    if (/^(#[A-Z]|Err:)/.test(shown))
      return `${tag.replace(/(office:value-type=["'])\w+/, "$1string")}><text:p>${shown}</text:p></table:table-cell>`;
    const isPercentage = styles.percentage.has(style) || tag.includes('value-type="percentage"');
    return `${isPercentage ? `${tag.replace(STYLE_NAME, "")} table:style-name="percent"` : tag}></table:table-cell>`;
  });
}

/** Some programs save a date or a percentage as a plain number, with a style that shows what it is. */
function stylesOf(kind: keyof Styles, styles: string): Set<string> {
  const format = new RegExp(`<number:${kind}-style\\s[^<>]{0,200}?style:name="([^"]*)"`, "g");
  const formats = new Set(Array.from(styles.matchAll(format), ([, name]) => name));
  const cellStyles = [...styles.matchAll(/<style:style style:name="([^"]*)"[^<>]{0,300}?data-style-name="([^"]*)"/g)];
  return new Set(cellStyles.flatMap(([, name, format]) => (formats.has(format) ? name : [])));
}

function dayIn(tag: string): string | undefined {
  const days = Math.floor(Number(/office:value="([^"]*)"/.exec(tag)?.[1]));
  return new Date(Date.UTC(1899, 11, 30 + days)).toJSON()?.slice(0, 10);
}

function checkRepeats(xml: string): void {
  let rows = 1;
  let repeated = 0;
  for (const [tag, kind] of xml.matchAll(/<(?:\w+:)?table-(row|cell)[\s>_][^<>]*>?/g)) {
    const [, count = "1"] = /repeated\s*=\s*["']([^"']*)/.exec(tag) ?? [];
    if (!/^\d+$/.test(count)) throw new Error("Garbled count");
    if (kind === "row") rows = Math.max(1, Number(count));
    else if (!tag.endsWith("/>") || tag.includes("office:value=")) repeated += rows * Math.max(1, Number(count)) - 1;
  }
  if (repeated > MOST_REPEATED_CELLS) refuseTooManyCells();
}
