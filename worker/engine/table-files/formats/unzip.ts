import { gzipSync, Unzip, UnzipInflate, unzipSync } from "fflate";
import { refuse } from "../table-file-error.ts";

const MAX_UNPACKED_BYTES = 50 * 1024 * 1024;

// Deflate expands at most about a thousand times, so one step overshoots the limit by little.
const STEP_BYTES = 4096;
const DIRECTORY_ENTRY = 0x02014b50;
const CHECKSUM_OFFSET = 16;

/** A workbook's XML parts by path. Throws a plain error if the archive is damaged. */
export function unzipParts(bytes: Uint8Array): Record<string, Uint8Array> {
  checkRealSize(bytes);
  let declared = 0;
  const parts = unzipSync(bytes, {
    filter({ name, size, originalSize }: { name: string; size: number; originalSize: number }): boolean {
      declared += Math.max(size, originalSize);
      checkSize(declared);
      return /\.(xml|rels)$/.test(name);
    },
  });
  // fflate skips checksums, and one damaged byte can turn a rate into another.
  const listed = listedChecksums(bytes);
  if (!Object.values(parts).every((part) => listed.has(checksumOf(part)))) throw new Error("Wrong checksum");
  return parts;
}

/** An archive can understate its sizes, so count what it really unpacks to. */
function checkRealSize(bytes: Uint8Array): void {
  let unpacked = 0;
  const archive = new Unzip((file) => {
    file.ondata = (_error, chunk): void => {
      unpacked += chunk?.length ?? 0;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    archive.push(bytes.subarray(start, start + STEP_BYTES));
    checkSize(unpacked);
  }
}

function checkSize(unpacked: number): void {
  if (unpacked <= MAX_UNPACKED_BYTES) return;
  refuse(
    "too_large",
    undefined,
    "The workbook unpacks to over 50 MB. Copy the table to a new workbook, or save it as CSV.",
    "El libro ocupa más de 50 MB al descomprimirse. Copiá la tabla a un libro nuevo o guardala como CSV.",
  );
}

function listedChecksums(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums = new Set<number>();
  for (let at = 0; at + CHECKSUM_OFFSET + 4 <= bytes.length; at++) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) checksums.add(view.getUint32(at + CHECKSUM_OFFSET, true));
  }
  return checksums;
}

/** A gzip stream ends with the same CRC-32 that a zip lists, and then the length. */
function checksumOf(part: Uint8Array): number {
  return new DataView(gzipSync(part, { level: 0 }).slice(-8).buffer).getUint32(0, true);
}
