import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { UsageError } from "../options.ts";
import { writeWhole } from "../output/whole-files.ts";

function cannotWrite(path: string, error: unknown): UsageError {
  const { code } = error as NodeJS.ErrnoException;
  return new UsageError(
    `--out: cannot write "${path}" (${code}). Check its folder and the free space, and close it if it is open.`,
  );
}

/** Refuses, before any work is done, a file that cannot be written or that is one of the inputs under any name. */
export function checkOutput(path: string, inputs: readonly string[]): void {
  const identityOf = (file: string): string | false => {
    const stats = existsSync(file) && statSync(file, { bigint: true });
    return stats && `${stats.dev} ${stats.ino}`;
  };
  const identity = identityOf(path);
  if (identity && inputs.some((input) => identityOf(input === "-" ? "/dev/stdin" : input) === identity))
    throw new UsageError(`--out: "${path}" is an input of this command, and would be lost. Choose another name.`);
  try {
    accessSync(identity ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    writeWhole([[path, content]]);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}
