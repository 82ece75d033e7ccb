import { join } from "node:path";
import {
  type CatalogueTable,
  fittedName,
  improves,
  makehamRates,
  printable,
  type RatesBySex,
  SEXES,
  warningsBySex,
} from "../engine/index.ts";
import { type CatalogueEntry, readCatalogue } from "./catalogue-file.ts";
import { commandLine } from "./command-line.ts";
import type { Reading } from "./json-file.ts";
import { readRatesFile } from "./rates-file.ts";
import { slipsInLaw } from "./slips.ts";
import { TablesError } from "./tables-error.ts";

/** A catalogue's entry with its rates in place of a file. A scaled copy has the rates, year, law and fit of its original. */
export type FullEntry = Omit<CatalogueEntry, "file" | "doubts"> & {
  readonly rates: RatesBySex;
  readonly isInDoubt?: boolean;
};

export function readEntries(folder: string, reading: Reading): FullEntry[] {
  const path = join(folder, "catalogue.json");
  const entries = readCatalogue(path, reading).tables;
  return entries.map((entry, index) => {
    const origin = entries.find((other) => other.id === entry.basedOn) ?? entry;
    const { file = "", baseYear, makeham } = origin;
    const rates = makeham ? makehamRates(makeham) : readRatesFile(join(folder, file), reading, baseYear);
    if (SEXES.some((sex) => improves(rates[sex])) !== (baseYear !== undefined)) {
      const place = `${path}: tables.${entries.indexOf(origin)}.baseYear`;
      const improving = makeham ? "the law has improvement" : `${file} has improvement columns`;
      throw new TablesError(`${place}: give baseYear exactly when ${improving}.`);
    }
    for (const slip of slipsInLaw(entry)) reading.warn?.(`${path}: tables.${index}.${slip}`);
    const { file: _, doubts = [], ...described } = entry;
    const settle = `If it was read right, run ${commandLine("table", `add ${entry.id} --accept`)}. If not, add it again with --replace.`;
    for (const doubt of doubts) reading.warn?.(printable(`${entry.id} was added under a doubt. ${doubt} ${settle}`));
    const fit = entry.fit ?? origin.fit;
    return { ...described, fit, baseYear, makeham, rates, ...(origin.doubts?.length ? { isInDoubt: true } : {}) };
  });
}

export function tableOf(entry: FullEntry): CatalogueTable {
  const { id, name, plainName, purpose, description, source, fit, basedOn, makeham, baseYear, rates, isInDoubt } =
    entry;
  const about = {
    id,
    name: fit ? fittedName(name, fit) : name,
    plainName,
    purpose,
    description,
    source,
    fit,
    basedOn,
    makeham,
  };
  return { ...about, fixedScale: entry.mortalityScale, baseYear, rates, isInDoubt, warnings: warningsBySex(rates) };
}
