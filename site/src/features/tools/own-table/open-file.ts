import type { Contents, FoundTable } from "#mortality-tables";
import { FileError } from "#sheets";
import type { Site } from "../../../lib/site.ts";
import { withoutOptions } from "./words.ts";

type Readers = typeof import("#mortality-tables");

export interface OpenFile {
  readonly name: string;
  readonly readers: Readers;
  readonly contents: Contents;
  readonly tables: readonly FoundTable[];
}

/** Gives a file with its tables, or the reason why it cannot be opened. The readers load with the first file. */
export async function openFile(file: File, { lang, t }: Site): Promise<OpenFile | string> {
  const notLoaded = t(
    "The file reader could not load. Check your connection, and reload the page.",
    "No se pudo cargar el lector de archivos. Revisá tu conexión y recargá la página.",
  );
  const readers = await import("#mortality-tables").catch(() => null);
  if (!readers) return notLoaded;
  try {
    const contents = await readers.openTableFile(new Uint8Array(await file.arrayBuffer()));
    return { name: file.name, readers, contents, tables: readers.listTables(contents) };
  } catch (error) {
    // Any other error means that the workbook library could not be downloaded.
    return error instanceof FileError ? withoutOptions(error.text[lang]) : notLoaded;
  }
}
