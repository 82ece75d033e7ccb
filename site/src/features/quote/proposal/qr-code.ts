/** A QR code as one SVG path, on a square of `size` units that includes its margin. */
export interface QrCode {
  readonly size: number;
  readonly path: string;
}

/** Gives nothing if the encoder does not load, or the text is too long for any code. */
export async function qrCodeOf(text: string): Promise<QrCode | undefined> {
  try {
    const { size, data } = (await import("uqr")).encode(text, { border: 4 });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
    return { size, path: squares.join("") };
  } catch {
    return undefined;
  }
}
