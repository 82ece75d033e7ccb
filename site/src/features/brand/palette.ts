import { BLACK, brandProperties, inHex, mixed, type Rgb, type Theme, textOn } from "../../lib/colours.ts";

// A brand's colour stands on plain greys, since the greys of base.css lean towards its own green.
const GREYS: Record<Theme, Record<string, Rgb>> = {
  light: {
    paper: [246, 246, 245],
    surface: [255, 255, 255],
    ink: [31, 32, 35],
    muted: [88, 90, 96],
    line: [219, 219, 222],
    edge: [128, 130, 136],
    tint: [240, 240, 240],
  },
  dark: {
    paper: [23, 23, 25],
    surface: [33, 33, 36],
    ink: [235, 235, 236],
    muted: [184, 185, 190],
    line: [59, 59, 64],
    edge: [135, 136, 142],
    tint: [43, 43, 47],
  },
};

export function paperIn(theme: Theme): Rgb {
  return GREYS[theme].paper;
}

/** Every colour of one theme, by its CSS property. In the dark the panel is dimmed, so that a pale brand does not glare. */
export function paletteOf(brand: Rgb, theme: Theme): Record<string, string> {
  const greys = GREYS[theme];
  const { surface, tint } = greys;
  const panel = theme === "dark" && textOn(brand) === BLACK ? mixed(surface, brand, 0.25) : brand;
  return {
    ...Object.fromEntries(Object.entries(greys).map(([name, grey]) => [`--${name}`, inHex(grey)])),
    ...brandProperties(brand, theme, { surface, tint }, panel),
  };
}
