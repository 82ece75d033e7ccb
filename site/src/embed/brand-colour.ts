export type Rgb = readonly number[];

const WHITE: Rgb = [255, 255, 255];
const BLACK: Rgb = [0, 0, 0];
// The `--surface` colours of base.css.
const SURFACES = { light: [255, 253, 249], dark: [28, 35, 36] };
// WCAG AA for text, and a little more.
const READABLE = 4.7;

/** Any opaque CSS colour, as the browser resolves it. */
export function readColour(written: string): Rgb | undefined {
  const colour = /^([\da-f]{3}){1,2}$/i.test(written) ? `#${written}` : written;
  const canvas = document.createElement("canvas").getContext("2d");
  if (!canvas) return undefined;
  canvas.fillStyle = "transparent";
  canvas.fillStyle = colour;
  const hex = /^#(..)(..)(..)$/.exec(String(canvas.fillStyle));
  return hex?.slice(1).map((channel) => Number.parseInt(channel, 16));
}

function luminance(colour: Rgb): number {
  const [red, green, blue] = colour.map((channel) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: Rgb, other: Rgb): number {
  const [first, second] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(first / second, second / first);
}

function css(colour: Rgb): string {
  return `rgb(${colour.join(" ")})`;
}

/** Buttons wear the brand colour itself; text wears it darkened or lightened until it can be read. */
export function brandProperties(brand: Rgb, theme: "light" | "dark"): Record<string, string> {
  const away = theme === "light" ? BLACK : WHITE;
  let ink = brand;
  for (let mix = 0.05; contrast(ink, SURFACES[theme]) < READABLE; mix += 0.05) {
    ink = brand.map((channel, index) => Math.round(channel + (away[index] - channel) * mix));
  }
  const onBrand = contrast(brand, WHITE) >= contrast(brand, BLACK) ? WHITE : BLACK;
  return { "--accent": css(brand), "--accent-ink": css(ink), "--on-accent": css(onBrand) };
}
