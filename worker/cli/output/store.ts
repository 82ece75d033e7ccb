import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { TablesError } from "../../insurer/index.ts";
import { type Change, writeWhole } from "./whole-files.ts";

/** Makes every change or none, with any folders that they need. */
export function writeTogether(changes: readonly Change[]): void {
  try {
    for (const [path, content] of changes) if (content !== null) mkdirSync(dirname(path), { recursive: true });
    writeWhole(changes);
  } catch (error) {
    throw new TablesError(
      `${(error as Error).message}. Nothing was changed. Check the folder's permissions and free space.`,
    );
  }
}

/** A file that already holds this content loses nothing, so a command that was killed can be run again. */
export function wouldOverwrite(path: string, content: string): boolean {
  return existsSync(path) && readFileSync(path, "utf8") !== content;
}
