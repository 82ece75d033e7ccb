import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

function onPath(...commands) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => commands.map((name) => join(folder, name))).find(existsSync);
}

// The headless shell has no window to draw, so a page costs a third of what it does in the full browser.
export const browserPath = process.env.CHROME_PATH
  ? [process.env.CHROME_PATH].find(existsSync)
  : (onPath("chromium-headless-shell") ??
    onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable") ??
    INSTALLED.find(existsSync));

const geckodriver = process.env.GECKODRIVER_PATH ?? onPath("geckodriver");
const inFirefox = (firefox) => ({ firefox, driver: firefox && geckodriver && [geckodriver] });

/** `driver` is the command of its WebDriver server, when all that it needs is installed. */
export const otherBrowsers = [
  { name: "Firefox", needs: "Firefox and geckodriver", ...inFirefox(onPath("firefox-esr", "firefox")) },
  { name: "Firefox 100", needs: "OLD_FIREFOX_PATH and geckodriver", ...inFirefox(process.env.OLD_FIREFOX_PATH) },
  {
    name: "WebKit",
    needs: "WebKitWebDriver and xvfb-run",
    driver: onPath("xvfb-run") && onPath("WebKitWebDriver") && ["xvfb-run", "-a", "WebKitWebDriver"],
  },
];

/** As a global setup: says, after the results, which browsers' tests were skipped. */
export default function requireOrAnnounce() {
  const fix = "Install Chrome or Chromium (on Debian: apt-get install chromium), or set CHROME_PATH to it.";
  if (!browserPath && process.env.REQUIRE_BROWSER) throw new Error(`The browser tests cannot run. ${fix}`);
  return () => {
    if (!browserPath) console.warn(`\nThe browser tests were SKIPPED: no browser was found. ${fix}\n`);
    for (const { name, needs, driver } of otherBrowsers)
      if (!driver) console.warn(`The tests in ${name} were SKIPPED: they need ${needs}.`);
  };
}
