import type { Contents, FoundTable } from "../../../worker/engine/table-files/index.ts";
import type { Site } from "../lib/site.ts";
import { withoutOptions } from "./words.ts";

type Readers = typeof import("../../../worker/engine/table-files/index.ts");

export interface OpenFile {
  readonly name: string;
  readonly readers: Readers;
  readonly contents: Contents;
  readonly tables: readonly FoundTable[];
}

/** A file with its tables, or the reason why it cannot be opened. The readers load with the first one. */
export async function openFile(file: File, { lang, t }: Site): Promise<OpenFile | string> {
  const notLoaded = t(
    "The file reader could not load. Check your connection, and reload the page.",
    "No se pudo cargar el lector de archivos. Revisá tu conexión y recargá la página.",
  );
  const readers = await import("../../../worker/engine/table-files/index.ts").catch(() => null);
  if (!readers) return notLoaded;
  // One byte past the limit is enough for the reader to refuse the file.
  const bytes = await file
    .slice(0, readers.MAX_FILE_BYTES + 1)
    .arrayBuffer()
    .catch(() => null);
  if (!bytes)
    return t("The file could not be opened. Choose it again.", "No se pudo abrir el archivo. Elegilo de nuevo.");
  try {
    const contents = await readers.openTableFile(new Uint8Array(bytes));
    return { name: file.name, readers, contents, tables: readers.listTables(contents) };
  } catch (error) {
    // What else can fail is the download of the workbook library.
    return error instanceof readers.TableFileError ? withoutOptions(error.text[lang]) : notLoaded;
  }
}
