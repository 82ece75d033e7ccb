// A page carries its plans, its tables and its engine, so it must find out by itself that a deployment has changed them.

/** A page that stays in view is checked again at the first change after this long. */
const TRUSTED_MS = 600_000;
// Safari opens a new tab only soon after a tap, so a link waits less than a button does.
const LONGEST_WAIT_MS = { link: 900, button: 3000 };
/** A second tap within this time is not held up, in case the browser blocked the first for coming late. */
const SECOND_TAP_MS = 5000;

/** Spread over a link or a button that takes a figure out of the page, so that it acts only on today's tariff. */
export const ON_TODAYS_TARIFF = { "data-checks-version": true } as const;

export interface Deployment {
  /** True when the site now has another version than this page. A check that gets no reply changes nothing. */
  isOutdated: boolean;
  check(): Promise<void>;
}

export function watchDeployment(version: string, onChange: () => void): Deployment {
  let checkedAt = Date.now();
  const deployment: Deployment = {
    isOutdated: false,
    async check(): Promise<void> {
      checkedAt = Date.now();
      try {
        // This is a static file, so it does not count against the Worker's requests.
        const deployed = await (await fetch("/version.json", { cache: "no-cache" })).json();
        if (!deployed.version || deployment.isOutdated === (deployed.version !== version)) return;
        deployment.isOutdated = !deployment.isOutdated;
        onChange();
      } catch {}
    },
  };
  const checkIfSeen = (): void => void (document.hidden || deployment.check());
  for (const name of ["visibilitychange", "online", "beforeprint"]) addEventListener(name, checkIfSeen, true);
  addEventListener("input", () => Date.now() - checkedAt > TRUSTED_MS && checkIfSeen());
  checkBeforeActing(deployment);
  return deployment;
}

function checkBeforeActing(deployment: Deployment): void {
  let isChecking = false;
  let clearedUntil = 0;
  const holdUp = async (event: Event, act: () => void, longestWait: number): Promise<void> => {
    // A page that is known to be outdated shows no figure, so nothing wrong can leave it.
    if (deployment.isOutdated || Date.now() < clearedUntil) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (isChecking) return;
    isChecking = true;
    await Promise.race([deployment.check(), new Promise((resolve) => setTimeout(resolve, longestWait))]);
    [isChecking, clearedUntil] = [false, Date.now() + SECOND_TAP_MS];
    if (!deployment.isOutdated) act();
  };
  const onClick = (event: MouseEvent): void => {
    const control = (event.target as Element).closest?.<HTMLElement>("[data-checks-version]");
    // A click that is repeated by a script would lose its modifier key.
    if (!control || event.ctrlKey || event.metaKey || event.shiftKey) return;
    holdUp(event, () => control.click(), LONGEST_WAIT_MS[control.tagName === "A" ? "link" : "button"]);
  };
  addEventListener("click", onClick, true);
  addEventListener("keydown", (event) => {
    if (event.key === "p" && (event.ctrlKey || event.metaKey) && window === parent)
      holdUp(event, () => print(), LONGEST_WAIT_MS.button);
  });
}
