import { brand, brandColour } from "../../build/brand.ts";
import { engine, resultUnder } from "../../build/engine.ts";
import { inHex, textOn } from "../../lib/colours.ts";
import { drawnMark, plateOn } from "./logo.ts";
import { asSvgText, rendererOf } from "./renderer.ts";

type Size = Readonly<Record<"width" | "height", number>>;

const [plan] = engine.plans;
const MARGIN = 80;
const MARK_HEIGHT = 64;
const LONGEST_LINE = 26;

const onBrand = inHex(textOn(brandColour));
const COLOURS = brand.color
  ? { curves: onBrand, name: onBrand, words: onBrand }
  : { curves: "#7fd3c7", name: "#f6d98a", words: "#f7f3ea" };

/** The background shows the survival curves of the plan's own table. */
function curves({ width, height }: Size): string[] {
  return ["female", "male"].map((sex) => {
    const survival = resultUnder({ plan }, "lifeExpectancy", { sex, age: plan.retirementAge })?.survival ?? [];
    const points = survival.map(({ probability }, year) => `${(year * width) / 42},${height - 14 - 190 * probability}`);
    return `<polygon points="0,${height} ${points.join(" ")} ${width},${height}" fill="${COLOURS.curves}" fill-opacity="${brand.color ? 0.12 : 0.22}"/>`;
  });
}

function svgOf(parts: readonly string[], { width, height }: Size): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${parts.join("")}</svg>`;
}

function line(words: string, x: number, y: number, size: number, colour: string): string {
  return `<text x="${x}" y="${y}" font-size="${size}" fill="${colour}">${asSvgText(words)}</text>`;
}

/** The largest font size, up to `most`, at which every line fits the room. Fonts differ in width, so it is measured. */
function sizeToFit(lines: readonly string[], most: number, room: number, size: Size): number {
  const widest =
    rendererOf(
      svgOf(
        lines.map((words) => line(words, 0, most, most, "#000")),
        size,
      ),
    ).getBBox()?.width ?? 0;
  return Math.min(most, (most * room) / widest);
}

/** The logo, or else the name with any icon before it. */
function signature(size: Size): string[] {
  const width = drawnMark ? Math.min((MARK_HEIGHT * drawnMark.width) / drawnMark.height, size.width / 2) : 0;
  const nameAt = drawnMark ? MARGIN + width + 54 : MARGIN;
  const { name } = plan.brand;
  const named = brand.logo
    ? []
    : [line(name, nameAt, 112, sizeToFit([name], 48, size.width - MARGIN - nameAt, size), COLOURS.name)];
  if (!drawnMark) return named;
  const plate = plateOn(brandColour) ?? "none";
  const png = Buffer.from(drawnMark.png).toString("base64");
  return [
    `<rect x="${MARGIN}" y="42" width="${width + 36}" height="${MARK_HEIGHT + 28}" rx="14" fill="${plate}"/>`,
    `<image x="${MARGIN + (plate === "none" ? 0 : 18)}" y="56" width="${width}" height="${MARK_HEIGHT}" href="data:image/png;base64,${png}"/>`,
    ...named,
  ];
}

/** Draws the PNG that goes with a shared link. It has no figures, since they would go stale in other sites' caches. */
export function drawPicture(words: string, size: Size): Uint8Array {
  // An insurer's own heading comes without line breaks.
  const longest = Math.max(LONGEST_LINE, Math.ceil(words.length / 2.5));
  const lines = words.includes("\n")
    ? words.split("\n")
    : (words.match(new RegExp(`\\S.{0,${longest - 1}}(?=\\s|$)|\\S+`, "g")) ?? []);
  const fontSize = sizeToFit(lines, lines.length > 2 ? 70 : 88, size.width - 2 * MARGIN, size);
  const leading = 1.193 * fontSize;
  const top = 245 + (lines.length === 1 ? leading / 2 : 0);
  const parts = [
    `<rect width="${size.width}" height="${size.height}" fill="${inHex(brandColour)}"/>`,
    ...curves(size),
    ...signature(size),
    ...lines.map((each, row) => line(each, MARGIN, top + leading * row, fontSize, COLOURS.words)),
  ];
  return rendererOf(svgOf(parts, size)).render().asPng();
}
