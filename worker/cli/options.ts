import { parseArgs } from "node:util";

/** A command that cannot be followed. Its message is all that the user needs to see. */
export class UsageError extends Error {}

export interface Option {
  /** The API's name for it. */
  readonly name: string;
  readonly value: string | undefined;
}

/** `months.2.month` keeps its path; `retirementAge` is `--retirement-age`. */
export function flagOf(field: string): string {
  return `--${field.replace(/^[^.]*/, (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`))}`;
}

/** Every option in order, unknown and repeated ones too: the API's checks then judge them all at once. */
export function optionsOf(args: readonly string[]): Option[] {
  const { tokens } = parseArgs({ args: withValuesAttached(args), strict: false, tokens: true });
  return tokens.map((token) => {
    if (token.kind === "option" && token.rawName.startsWith("--"))
      return { name: token.name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()), value: token.value };
    const stray = token.kind === "option" ? token.rawName : token.kind === "positional" ? token.value : "--";
    throw new UsageError(`"${stray}" belongs to no option. Write --name value, and quote a value that has spaces.`);
  });
}

/** Otherwise the value in `--interest -1%` would be taken for an option. */
function withValuesAttached(args: readonly string[]): string[] {
  const attached: string[] = [];
  for (const arg of args) {
    const awaitsValue = /^--[^=]+$/.test(attached.at(-1) ?? "");
    attached.push(awaitsValue && !arg.startsWith("--") ? `${attached.pop()}=${arg}` : arg);
  }
  return attached;
}
