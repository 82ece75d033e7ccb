import { createInterface } from "node:readline/promises";
import { printable } from "../engine/index.ts";
import { guardStandardOutput } from "./output/standard-output.ts";

export const EXIT = { done: 0, refused: 1, misused: 2 } as const;

export interface Terminal extends Pick<Console, "log" | "error"> {
  /** Writes to standard output with no line break of its own. */
  write(text: string): void;
  /** Replaces the line that shows how a long run is going. It is absent where nobody is watching. */
  showStatus?(line: string): void;
  /** Asks for a line, and gives an empty one if the person leaves. It is absent where nobody can answer. */
  ask?(prompt: string): Promise<string>;
}

export function thisTerminal(): Terminal {
  const stdout = guardStandardOutput();
  const { stderr } = process;
  return {
    log: console.log,
    error: console.error,
    write: (text) => void stdout.write(text),
    showStatus: stderr.isTTY ? (line): void => void stderr.write(`\r\x1b[K${line}`) : undefined,
    ask: canAsk() ? askOnTerminal : undefined,
  };
}

export function canAsk(): boolean {
  return process.stdin.isTTY && process.stderr.isTTY && !process.env.CI;
}

export async function askOnTerminal(prompt: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await lines.question(prompt).catch(() => "");
  lines.close();
  return answer;
}

export function printableLines(words: string): string {
  return words.split("\n").map(printable).join("\n");
}
