import * as fc from "fast-check";
import { expect, test } from "vitest";
import { paletteOf } from "../../site/src/features/brand/palette.ts";

/** The contrast ratio of WCAG 2.2, from its definition. */
function ratio(...colours) {
  const [dark, light] = colours
    .map((hex) => [...Buffer.from(hex.slice(1), "hex")].map((byte) => byte / 255))
    .map((rgb) => rgb.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue)
    .sort((one, other) => one - other);
  return (light + 0.05) / (dark + 0.05);
}

const GROUNDS = ["paper", "surface", "tint", "accent-wash"];
const TEXTS = [
  ...["ink", "muted", "accent-ink"].flatMap((text) => GROUNDS.map((ground) => [text, ground])),
  ["on-accent", "accent"],
  ["on-panel", "panel"],
  ["on-panel-muted", "panel"],
];

test("any brand colour gives readable text on every ground, in light and dark", async () => {
  const channel = fc.integer({ min: 0, max: 255 });
  const examples = [[[255, 243, 160]], [[255, 255, 255]], [[0, 0, 0]], [[118, 118, 118]], [[0, 0, 255]]];
  const isReadable = (colour) => {
    for (const theme of ["light", "dark"]) {
      const palette = paletteOf(colour, theme);
      const faint = TEXTS.filter(([text, ground]) => ratio(palette[`--${text}`], palette[`--${ground}`]) < 4.5);
      expect(faint, theme).toEqual([]);
    }
  };
  await fc.assert(fc.property(fc.tuple(channel, channel, channel), isReadable), { seed: 24, numRuns: 2000, examples });
});
