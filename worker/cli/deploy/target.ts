import { createHash } from "node:crypto";
import { parseArgs } from "node:util";

/** What wrangler's arguments say of where a deploy goes. */
export interface Target {
  readonly name?: string;
  readonly domains: readonly string[];
  readonly isDryRun: boolean;
}

export function targetOf(args: string[]): Target {
  const { tokens } = parseArgs({ args, strict: false, tokens: true });
  const valuesByOption = new Map<string, string[]>();
  let values: string[] = [];
  // An option of wrangler's takes all the words that follow it, as in `--domain a b`.
  for (const token of tokens) {
    if (token.kind === "option") {
      values = valuesByOption.get(token.name) ?? [];
      valuesByOption.set(token.name, values);
    }
    if (token.kind !== "option-terminator" && token.value !== undefined) values.push(token.value);
  }
  const [names, dryRun] = ["name", "dry-run"].map((option) => valuesByOption.get(option));
  return {
    name: names?.at(-1),
    domains: ["domain", "domains"].flatMap((option) => valuesByOption.get(option) ?? []),
    isDryRun: dryRun !== undefined && !dryRun.includes("false"),
  };
}

/** Gives each rate limit a namespace of this Worker's own, because Workers with the same namespace share its counters. */
export function withOwnNamespaces(config: string, name = /^name = "(.+)"/m.exec(config)?.[1]): string {
  let limit = 0;
  return config.replace(/^namespace_id = .*/gm, () => {
    const digest = createHash("sha256").update(`${name} ${limit++}`).digest();
    return `namespace_id = "${1 + (digest.readUInt32BE() % 2_000_000_000)}"`;
  });
}
