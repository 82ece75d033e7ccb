import type { Attributes, FromFrame, HostAddress, ToFrame } from "./protocol.ts";

/** Talks to widget.js, in the page around the frame. Under a plain iframe there is no script, so it sends nothing. */
export class Host {
  readonly #origin: string | undefined;
  #waiting: FromFrame[] | undefined = [];

  constructor(origin: string | undefined, onConfigure: (attributes: Attributes, address?: HostAddress) => void) {
    this.#origin = origin;
    addEventListener("message", (event: MessageEvent<ToFrame | undefined>) => {
      if (event.source !== parent || event.origin !== origin || event.data?.vitalicia !== "configure") return;
      onConfigure(event.data.attributes, event.data.address);
      const waiting = this.#waiting;
      this.#waiting = undefined;
      if (waiting) for (const message of [{ vitalicia: "ready", detail: {} } as const, ...waiting]) this.tell(message);
    });
  }

  /** Messages wait until the host has sent its attributes, so that `ready` is always the first event. */
  tell(message: FromFrame): void {
    if (!this.#origin) return;
    if (this.#waiting) this.#waiting.push(message);
    // A page opened from a file has no origin to address.
    else parent.postMessage(message, /^https?:/.test(this.#origin) ? this.#origin : "*");
  }

  /** Reports the content's height and not the frame's, so that the frame can shrink and never grows by feedback. */
  followSize(content: HTMLElement): void {
    let reported = "";
    const report = (): void => {
      const height = Math.ceil(content.getBoundingClientRect().height);
      const radius = getComputedStyle(content).borderRadius;
      if (height === 0 || innerWidth === 0 || reported === height + radius) return;
      reported = height + radius;
      this.tell({ vitalicia: "size", height, radius });
    };
    new ResizeObserver(report).observe(content);
    // Browsers pause resize observers in a frame that is off screen.
    new MutationObserver(report).observe(content, { subtree: true, childList: true, attributes: true });
    addEventListener("resize", report);
    report();
  }
}
