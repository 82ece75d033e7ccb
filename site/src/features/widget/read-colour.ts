import { mixed, type Rgb, WHITE } from "../../lib/colours.ts";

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
