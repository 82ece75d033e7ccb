import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * Writes a file that only this user can read, and that is removed when the process exits. It hands secrets to wrangler,
 * whose command line every user of the machine can see. The caller must handle signals, or no exit event comes.
 */
export function privateFile(name: string, content: string): string {
  const folder = mkdtempSync(join(tmpdir(), "vitalicia-secrets-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, name);
  writeFileSync(path, content, { mode: 0o600 });
  return path;
}
