import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { parseXml, type XmlElement } from "@rgrove/parse-xml";
import { transformSync } from "esbuild";
import { create } from "fontkitten";
import type { Warn } from "../json-file.ts";
import { TablesError } from "../tables-error.ts";
import type { BrandFont, BrandImage } from "./built-brand.ts";

const MOST_KILOBYTES = 500;
const NEEDED_LETTERS = [..."azAZ0123456789áéíóúñ¿$%"];

/** Checks the files that a brand names, and keeps each under an address that changes with its content. */
export class BrandFiles {
  readonly byUrl: Record<string, string> = {};
  readonly #warn: Warn;

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  /** `namedBy` is the place that names the file, for a message. */
  image(path: string, namedBy: string): BrandImage {
    const { bytes, url, fail } = this.#read(path, namedBy, [".svg", ".png"]);
    return { url, ...(url.endsWith(".png") ? sizeOfPng(bytes, fail) : sizeOfSvg(bytes, fail)) };
  }

  font(path: string, namedBy: string): BrandFont {
    const { bytes, url, fail } = this.#read(path, namedBy, [".woff2"]);
    const { lacking, isVariable } =
      openFont(bytes) ??
      fail("this is not a whole WOFF2 font. Export it again as WOFF2; renaming another format does not convert it.");
    if (lacking)
      this.#warn(
        `${path}: the font lacks ${lacking}, which another font will draw. Use a file with the whole Latin set.`,
      );
    return { url, isVariable };
  }

  script(path: string, namedBy: string): string {
    const { bytes, url, fail } = this.#read(path, namedBy, [".js"]);
    try {
      transformSync(bytes, { logLevel: "silent" });
    } catch (error) {
      const [{ text, location }] = (error as { errors: { text: string; location: { line: number } }[] }).errors;
      fail(`this is not JavaScript: ${text}, at line ${location.line}. Keep the code alone, without <script> tags.`);
    }
    return url;
  }

  #read(path: string, namedBy: string, extensions: readonly string[]): { bytes: Buffer; url: string; fail: Fail } {
    const fail: Fail = (fix) => {
      throw new TablesError(`${path}, named by ${namedBy}: ${fix}`);
    };
    const extension = extname(path).toLowerCase();
    if (!extensions.includes(extension)) fail(`use a ${extensions.join(" or ")} file.`);
    let bytes: Buffer;
    try {
      bytes = readFileSync(path);
    } catch {
      return fail("the file cannot be read. Restore it, or correct its name.");
    }
    if (bytes.length > 1000 * MOST_KILOBYTES)
      fail(`it is over ${MOST_KILOBYTES} KB, which is slow on a phone. Export a smaller one.`);
    const name = basename(path, extname(path)).replace(/\W+/g, "-");
    const url = `/brand/${name}.${createHash("sha256").update(bytes).digest("hex").slice(0, 8)}${extension}`;
    this.byUrl[url] = bytes.toString("base64");
    return { bytes, url, fail };
  }
}

type Fail = (fix: string) => never;
type Size = Omit<BrandImage, "url">;

function openFont(bytes: Buffer): { lacking: string; isVariable: boolean } | undefined {
  // A WOFF2 file starts with its signature, and states its own length.
  if (bytes.length < 48 || bytes.toString("latin1", 0, 4) !== "wOF2" || bytes.readUInt32BE(8) !== bytes.length)
    return undefined;
  try {
    const font = create(bytes);
    if (font.isCollection) return undefined;
    const lacking = NEEDED_LETTERS.filter((letter) => !font.hasGlyphForCodePoint(letter.charCodeAt(0))).join("");
    return { lacking, isVariable: font.variationAxes.wght !== undefined };
  } catch {
    return undefined;
  }
}

function sizeOfPng(bytes: Buffer, fail: Fail): Size {
  if (!bytes.toString("latin1", 0, 16).startsWith("\x89PNG") || !bytes.includes("IEND"))
    fail("this is not a whole PNG image. Export it again as PNG or SVG; renaming another format does not convert it.");
  return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
}

function sizeOfSvg(bytes: Buffer, fail: Fail): Size {
  let root: XmlElement | null = null;
  try {
    root = parseXml(new TextDecoder().decode(bytes), { ignoreUndefinedEntities: true }).root;
  } catch (error) {
    fail(`this is not an SVG image: ${(error as Error).message.split("\n")[0]}. Export it again as SVG or PNG.`);
  }
  if (root?.name !== "svg" || root.attributes.xmlns !== "http://www.w3.org/2000/svg")
    return fail('a browser would not draw this. Start it with <svg xmlns="http://www.w3.org/2000/svg">.');
  checkSelfContained(root, fail);
  const { viewBox, width: across, height: down } = root.attributes;
  const [width, height] =
    viewBox
      ?.trim()
      .split(/[\s,]+/)
      .slice(2)
      .map(Number) ?? [across, down].map((side) => Number.parseFloat(side));
  return width > 0 && height > 0
    ? { width, height }
    : fail('it has no size. Give <svg> a viewBox, such as viewBox="0 0 120 32".');
}

/** An image can run no script and fetch no other file, so one that tries would not look as it was designed. */
function checkSelfContained({ name, attributes, children }: XmlElement, fail: Fail): void {
  const isActive =
    /^(\w+:)?script$/.test(name) || Object.keys(attributes).some((attribute) => attribute.startsWith("on"));
  if (isActive) fail("it holds a script. Export it as a plain SVG.");
  const target = attributes.href ?? attributes["xlink:href"] ?? "#";
  if (name !== "a" && !/^(#|data:)/.test(target)) fail("it draws another file. Export it with its images embedded.");
  for (const child of children) if ("attributes" in child) checkSelfContained(child, fail);
}
