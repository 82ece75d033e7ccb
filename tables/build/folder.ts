import { existsSync } from "node:fs";
import { join } from "node:path";
import { TablesError } from "./tables-error.ts";

/** The insurer's folder: the one that is given, or that VITALICIA_TABLES names, or else the checkout's samples. */
export function insurerFolder(given?: string): string {
  const named = given ?? process.env.VITALICIA_TABLES;
  if (!named) return "tables";
  if (existsSync(join(named, "plan.json"))) return named;
  throw new TablesError(
    `${given ? "--tables" : "VITALICIA_TABLES"} names ${named}, which holds no plan.json. Give the insurer's folder, best by its full path.`,
  );
}
