// The brand's builder has an index.ts of its own, because it needs packages that only a checkout has.

export {
  baseYear,
  type CatalogueEntry,
  catalogue,
  fixedScale,
  makehamParameters,
  readCatalogue,
} from "./catalogue-file.ts";
export { commandLine, isInCheckout } from "./command-line.ts";
export { compileTables, engineDataOf, type Folder, readFolder } from "./compile.ts";
export { insurerFolder, onlyLanguageOf } from "./folder.ts";
export { ID } from "./json-file.ts";
export { format2 } from "./plan-file.ts";
export { slipsInLaw } from "./slips.ts";
export type { FullEntry } from "./tables.ts";
export { reportingFaults, TablesError } from "./tables-error.ts";
export { areSameTariff, pricesAlike, pricingTerms, type Tariff, tariffAsJson, tariffPath } from "./tariff-file.ts";
export { versionOf } from "./version.ts";
export { compileWithWarnings } from "./warnings.ts";
