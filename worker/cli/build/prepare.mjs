import { execSync } from "node:child_process";

// npm runs `prepare` when it packs, and also after an install in a checkout, where the package need not be built.
// An install from a git URL packs too, and can be recognised because npm then sets npm_package_resolved.
// This file is plain JavaScript, since an install without dev dependencies has no Node that runs TypeScript.
const { npm_command: command = "", npm_package_resolved: beingPacked } = process.env;

if (beingPacked || !/^(install|ci$|link$|update$)/.test(command)) {
  // Standard output is left to npm, which prints the tarball's name there.
  execSync("npm run -s build:package", { stdio: ["ignore", process.stderr, process.stderr] });
}
