import { existsSync } from "node:fs";
import { clockIn } from "../../engine/index.ts";
import { areSameTariff, type Folder, ID, TablesError, tariffAsJson, tariffPath } from "../../insurer/index.ts";
import { writeTogether } from "../output/store.ts";

/** Saves today's plans and tables under a name, and says what was done. */
export function save(name: string, { today, saved }: Folder, folder: string): string {
  if (!ID.test(name))
    throw new TablesError(
      `"${name}" cannot name a tariff. Use up to 60 lower-case letters, digits and hyphens, such as 2026-12.`,
    );
  const path = tariffPath(folder, name);
  if (existsSync(path))
    throw new TablesError(`${path} already exists, and quotes may rest on it. Choose another name.`);
  const date = clockIn(today.timeZone).today();
  const savedAt = new Date().toISOString();
  writeTogether([[path, tariffAsJson({ date, savedAt, ...today })]]);
  const twin = saved.find((other) => areSameTariff(other, today));
  return [
    `Saved the tariff ${name}, of ${date}, as ${path}.`,
    ...(twin ? [`It prices as ${twin.name} does, and answers now carry the new name.`] : []),
    "Keep the file with the others, and deploy to put its name on quotes.",
  ].join("\n");
}
