import {
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";

/** A path and its new content, or null to remove it. Without a mode, a file keeps the one that it has. */
export type Change = readonly [path: string, content: string | Uint8Array | null, mode?: number];

export const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const DRAFT = /^\..+\.(\d+)-\d+\.unfinished$/;

/**
 * Makes all the changes, in order, or none. Each file is first written as a draft beside its target, and then renamed
 * over it. Only a process that is killed outright stops part of the way, and it leaves each file whole.
 */
export function writeWhole(changes: readonly Change[]): void {
  const steps = changes.map(([path, content, mode], step) => {
    const target = existsSync(path) && content !== null ? realpathSync(path) : path;
    return {
      target,
      content,
      mode,
      draft: join(dirname(target), `.${basename(target)}.${process.pid}-${step}.unfinished`),
    };
  });
  const undoing: Change[] = [];
  // With a listener, an interruption cannot end the process before the writing has ended.
  const wait = (): void => {};
  for (const signal of INTERRUPTIONS) process.on(signal, wait);
  try {
    for (const { target, content, mode, draft } of steps) {
      const kept = statSync(target, { throwIfNoEntry: false })?.mode;
      if (content !== null) writeFileSync(draft, content, { mode: mode ?? kept, flush: true });
    }
    for (const { target, content, draft } of steps) {
      const before = existsSync(target) ? readFileSync(target) : null;
      if (content === null) rmSync(target, { force: true });
      else renameSync(draft, target);
      undoing.unshift([target, before]);
    }
  } catch (error) {
    for (const { draft } of steps) rmSync(draft, { force: true });
    for (const [path, before] of undoing)
      if (before === null) rmSync(path, { force: true });
      else writeFileSync(path, before);
    throw error;
  } finally {
    for (const signal of INTERRUPTIONS) process.off(signal, wait);
  }
  for (const folder of new Set(steps.map(({ target }) => dirname(target)))) removeAbandonedDrafts(folder);
}

function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const [, writer] = DRAFT.exec(name) ?? [];
    if (writer && !isRunning(Number(writer))) rmSync(join(folder, name), { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    // The signal 0 is never sent. It only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}
