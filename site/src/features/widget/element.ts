import {
  ATTRIBUTES,
  type Attributes,
  EMBED_PATH,
  EVENTS,
  type EventName,
  type FromFrame,
  HOSTS_COLOUR,
  type ToFrame,
} from "./protocol.ts";

/** The plan's `siteUrl`, written in by the build. */
declare const SITE_URL: string;

const TAG = "vitalicia-quote";
const AMOUNTS: readonly string[] = ["income", "monthly-premium", "fund"];
const [, SCRIPT_ORIGIN] =
  /^(https?:\/\/[^/]+)\/+widget\.js([?#]|$)/.exec((document.currentScript as HTMLScriptElement | null)?.src ?? "") ??
  [];
// Caching plug-ins copy this script to the host's domain, to a folder of a CDN, or into the page.
const USUAL_ORIGIN = SCRIPT_ORIGIN && SCRIPT_ORIGIN !== location.origin ? SCRIPT_ORIGIN : SITE_URL;
// A host's script may later clear a campaign's parameters from the address.
const QUERY_ON_ARRIVAL = location.search;
const LOAD_TIMEOUT_MS = 15_000;
// A frame that has loaded and stays silent for this long must be showing an error page.
const ANSWER_TIMEOUT_MS = 2500;

// Styles go through the object model, which a host's Content-Security-Policy allows.
const FRAME_STYLE = "display:block;width:100%;height:640px;border:0";
const NOTICE_STYLE =
  "all:initial;display:block;padding:1em;border:1px solid #888;background:#fff;color:#222;font:16px/1.4 system-ui,sans-serif";
const HOST_STYLE = ":host{display:block;width:100%}:host([hidden]){display:none}";

function firstOf(plans?: string | null): string | undefined {
  return plans?.toLowerCase().match(/[^\s,]+/)?.[0];
}

/** A host's own `var origin` replaces the global one, so this asks an empty frame, which inherits the page's origin. */
function originOfPage(holder: ParentNode): string {
  const probe = holder.appendChild(document.createElement("iframe"));
  try {
    return (probe.contentWindow as Window).origin;
  } catch {
    // A sandbox hides the origin of this page, and of every frame inside it.
    return "null";
  } finally {
    probe.remove();
  }
}

class QuoteWidget extends HTMLElement {
  static observedAttributes = ATTRIBUTES;
  readonly #root = this.attachShadow({ mode: "open" });
  #frame: HTMLIFrameElement | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasLoaded = false;
  #origin = "";
  /** These amounts were set under an earlier plan, so they are in its currency and are not passed on. */
  #outdated: readonly string[] = [];
  /** The attributes that were set in this tick. A framework sets them together, in an order of its own. */
  readonly #justSet = new Set<string>();
  #isSandboxed = false;

  connectedCallback(): void {
    if (this.#root.adoptedStyleSheets) {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(HOST_STYLE);
      this.#root.adoptedStyleSheets = [sheet];
    }
    this.#origin = new URL(/^https?:\/\/[\w.:[\]-]+/.exec(this.dataset.site ?? "")?.[0] ?? USUAL_ORIGIN).origin;
    const host = originOfPage(this.#root);
    this.#isSandboxed = host === "null";
    const frame = document.createElement("iframe");
    frame.style.cssText = FRAME_STYLE;
    // In the fragment, so the first paint is already configured and no age or amount reaches a server.
    frame.src = `${this.#origin}${EMBED_PATH}#${new URLSearchParams({ ...this.#attributes(), host })}`;
    frame.onload = (): void => {
      this.#hasLoaded = true;
      this.#giveUpAfter(ANSWER_TIMEOUT_MS);
      this.#configure();
    };
    this.#frame = frame;
    this.#configure();
    this.#root.replaceChildren(frame);
    this.#giveUpAfter(LOAD_TIMEOUT_MS);
    addEventListener("message", this.#receive);
  }

  disconnectedCallback(): void {
    removeEventListener("message", this.#receive);
    clearTimeout(this.#timer);
    this.#hasLoaded = false;
    this.#root.replaceChildren();
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (!this.#frame) return;
    if (this.#justSet.size === 0) queueMicrotask(() => this.#configure());
    this.#justSet.add(name);
    const isNewPlan = name === "plan" && firstOf(before) !== firstOf(after);
    this.#outdated = (isNewPlan ? AMOUNTS : this.#outdated).filter((amount) => !this.#justSet.has(amount));
  }

  #configure(): void {
    this.#justSet.clear();
    if (!this.#frame) return;
    this.#frame.title = this.#say("Retirement calculator", "Calculadora de retiro");
    const address = { page: location.href.split(/[?#]/)[0], queries: [location.search, QUERY_ON_ARRIVAL] };
    const message: ToFrame = { vitalicia: "configure", attributes: this.#attributes(), address };
    if (this.#hasLoaded) this.#frame.contentWindow?.postMessage(message, this.#isSandboxed ? "*" : this.#origin);
  }

  readonly #receive = ({ origin: from, source, data }: MessageEvent<FromFrame | undefined>): void => {
    const frame = this.#frame;
    const isOurs = from === this.#origin || (this.#isSandboxed && from === "null");
    if (!isOurs || !frame || source !== frame.contentWindow || !data) return;
    if (data.vitalicia === "size") {
      frame.style.height = `${data.height}px`;
      frame.style.borderRadius = data.radius;
    } else if (EVENTS.includes(data.vitalicia)) {
      clearTimeout(this.#timer);
      // A slow frame may still come up after the notice.
      frame.nextSibling?.remove();
      frame.style.display = "block";
      this.#emit(data.vitalicia, data.detail);
    }
  };

  #giveUpAfter(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (!this.#frame || this.#frame.nextSibling) return;
      const message = this.#say(
        "The calculator is not available right now. Please try later.",
        "La calculadora no está disponible en este momento. Probá más tarde.",
      );
      const notice = document.createElement("p");
      notice.style.cssText = NOTICE_STYLE;
      notice.setAttribute("role", "status");
      notice.textContent = message;
      this.#frame.style.display = "none";
      this.#frame.after(notice);
      this.#emit("error", { code: "unavailable", message, errors: [] });
    }, delay);
  }

  #attributes(): Attributes {
    const attributes: Attributes = Object.fromEntries(
      ATTRIBUTES.filter((name) => this.hasAttribute(name) && !this.#outdated.includes(name)).map((name) => [
        name,
        this.getAttribute(name),
      ]),
    );
    const { color = "" } = attributes;
    return HOSTS_COLOUR.test(color) ? { ...attributes, color: this.#onThisPage(color) } : attributes;
  }

  /** Resolves a colour such as `var(--brand)` in the host's styles. It comes out transparent if they lack it. */
  #onThisPage(colour: string): string {
    const probe = this.#root.appendChild(document.createElement("span"));
    probe.style.backgroundColor = colour;
    const { backgroundColor } = getComputedStyle(probe);
    probe.remove();
    return backgroundColor;
  }

  #say(en: string, es: string): string {
    return /^\s*en\b/i.test(this.lang) ? en : es;
  }

  #emit(name: EventName, detail: object): void {
    this.dispatchEvent(new CustomEvent(`vitalicia:${name}`, { detail, bubbles: true, composed: true }));
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, QuoteWidget);
