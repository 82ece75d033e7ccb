import { join } from "node:path";
import type { BrandFields } from "./brand/fields.ts";
import { commandLine } from "./command-line.ts";
import { engineDataOf, readFolder } from "./compile.ts";

/** Compiles a folder, and lists all in it that builds but deserves a second look. */
export function compileWithWarnings(folder: string): {
  data: ReturnType<typeof engineDataOf>;
  brand: BrandFields;
  warnings: string[];
  /** The warnings about values of the plan file that had to be guessed. A deploy stops on these. */
  guesses: string[];
} {
  const slips = new Set<string>();
  const guesses = new Set<string>();
  const read = readFolder(folder, {
    warn(line: string, isGuess?: boolean): void {
      slips.add(line);
      if (isGuess) guesses.add(line);
    },
  });
  const data = engineDataOf(read);
  const ofRates = data.tables.flatMap(({ id, warnings }) =>
    warnings.map(({ sex, message }) => `${id}, ${sex}: ${message.en}`),
  );
  const isUnsaved = data.tariff === null && (data.tariffs.length > 0 || data.plans.some((plan) => plan.quoteValidDays));
  const unsaved = `${join(folder, "tariffs")}: no saved tariff equals today's plans and tables, so today's quotes cannot be priced again after a change. Run ${commandLine("tariff", "save NAME")}.`;
  return {
    data,
    brand: read.brand,
    warnings: [...slips, ...ofRates, ...(isUnsaved ? [unsaved] : [])],
    guesses: [...guesses],
  };
}
