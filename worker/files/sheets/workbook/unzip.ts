import { crc32 } from "@exodus/bytes/crc.js";
import { Unzip, UnzipInflate, type Unzipped, unzipSync } from "fflate";
import { refuse } from "../file-error.ts";
import { viewOf } from "./bytes.ts";

const MAX_UNPACKED_BYTES = 50 * 1024 * 1024;

// The size is checked after each step. Deflate expands at most about 1,000 times, which bounds the overshoot.
const STEP_BYTES = 16_384;
const DIRECTORY_ENTRY = 0x02014b50;
const CHECKSUM_OFFSET = 16;
// A tag or an attribute is a mark. An escape costs more to parse, and so does a long stretch of anything.
const MARKS: Record<string, number> = { "<": 1, "=": 1, "&": 4, _: 4 };
const MARKS_BY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => MARKS[String.fromCharCode(byte)] ?? 0);
const BYTES_IN_A_MARK = 40;

/** A workbook's XML parts by path, with at most `mostMarks` marks. Throws a plain error if the archive is damaged. */
export function unzipParts(bytes: Uint8Array, mostMarks: number): Unzipped {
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
  if (!Object.values(parts).every((part) => listed.has(crc32(part)))) throw new Error("Wrong checksum");
  if (Object.values(parts).reduce((sum, part) => sum + marksIn(part), 0) <= mostMarks) return parts;
  return refuse(
    "too_large",
    undefined,
    "The workbook has too many cells or formats. Copy the table to a new workbook, or save it as CSV.",
    "El libro tiene demasiadas celdas o formatos. Copiá la tabla a un libro nuevo o guardala como CSV.",
  );
}

/** The time and memory of parsing follow this count, far more than the file's size. */
function marksIn(xml: Uint8Array): number {
  let count = xml.length / BYTES_IN_A_MARK;
  for (let at = 0; at < xml.length; at++) count += MARKS_BY_BYTE[xml[at]];
  return count;
}

/** Unpacks in steps and counts the output, since an archive can understate its sizes. */
function checkRealSize(bytes: Uint8Array): void {
  let unpacked = 0;
  const archive = new Unzip((file) => {
    file.ondata = (error, chunk): void => {
      if (!error) unpacked += chunk.length;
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
  const view = viewOf(bytes);
  const checksums = new Set<number>();
  for (let at = 0; at + CHECKSUM_OFFSET + 4 <= bytes.length; at++) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) checksums.add(view.getUint32(at + CHECKSUM_OFFSET, true));
  }
  return checksums;
}
