import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  type CatalogueEntry,
  compileTables,
  ID,
  isInCheckout,
  onlyLanguageOf,
  readCatalogue,
  slipsInLaw,
  TablesError,
} from "../../insurer/index.ts";
import { wouldOverwrite, writeTogether } from "../output/store.ts";
import type { Change } from "../output/whole-files.ts";
import { folderOf } from "../paths.ts";
import { askIfInDoubt } from "./doubts.ts";
import { fileEntry, lawEntry, scaledEntry } from "./entry.ts";
import { gather } from "./gather.ts";
import { allowOnly, LAW_OPTIONS, type Options, SCALING_OPTIONS } from "./options.ts";
import { ratesAsCsv } from "./rates-csv.ts";
import { summaryOf } from "./summary.ts";

/** Adds a table to the catalogue. Nothing is written until the whole folder is known to build with the new table. */
export async function add(id: string, file: string | undefined, options: Options): Promise<void> {
  if (!ID.test(id)) {
    throw new TablesError(
      `"${id}" is not an id. Use up to 60 lower-case letters, digits and hyphens, such as gam-1971.`,
    );
  }
  const folder = folderOf(options);
  const cataloguePath = join(folder, "catalogue.json");
  const catalogue = readCatalogue(cataloguePath, { onlyLanguage: onlyLanguageOf(folder) });
  const old = catalogue.tables.find((other) => other.id === id);
  const catalogueWith = (tables: readonly CatalogueEntry[]): string =>
    `${JSON.stringify({ ...catalogue, tables }, null, "\t")}\n`;
  if (options.accept && !file && Object.keys(options).every((name) => ["accept", "tables", "lang"].includes(name))) {
    if (!old) throw new TablesError(`There is no table ${id} to accept. Check its id, or give the FILE to add.`);
    const accepted = catalogue.tables.map((other) => (other === old ? { ...old, doubts: undefined } : other));
    if (old.doubts) writeTogether([[cataloguePath, catalogueWith(accepted)]]);
    return console.log(`${id} is accepted as it was read.`);
  }
  if (old && !options.replace) throw new TablesError(`${id} already exists. Choose another id, or give --replace.`);

  const { entry, csv } = await newTable(id, file, catalogue.tables, options);
  const others = catalogue.tables.filter((other) => other !== old);
  const isShared = (path: string): boolean => others.some((other) => join(folder, other.file ?? "") === path);
  const ratesPath = join(folder, "rates", `${id}.csv`);
  if (csv && (isShared(ratesPath) || (!options.replace && wouldOverwrite(ratesPath, csv)))) {
    throw new TablesError(
      `${ratesPath} already exists, and would be overwritten. Choose another id, or move the file.`,
    );
  }
  const withEntry = (own: CatalogueEntry): CatalogueEntry[] =>
    old ? catalogue.tables.map((other) => (other === old ? own : other)) : [...others, own];
  const tables = withEntry(entry);
  const changes = new Map(csv ? [[ratesPath, csv]] : []);
  changes.set(cataloguePath, catalogueWith(tables));
  const built = compileTables(folder, { drafts: changes });

  // Two files cannot change at once. While the old entry's rates are replaced, the new entry reads a copy of its own.
  const interim = `rates/${id}.replacing.csv`;
  const interimPath = join(folder, interim);
  const isReplacingRates = old?.file !== undefined && join(folder, old.file) === ratesPath;
  const detour: Change[] =
    csv && isReplacingRates
      ? [
          [interimPath, csv],
          [cataloguePath, catalogueWith(withEntry({ ...entry, file: interim }))],
        ]
      : [];
  const unused = [
    ...(detour.length > 0 || existsSync(interimPath) ? [interimPath] : []),
    ...(!csv && isReplacingRates ? [ratesPath] : []),
  ].filter((path) => !isShared(path));
  writeTogether([...detour, ...changes, ...unused.map((path): Change => [path, null])]);
  console.log(`${old ? "Replaced" : "Added"} ${id}: ${entry.name.en} (purpose: ${entry.purpose}).`);
  const table = built.tables[tables.indexOf(entry)];
  console.log(summaryOf(table, built.plans[0].interest).join("\n"));
  // Only a Makeham table needs its warnings printed here. A file's warnings were printed when it was read.
  if (entry.makeham)
    for (const { sex, message } of table.warnings) console.error(`Warning: ${sex}: ${message[options.lang ?? "en"]}`);
  for (const slip of slipsInLaw(entry)) console.error(`Warning: ${slip}`);
  for (const other of others.filter(({ basedOn }) => basedOn === id))
    console.log(`${other.id} is based on it, and changes too.`);
  if (!old) console.log(`To quote a plan on it, name ${id} under defaultTables or comparisonTables in plan.json.`);
  if (isInCheckout()) console.log("Run npm run build to put it in the API and on every page.");
}

async function newTable(
  id: string,
  file: string | undefined,
  entries: readonly CatalogueEntry[],
  options: Options,
): Promise<{ entry: CatalogueEntry; csv?: string }> {
  if (Object.keys(LAW_OPTIONS).some((name) => name in options)) {
    if (file) throw new TablesError("A table from Makeham's law takes no FILE. Give one or the other.");
    allowOnly(options, LAW_OPTIONS, "Makeham's law");
    return { entry: lawEntry(id, options) };
  }
  if (options.basedOn === undefined && options.scale === undefined) {
    const gathered = await gather(file, options);
    await askIfInDoubt(gathered.doubts, options);
    return { entry: fileEntry(id, gathered, options), csv: ratesAsCsv(gathered.rates) };
  }
  if (file) throw new TablesError("--based-on and --scale take no FILE. Add the file first, under an id of its own.");
  allowOnly(options, SCALING_OPTIONS, "--based-on and --scale");
  return { entry: scaledEntry(id, entries, options) };
}
