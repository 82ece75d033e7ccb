import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => COMMANDS.map((name) => join(folder, name)));
export const browserPath = (process.env.CHROME_PATH ? [process.env.CHROME_PATH] : [...onPath, ...INSTALLED]).find(
  existsSync,
);

/** As a global setup: says so, after the results, when the browser tests were skipped. */
export default function requireOrAnnounce() {
  if (browserPath) return;
  const fix = "Install Chrome or Chromium (on Debian: apt-get install chromium), or set CHROME_PATH to it.";
  if (process.env.REQUIRE_BROWSER) throw new Error(`The browser tests cannot run. ${fix}`);
  return () => console.warn(`\nThe browser tests were SKIPPED: no browser was found. ${fix}\n`);
}
