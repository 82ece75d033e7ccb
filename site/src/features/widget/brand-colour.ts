export type Rgb = readonly number[];

const WHITE: Rgb = [255, 255, 255];
const BLACK: Rgb = [0, 0, 0];
// The `--surface` colours of base.css.
const SURFACES = { light: [255, 253, 249], dark: [28, 35, 36] };
// WCAG AA asks for a contrast of 4.5 for text, and this leaves a small margin.
const READABLE = 4.7;

/** Converts any CSS colour that the browser knows to sRGB. A translucent one is laid over white. */
export function readColour(written: string): Rgb | undefined {
  const canvas = document.createElement("canvas").getContext("2d");
  if (!canvas) return undefined;
  canvas.fillStyle = "transparent";
  canvas.fillStyle = /^([\da-f]{3}){1,2}$/i.test(written) ? `#${written}` : written;
  // A drawn pixel is read only as a last resort, since browsers that resist fingerprinting alter it.
  const hex = /^#(..)(..)(..)$/.exec(String(canvas.fillStyle));
  if (hex) return hex.slice(1).map((channel) => Number.parseInt(channel, 16));
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
  return alpha === 0 ? undefined : mixed(WHITE, [red, green, blue], alpha / 255);
}

export function inHex(colour: Rgb): string {
  return `#${colour.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

function mixed(base: Rgb, added: Rgb, share: number): Rgb {
  return base.map((channel, index) => Math.round(channel + (added[index] - channel) * share));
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

/** The button and the figure's panel take the brand colour. For text it is darkened or lightened until readable. */
export function brandProperties(brand: Rgb, theme: "light" | "dark"): Record<string, string> {
  const away = theme === "light" ? BLACK : WHITE;
  const wash = mixed(SURFACES[theme], brand, 0.16);
  let ink = brand;
  for (let share = 0.05; Math.min(contrast(ink, wash), contrast(ink, SURFACES[theme])) < READABLE; share += 0.05)
    ink = mixed(brand, away, share);
  const onBrand = inHex(contrast(brand, WHITE) >= contrast(brand, BLACK) ? WHITE : BLACK);
  return {
    "--accent": inHex(brand),
    "--accent-ink": inHex(ink),
    "--accent-wash": inHex(wash),
    "--on-accent": onBrand,
    "--panel": inHex(brand),
    "--on-panel": onBrand,
    "--on-panel-muted": onBrand,
  };
}
