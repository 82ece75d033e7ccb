import { readFolder } from "../../insurer/compile.ts";
import { insurerFolder } from "../../insurer/folder.ts";
import { reportingFaults, TablesError } from "../../insurer/tables-error.ts";
import { diff } from "./diff.ts";
import { save } from "./save.ts";

const HELP = `Usage:
  npm run tariff -- save NAME     Keeps today's plans and rates as tariffs/NAME.json. It never overwrites.
  npm run tariff -- diff [NAME]   Shows what has changed since that tariff, or since the latest.

Both work on the folder that VITALICIA_TABLES names, or else on tables/.`;

/** Runs the tariff command, and returns its exit status. */
export function run([command, ...operands]: string[]): Promise<number> {
  return reportingFaults(() => {
    if ([command, ...operands].some((word) => ["--help", "-h"].includes(word)) || command === "help")
      return console.log(HELP);
    const isWellFormed = command === "save" ? operands.length === 1 : command === "diff" && operands.length <= 1;
    if (!isWellFormed) throw new TablesError(HELP);
    const path = insurerFolder();
    const folder = readFolder(path, { warn: (line) => console.error(`Warning: ${line}`) });
    console.log(command === "save" ? save(operands[0], folder, path) : diff(operands[0], folder));
  });
}
