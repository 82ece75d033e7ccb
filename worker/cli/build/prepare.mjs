import { execSync } from "node:child_process";

// npm runs `prepare` when it packs, and also after installing in a checkout, where a package is not wanted.
// Only when packing (which is how it installs from a git URL) does it set npm_package_resolved.
// Plain JavaScript, since an install without dev dependencies has no Node that runs TypeScript.
const { npm_command: command = "", npm_package_resolved: beingPacked } = process.env;

if (beingPacked || !/^(install|ci$|link$|update$)/.test(command)) {
  // Standard output is left to npm, which prints the tarball's name there.
  execSync("npm run -s build:package", { stdio: ["ignore", process.stderr, process.stderr] });
}
