import { Console } from "node:console";
import { fstatSync, writeFileSync } from "node:fs";
import { Writable } from "node:stream";

const STANDARD_OUTPUT = 1;
const CANNOT_WRITE = 2;

/** Node writes to a file once, and ignores a write that a full disk cuts short. This writes until it ends or fails. */
function wholeWrites(): Writable {
  return new Writable({
    write(chunk: Uint8Array, _: string, done: (error?: Error) => void): void {
      try {
        writeFileSync(STANDARD_OUTPUT, chunk);
        done();
      } catch (error) {
        done(error as Error);
      }
    },
  });
}

/** Makes the process fail when its output is cut short, through `console.log` too. It returns the stream to write to. */
export function guardStandardOutput(): Writable {
  const output = fstatSync(STANDARD_OUTPUT).isFile() ? wholeWrites() : process.stdout;
  output.on("error", ({ code }: NodeJS.ErrnoException) => {
    // A program such as `head` may close the pipe early, which is not an error.
    if (code === "EPIPE") return;
    console.error(`The output is incomplete, because writing it failed (${code}). Check the free space.`);
    process.exit(CANNOT_WRITE);
  });
  globalThis.console = new Console(output, process.stderr);
  return output;
}
