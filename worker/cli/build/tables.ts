import { mkdirSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { buildBrand } from "../../insurer/brand/index.ts";
import { compileWithWarnings, insurerFolder, reportingFaults, versionOf } from "../../insurer/index.ts";
import { codeDigest } from "./code-digest.ts";

process.exitCode = await reportingFaults(() => {
  const folder = insurerFolder(parseArgs({ options: { tables: { type: "string" } } }).values.tables);
  const { data, brand, warnings } = compileWithWarnings(folder);
  const builtBrand = buildBrand(folder, brand, (line) => warnings.push(line));
  const code = codeDigest();
  const version = versionOf(code, data);
  mkdirSync("worker/generated", { recursive: true });
  writeFileSync("worker/generated/columns.json", JSON.stringify({ version, code, ...data }));
  writeFileSync("worker/generated/brand.json", JSON.stringify(builtBrand));
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  const plans = data.plans.map(({ id }) => id).join(", ");
  const count = data.tables.length;
  console.error(
    `Built ${count} table${count === 1 ? "" : "s"} and the plans ${plans} from ${folder}, version ${version}${data.tariff ? `, tariff ${data.tariff}` : ""}.`,
  );
});
