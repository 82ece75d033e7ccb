import { spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { compileTables } from "../../worker/insurer/compile.ts";
import { CLEAN, csv, female, male, men, scratchFolder } from "../support/table-samples.ts";

const MAIN = resolve("worker/cli/main.ts");
const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();

/** Runs a command, which sends itself a signal just before its rename of this number, from 1. */
function run(cwd, args, signal?, rename?) {
  const hook = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
    const { renameSync } = fs; let count = 0;
    fs.renameSync = (...paths) => { if (++count === ${rename}) process.kill(process.pid, "${signal}"); renameSync(...paths); };
    syncBuiltinESMExports();`;
  const imports = signal ? ["--import", `data:text/javascript,${encodeURIComponent(hook)}`] : [];
  return spawnSync(process.execPath, [...imports, ...args], { cwd, encoding: "utf8" });
}

function replacing() {
  const folder = scratchFolder();
  const tables = join(folder, "tables");
  writeFileSync(join(folder, "old.csv"), CLEAN);
  writeFileSync(join(folder, "new.csv"), csv([["x", "male"], ...men()]));
  const add = (name, ...signal) =>
    run(
      folder,
      [MAIN, ...`table add trial ${name}.csv --name ${name} --replace --tables tables`.split(" ")],
      ...signal,
    );
  const state = () => {
    const { name, rates } = compileTables(tables).tables.at(-1);
    return { [name.en]: rates };
  };
  add("old");
  return { add, state, tables };
}

test("a replacement that is killed at any point leaves the old table or the new, and running it again tidies up", () => {
  const { add, state, tables } = replacing();
  const files = filesIn(tables);
  for (const rename of [1, 2, 3, 4]) {
    expect(add("new", "SIGKILL", rename).signal).toBe("SIGKILL");
    expect([{ old: { male, female } }, { new: { male } }]).toContainEqual(state());
    expect(add("old").status).toBe(0);
    expect([state(), filesIn(tables)]).toEqual([{ old: { male, female } }, files]);
  }
});

test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s lets a replacement finish, and leaves no stray file", (signal) => {
  const { add, state, tables } = replacing();
  const files = filesIn(tables);
  add("new", signal, 2);
  expect([state(), filesIn(tables)]).toEqual([{ new: { male } }, files]);
});

test("an init that is killed is finished by running it again", () => {
  const folder = scratchFolder();
  const init = (name, ...signal) => run(folder, [MAIN, "init", name], ...signal);
  expect([init("whole").status, init("cut", "SIGKILL", 3).signal, init("cut").status]).toEqual([0, "SIGKILL", 0]);
  expect(filesIn(join(folder, "cut"))).toEqual(filesIn(join(folder, "whole")));
});

// A limit on a file's size cuts a write short, as a full disk does.
test.each([
  [`${MAIN} table read tables/rates/iam-1996.csv`, "cut.txt"],
  [`${MAIN} life-expectancy --sex male --age 20 --json`, "cut.txt"],
  [`${MAIN} life-expectancy --sex male --age 20 --format csv --list survival`, "cut.txt"],
  [`${MAIN} --help`, "/dev/full"],
])("%s fails if its output to %s is cut short", (command, file) => {
  const line = `trap "" XFSZ; ulimit -f 1; "${process.execPath}" ${command} > ${file}`;
  const { status, stderr } = spawnSync("sh", ["-c", line], { cwd: scratchFolder(), encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/The output is incomplete.*(EFBIG|ENOSPC)/)]);
});
