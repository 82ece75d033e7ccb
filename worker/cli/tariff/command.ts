import type { Command } from "commander";
import type { Folder } from "../../insurer/index.ts";
import { readFolder } from "../../insurer/index.ts";
import { folderOf } from "../paths.ts";
import { diff } from "./diff.ts";
import { save } from "./save.ts";

export function addTariff(program: Command): void {
  const tariff = program
    .command("tariff")
    .description("Save the folder's plans and rates, or compare them with saved ones");
  const path = (): string => folderOf(program.opts());
  const folder = (): Folder => readFolder(path(), { warn: (line) => console.error(`Warning: ${line}`) });
  tariff
    .command("save <name>")
    .description("Keep today's plans and rates as tariffs/NAME.json. It never overwrites")
    .action((name: string) => console.log(save(name, folder(), path())));
  tariff
    .command("diff [name]")
    .description("Show what has changed since that tariff, or since the latest")
    .action((name?: string) => console.log(diff(name, folder())));
}
