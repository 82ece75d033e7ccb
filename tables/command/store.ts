import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { TablesError } from "../build/tables-error.ts";

/** Writes every file or none. Each is first written as a draft beside its target, and then renamed over it. */
export function writeTogether(files: ReadonlyMap<string, string>): void {
  const draftOf = (path: string): string => `${path}.${process.pid}.new`;
  const replaced = new Map<string, Uint8Array | undefined>();
  try {
    for (const [path, content] of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(draftOf(path), content);
    }
    for (const path of files.keys()) {
      const before = existsSync(path) ? readFileSync(path) : undefined;
      renameSync(draftOf(path), path);
      replaced.set(path, before);
    }
  } catch (error) {
    for (const [path, before] of replaced) {
      if (before) writeFileSync(path, before);
      else rmSync(path);
    }
    for (const draft of [...files.keys()].map(draftOf).filter(existsSync)) rmSync(draft);
    throw new TablesError(
      `${(error as Error).message}. Nothing was changed. Check the folder's permissions and free space.`,
    );
  }
}
