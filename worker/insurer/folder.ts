import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse } from "jsonc-parser";
import { LANGUAGES, type Language } from "../engine/index.ts";
import { readText } from "./json-file.ts";
import { TablesError } from "./tables-error.ts";

/** The insurer's folder: the one that is given, or that VITALICIA_TABLES names, or else the checkout's samples. */
export function insurerFolder(given?: string, givenAs = "--tables"): string {
  const named = given ?? process.env.VITALICIA_TABLES;
  if (existsSync(join(named || "tables", "plan.json"))) return named || "tables";
  if (!named)
    throw new TablesError(
      "Name the insurer's folder with --tables or VITALICIA_TABLES. vitalicia init FOLDER starts one.",
    );
  throw new TablesError(
    `${given ? givenAs : "VITALICIA_TABLES"} names ${named}, which holds no plan.json. Give the insurer's folder, best by its full path.`,
  );
}

/** Looks ahead at `brand.languages`, which says in which languages every file's texts are needed. */
export function onlyLanguageOf(folder: string): Language | undefined {
  const listed: unknown = parse(readText(join(folder, "plan.json")))?.brand?.languages;
  const known = LANGUAGES.filter((lang) => Array.isArray(listed) && listed.includes(lang));
  return known.length === 1 ? known[0] : undefined;
}
