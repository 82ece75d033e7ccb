// Checks the readers on the Society of Actuaries' own files, which may not be redistributed and so are not in test/.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SEXES, type Sex } from "../worker/engine/index.ts";
import { readScaleFile, readTableFile } from "../worker/files/mortality-tables/index.ts";
import { readRatesFile } from "../worker/insurer/rates-file.ts";

const FOLDERS = ["../shared/xtbml", "../shared/soa-csv"];
const SCALES = ["t923", "t924", "t2583", "t2584"];
const REFUSALS: Record<string, { code: string; message: RegExp }> = {
  t2987: { code: "abridged", message: /^Line \d+: .*abridged/ },
  t20004: { code: "stops_early", message: /^Line \d+: .*stops at age 70/ },
  ...Object.fromEntries(
    SCALES.map((id) => [id, { code: "improvement_scale", message: /^Line \d+: .*improvement scale/ }]),
  ),
};
const OTHER_WARNINGS: Record<string, string[]> = { t2050: ["declared_ages_differ"], t2745: ["closed_at_last_age"] };
const SURVIVORS = ["t2745"];
const BUILT_IN_IAM = ["t1698", "t1699"];

interface Extract {
  readonly sex: Sex;
  readonly isSelect: boolean;
  readonly firstAge: number;
  readonly values: number[];
}

/** The file's last table, by patterns alone: nothing here is shared with the readers. */
function extract(content: string): Extract {
  const tables = content.split(/<Table>|^Table # /m).slice(1);
  const last = tables.at(-1) ?? "";
  const pairs = [...last.matchAll(/<Y t="([^"]+)">([^<]+)</g), ...last.matchAll(/^(\d+),([\d.]+)/gm)];
  const name = /(?:<TableName>|Table Name:,)([^<\n]+)/.exec(content)?.[1] ?? "";
  return {
    sex: /Ambos/.test(name) ? "unisex" : /Female|Mujeres/.test(name) ? "female" : "male",
    isSelect: tables.length > 1,
    firstAge: Number(pairs[0][1]),
    values: pairs.map((pair) => Number(pair[2])),
  };
}

async function check(id: string, bytes: Buffer): Promise<void> {
  const { sex, isSelect, firstAge, values } = extract(bytes.toString("latin1"));
  if (SCALES.includes(id)) {
    const { column, doubts } = await readScaleFile(bytes, { firstAge, q: values.map(() => 1) }, sex);
    assert.deepEqual([column.improvement, doubts], [values, []]);
  }
  if (REFUSALS[id]) return assert.rejects(readTableFile(bytes), REFUSALS[id]);

  const { table, warnings } = await readTableFile(bytes);
  assert.deepEqual(
    SEXES.filter((one) => table[one]),
    [sex],
  );
  const q = SURVIVORS.includes(id)
    ? values.map((alive, index) => Number(((alive - (values[index + 1] ?? 0)) / alive).toFixed(12)))
    : values;
  assert.deepEqual(table[sex], { firstAge, q });
  if (BUILT_IN_IAM.includes(id)) assert.deepEqual(table[sex], readRatesFile("tables/rates/iam-1996.csv")[sex]);
  assert.deepEqual(
    warnings.map(({ code }) => code),
    [
      ...(isSelect ? ["ultimate_only"] : []),
      ...(OTHER_WARNINGS[id] ?? []),
      ...(q.at(-1) === 1 ? [] : ["last_rate_below_one"]),
    ],
  );
}

const files = FOLDERS.flatMap((folder) =>
  readdirSync(folder).map((name) => ({ id: name.split(".")[0], path: join(folder, name) })),
);
for (const id of [...Object.keys(REFUSALS), ...BUILT_IN_IAM])
  assert(
    files.some((file) => file.id === id),
    `${id} is missing.`,
  );
let failures = 0;
for (const { id, path } of files) {
  await check(id, readFileSync(path)).catch((error: Error) => {
    failures++;
    console.error(`${path}: ${error.message}`);
  });
}
console.log(
  `${files.length - failures} of ${files.length} table files are read correctly, or refused for the right cause.`,
);
process.exitCode = failures > 0 ? 1 : 0;
