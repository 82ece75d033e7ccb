import { mkdirSync, writeFileSync } from "node:fs";
import type { EngineData } from "../../worker/engine/index.ts";
import { compileTables } from "./compile.ts";
import { TablesError } from "./tables-error.ts";
import { versionOf } from "./version.ts";

try {
  const compiled = compileTables("tables");
  const built: EngineData = { version: versionOf(compiled), ...compiled };
  mkdirSync("tables/generated", { recursive: true });
  writeFileSync("tables/generated/columns.json", JSON.stringify(built));
  for (const { id, warnings } of built.tables) {
    for (const { sex, message } of warnings) console.error(`Warning: ${id}, ${sex}: ${message.en}`);
  }
  console.error(
    `Built ${built.tables.length} tables and the plans ${built.plans.map(({ id }) => id).join(", ")}, version ${built.version}.`,
  );
} catch (error) {
  if (!(error instanceof TablesError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
