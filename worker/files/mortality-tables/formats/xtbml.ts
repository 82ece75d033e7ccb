import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { type Place, refuse } from "../../sheets/index.ts";
import { distinct } from "../lists.ts";
import type { Row } from "../series.ts";
import { MOST_KEYS, type SocietyFile, type SocietyTable } from "./society.ts";

type Locate = (element: XmlElement) => Place;

/** XTbML, the XML format of the Society of Actuaries' table service. */
export function readXtbml(content: string): SocietyFile {
  const xml = content.trimStart();
  const firstLine = content.slice(0, content.length - xml.length).split("\n").length;
  // Look for the XTbML tag before parsing. Otherwise a valid web page would be reported as broken XML.
  const root = /<(\w+:)?xtbml/i.test(xml) ? rootOf(xml, firstLine) : null;
  if (!root || nameOf(root) !== "xtbml") {
    refuse(
      "unsupported_format",
      { line: firstLine },
      "This XML or HTML is not XTbML. Download the table as XML from the Society's service, or save it as CSV or .xlsx.",
      "Este XML o HTML no es XTbML. Descargá la tabla como XML del servicio de la Society of Actuaries, o guardala como CSV o .xlsx.",
    );
  }
  const locate = locator(xml, firstLine);
  const [about = root] = childrenOf(root, "contentclassification");
  return {
    name: textOf(about, "tablename"),
    description: textOf(about, "tabledescription"),
    reference: textOf(about, "tablereference"),
    contentType: textOf(about, "contenttype"),
    place: locate(childrenOf(about, "contenttype")[0] ?? about),
    tables: childrenOf(root, "table").map((table) => tableOf(table, locate)),
  };
}

function rootOf(xml: string, firstLine: number): XmlElement | null {
  try {
    return parseXml(xml, { includeOffsets: true, ignoreUndefinedEntities: true }).root;
  } catch (error) {
    const { line = 1, column = 1 } = error as { line?: number; column?: number };
    return refuse(
      "malformed",
      { line: firstLine + line - 1 },
      `The XML is broken or cut short at column ${column}. Download the XTbML file again.`,
      `El XML está roto o incompleto en la columna ${column}. Descargá de nuevo el archivo XTbML.`,
    );
  }
}

/** Finds an element's line number. Counting resumes from the previous element, since most are asked for in order. */
function locator(xml: string, firstLine: number): Locate {
  let offset = 0;
  let line = firstLine;
  return ({ start }) => {
    if (start < offset) [offset, line] = [0, firstLine];
    for (; offset < start; offset++) if (xml[offset] === "\n") line++;
    return { line };
  };
}

function tableOf(table: XmlElement, locate: Locate): SocietyTable {
  const [metadata = table] = childrenOf(table, "metadata");
  const axes = childrenOf(table, "values").flatMap((values) => childrenOf(values, "axis"));
  const definitions = childrenOf(metadata, "axisdef");
  const [first = metadata, second = metadata] = definitions;
  // In a table with two axes, each age holds a nested axis with its values.
  const nestedIn = (axis: XmlElement): XmlElement[] =>
    childrenOf(axis, "axis").flatMap((inner) => childrenOf(inner, "y"));
  const keys = distinct(axes.flatMap(nestedIn).map(keyOf)).slice(0, MOST_KEYS);
  return {
    place: locate(table),
    description: textOf(metadata, "tabledescription"),
    scalingFactor: textOf(metadata, "scalingfactor"),
    axes: definitions.map((axis) => textOf(axis, "axisname") || axis.attributes.id || textOf(axis, "scaletype")),
    firstAge: textOf(first, "minscalevalue"),
    lastAge: textOf(first, "maxscalevalue"),
    increment: textOf(first, "increment"),
    durations: [textOf(second, "minscalevalue"), textOf(second, "maxscalevalue")],
    keys,
    rows: axes.flatMap((axis): Row[] => {
      const nested = nestedIn(axis);
      const byKey = new Map(nested.map((value) => [keyOf(value), value.text.trim()]));
      if (nested.length > 0)
        return [{ ...locate(nested[0]), cells: [keyOf(axis), ...keys.map((key) => byKey.get(key) ?? "")] }];
      return childrenOf(axis, "y").map((value) => ({ ...locate(value), cells: [keyOf(value), value.text.trim()] }));
    }),
  };
}

function keyOf({ attributes }: XmlElement): string {
  return (attributes.t ?? "").trim();
}

function nameOf(element: XmlElement): string {
  return element.name.slice(element.name.indexOf(":") + 1).toLowerCase();
}

function childrenOf(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child): child is XmlElement => child instanceof XmlElement && nameOf(child) === name);
}

function textOf(parent: XmlElement, name: string): string {
  return childrenOf(parent, name)[0]?.text.replace(/\s+/g, " ").trim() ?? "";
}
