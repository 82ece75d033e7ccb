// The package's command opens an insurer's folder through these.
export { insurerFolder } from "./folder.ts";
export { TablesError } from "./tables-error.ts";
export { versionOf } from "./version.ts";
export { compileWithWarnings } from "./warnings.ts";
