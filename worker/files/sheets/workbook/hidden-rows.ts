import { strFromU8, type Unzipped } from "fflate";

// SheetJS finds hidden rows in an .xlsx only while it parses every style, and never in an .ods.

/** The runs of hidden rows in one sheet, each with its first and last row's number. */
export type HiddenRuns = [first: number, last: number][];

function tagsIn(xml: string, name: string): IterableIterator<RegExpMatchArray> {
  return xml.matchAll(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])[^<>]*`, "g"));
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`[\\s:]${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1];
}

/** The hidden rows of each sheet of an .xlsx, in the order of its tabs. */
export function hiddenInWorksheets(xmlByPath: Record<string, string>, workbook: string): HiddenRuns[] {
  const xmlOf = (ending: string): string =>
    Object.entries(xmlByPath).find(([path]) => `/${path}`.endsWith(`/${ending}`))?.[1] ?? "";
  const relations = tagsIn(xmlOf(workbook.replace(/[^/]*$/, "_rels/$&.rels")), "Relationship");
  const paths = new Map(Array.from(relations, ([tag]) => [attribute(tag, "Id"), attribute(tag, "Target")]));
  const runsByPath = new Map<string, HiddenRuns>();
  return Array.from(tagsIn(xmlByPath[workbook], "sheet"), ([tag]) => {
    const path = paths.get(attribute(tag, "id"))?.replace(/^\//, "") ?? "";
    if (!runsByPath.has(path)) runsByPath.set(path, hiddenInWorksheet(xmlOf(path)));
    return runsByPath.get(path) as HiddenRuns;
  });
}

function hiddenInWorksheet(xml: string): HiddenRuns {
  const runs: HiddenRuns = [];
  let row = 0;
  for (const [tag] of tagsIn(xml, "row")) {
    row = Number(/\sr\s*=\s*["'](\d+)/.exec(tag)?.[1] ?? row + 1);
    if (/\shidden\s*=\s*["'](?:1|true)/.test(tag)) runs.push([row, row]);
  }
  return runs;
}

/** The same for an .ods, in which one tag may stand for many rows. */
export function hiddenInOpenDocument(parts: Unzipped): HiddenRuns[] {
  const [, ...sheets] = strFromU8(parts["content.xml"]).split(/<table:table\s/);
  return sheets.map((xml) => {
    const runs: HiddenRuns = [];
    let last = 0;
    for (const [tag] of tagsIn(xml, "table-row")) {
      const first = last + 1;
      last += Number(/rows-repeated\s*=\s*["'](\d+)/.exec(tag)?.[1] ?? 1);
      if (/visibility\s*=\s*["'](?:collapse|filter)/.test(tag)) runs.push([first, last]);
    }
    return runs;
  });
}

/** Makes the test of whether a row is hidden. It must be asked about rows in rising order. */
export function hiddenFinder(runs: HiddenRuns = []): (row: number) => boolean {
  let next = 0;
  return (row) => {
    while (next < runs.length && runs[next][1] < row) next++;
    return next < runs.length && runs[next][0] <= row;
  };
}
