export type Rgb = readonly number[];
export type Theme = "light" | "dark";

export const WHITE: Rgb = [255, 255, 255];
export const BLACK: Rgb = [0, 0, 0];
// The `--surface` and `--tint` colours of base.css. Text stands out less on the tint than on any other plain ground.
const GROUNDS: Record<Theme, Record<"surface" | "tint", Rgb>> = {
  light: { surface: [255, 253, 249], tint: [241, 236, 223] },
  dark: { surface: [28, 35, 36], tint: [37, 46, 47] },
};
// WCAG AA asks for a contrast of 4.5 for text, and this leaves a small margin.
const READABLE = 4.7;

export function inHex(colour: Rgb): string {
  return `#${colour.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

export function mixed(base: Rgb, added: Rgb, share: number): Rgb {
  return base.map((channel, index) => Math.round(channel + (added[index] - channel) * share));
}

function luminance(colour: Rgb): number {
  const [red, green, blue] = colour.map((channel) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(one: Rgb, other: Rgb): number {
  const first = luminance(one) + 0.05;
  const second = luminance(other) + 0.05;
  return Math.max(first / second, second / first);
}

/** Gives whichever of black and white is the more readable on a colour. */
export function textOn(ground: Rgb): Rgb {
  return contrast(ground, WHITE) >= contrast(ground, BLACK) ? WHITE : BLACK;
}

/** The button and the figure's panel take the brand colour. For text it is darkened or lightened until readable. */
export function brandProperties(
  brand: Rgb,
  theme: Theme,
  { surface, tint } = GROUNDS[theme],
  panel = brand,
): Record<string, string> {
  const away = theme === "light" ? BLACK : WHITE;
  const wash = mixed(surface, brand, 0.16);
  let ink = brand;
  for (
    let share = 0.05;
    Math.min(...[wash, surface, tint].map((ground) => contrast(ink, ground))) < READABLE;
    share += 0.05
  )
    ink = mixed(brand, away, share);
  return {
    "--accent": inHex(brand),
    "--accent-ink": inHex(ink),
    "--accent-wash": inHex(wash),
    "--on-accent": inHex(textOn(brand)),
    "--panel": inHex(panel),
    "--on-panel": inHex(textOn(panel)),
    "--on-panel-muted": inHex(textOn(panel)),
  };
}
