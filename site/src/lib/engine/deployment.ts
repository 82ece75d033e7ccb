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

/** Gets ready what a link or a button is about to send or print. For Ctrl+P there is no control. */
type Preparation = (control?: HTMLElement) => Promise<void>;

let prepare: Preparation | undefined;

/** Sets the work that runs, beside the check of the version, before a control marked `ON_TODAYS_TARIFF` acts. */
export function beforeActing(preparation: Preparation): void {
  prepare = preparation;
}

function checkBeforeActing(deployment: Deployment): void {
  let isChecking = false;
  let cleared: { control?: HTMLElement; until: number } | undefined;
  const holdUp = async (event: Event, control?: HTMLElement): Promise<void> => {
    const isCleared = cleared && cleared.control === control && Date.now() < cleared.until;
    // A page that is known to be outdated shows no figure, so nothing wrong can leave it.
    if (deployment.isOutdated || isCleared) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (isChecking) return;
    isChecking = true;
    await Promise.race([
      Promise.all([deployment.check(), prepare?.(control)]),
      new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS[control?.tagName === "A" ? "link" : "button"])),
    ]);
    isChecking = false;
    cleared = { control, until: Date.now() + SECOND_TAP_MS };
    if (deployment.isOutdated) return;
    if (control) control.click();
    else print();
  };
  // Once the case may have changed, what was prepared for it no longer serves.
  const forget = (): void => {
    cleared = undefined;
  };
  const onClick = (event: MouseEvent): void => {
    const control = (event.target as Element).closest?.<HTMLElement>("[data-checks-version]");
    if (!control) forget();
    // A click that is repeated by a script would lose its modifier key.
    else if (!(event.ctrlKey || event.metaKey || event.shiftKey)) holdUp(event, control);
  };
  addEventListener("click", onClick, true);
  addEventListener("input", forget);
  addEventListener("keydown", (event) => {
    if (event.key === "p" && (event.ctrlKey || event.metaKey) && window === parent) holdUp(event);
  });
}
