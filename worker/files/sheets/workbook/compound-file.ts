import { joined, viewOf } from "./bytes.ts";

// Reads Microsoft's compound file format, the container of an .xls workbook. SheetJS can read it too, but follows a
// damaged chain of sectors until memory runs out.

const HEADER = { sectorShift: 30, directory: 48, miniTable: 60, moreTables: 68, tables: 76, tableCount: 109 };
const ENTRY = { bytes: 128, nameLength: 64, start: 116, size: 120 };
const MINI_SECTOR_BYTES = 64;
const SMALLEST_FULL_STREAM = 4096;

/** The file's streams by name, each as a function that reads it. Throws a plain error if the file is damaged. */
export function streamsOf(file: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewOf(file);
  const sectorBytes = 2 ** header.getUint16(HEADER.sectorShift, true);
  if (sectorBytes !== 512 && sectorBytes !== 4096) throw new Error("Unknown sector size");
  const body = file.subarray(sectorBytes);
  const sector = (at: number): number[] => numbersIn(body.subarray(at * sectorBytes, (at + 1) * sectorBytes));

  // Find the sectors of the allocation table. The header lists the first 109, and a chain of sectors lists the rest.
  const places = numbersIn(file.subarray(HEADER.tables, HEADER.tables + 4 * HEADER.tableCount));
  const needed = Math.ceil((4 * body.length) / sectorBytes ** 2);
  for (let more = header.getInt32(HEADER.moreTables, true); more >= 0 && places.length < needed; ) {
    places.push(...sector(more));
    more = sector(more).length > 1 ? (places.pop() ?? -1) : -1;
  }
  const next = places.slice(0, needed).flatMap((at) => (at < 0 ? [] : sector(at)));
  const chain = (start: number): Uint8Array => readChain(body, sectorBytes, next, start);

  const directory = chain(header.getInt32(HEADER.directory, true));
  const entries = viewOf(directory);
  const streams = new Map<string, () => Uint8Array>();
  for (let at = 0; at + ENTRY.bytes <= directory.length; at += ENTRY.bytes) {
    const name = directory.subarray(at, at + Math.max(0, entries.getUint8(at + ENTRY.nameLength) - 2));
    const start = entries.getInt32(at + ENTRY.start, true);
    const size = entries.getUint32(at + ENTRY.size, true);
    const read = (): Uint8Array => {
      const miniNext = (): number[] => numbersIn(chain(header.getInt32(HEADER.miniTable, true)));
      const stream =
        size >= SMALLEST_FULL_STREAM
          ? chain(start)
          : readChain(chain(entries.getInt32(ENTRY.start, true)), MINI_SECTOR_BYTES, miniNext(), start);
      if (stream.length < size) throw new Error("Stream cut short");
      return stream.subarray(0, size);
    };
    const key = new TextDecoder("utf-16le").decode(name).toLowerCase();
    // Keep the first stream of each name, since an embedded workbook comes after the file's own.
    if (!streams.has(key)) streams.set(key, read);
  }
  return streams;
}

function readChain(store: Uint8Array, sectorBytes: number, next: readonly number[], start: number): Uint8Array {
  const sectors: Uint8Array[] = [];
  for (let at = start; at >= 0; at = next[at]) {
    if (Math.max(at, sectors.length) * sectorBytes >= store.length) throw new Error("Broken chain");
    sectors.push(store.subarray(at * sectorBytes, (at + 1) * sectorBytes));
  }
  return joined(sectors);
}

function numbersIn(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => view.getInt32(4 * index, true));
}
