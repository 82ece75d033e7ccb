import { type Command, Option } from "commander";
import type * as z from "zod";
import { flagOf } from "../engine/index.ts";

/** A mistake on the command line. The user sees only the message, with no stack trace. */
export class UsageError extends Error {}

/** Declares an option. Its flag follows from its name, so that `retirementAge` is `--retirement-age`. */
export interface Spec<Value> {
  readonly description: string;
  /** Its value as the help shows it, such as `<file>`. An option without one is a switch. */
  readonly takes?: string;
  readonly check?: z.ZodType<Value>;
  /** It may be given many times, and its values are then listed. */
  readonly isRepeatable?: boolean;
}

export type Specs = Readonly<Record<string, Spec<unknown>>>;

/** The values of the options that were given. */
export type Given<Declared extends Specs> = {
  readonly [Name in keyof Declared]?: Declared[Name] extends Spec<infer Value> ? Value : never;
};

export function taking<Value = string>(takes: string, description: string, check?: z.ZodType<Value>): Spec<Value> {
  return { takes: `<${takes}>`, description, check };
}

export function toggle(description: string): Spec<true> {
  return { description };
}

/** Adds options to a command, under a heading of its help. */
export function addOptions(command: Command, heading: string, specs: Specs): Command {
  for (const [name, spec] of Object.entries(specs)) {
    command.addOption(optionOf(flagOf(name), spec).helpGroup(heading));
    // Messages and docs spell a field as the API does, so that spelling works too.
    if (flagOf(name) !== `--${name}`) command.addOption(optionOf(`--${name}`, spec).hideHelp());
  }
  return command;
}

function optionOf(flag: string, { description, takes, check, isRepeatable }: Spec<unknown>): Option {
  if (!takes) return new Option(flag, description);
  return new Option(`${flag} ${takes}`, description).argParser((value: string, earlier?: unknown) => {
    // An unset shell variable must not quietly become the default, nor take the next option for its value.
    if (!value.trim() || value.startsWith("--")) throw new UsageError(`${flag} needs a value.`);
    if (isRepeatable) return [earlier ?? [], value].flat();
    if (earlier !== undefined) throw new UsageError(`${flag} is given twice. Keep one.`);
    const parsed = check?.safeParse(value.trim());
    if (!parsed?.error) return parsed ? parsed.data : value;
    throw new UsageError(
      parsed.error.issues.map(({ path, message }) => [flag, ...path, message].join(": ")).join("\n"),
    );
  });
}
