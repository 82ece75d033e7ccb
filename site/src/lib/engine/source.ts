import { Broken, bodyOf, type Call, Failure, type Input, post, type Respond, routeName, TIMEOUT_MS } from "../api.ts";
import { changes } from "../changes.ts";
import { type Deployment, watchDeployment } from "./deployment.ts";
import { engineIn, INLINE_ENGINE, loadInBackground, loadInPage, type RespondLater } from "./load.ts";

// This module alone decides whether the page's own engine or the API answers a calculation.

/** What a page is told of its engine, in the `data-engine` attribute of the element that its script takes over. */
export interface PageEngine {
  readonly url: string;
  readonly version: string;
  /** Names today's saved tariff. The earlier ones are only in the Worker. */
  readonly tariff: string | null;
  readonly isInBackground?: boolean;
  /** Nothing from this page is ever sent to the API. */
  readonly isPrivate?: boolean;
}

let page: PageEngine | undefined;
let deployment: Deployment | undefined;
let loading: Promise<void> | undefined;
let loaded: Respond | RespondLater | undefined;
const { announce, useRedraw } = changes();

/** Takes the engine that the page carries. Any other is loaded after the first paint, or sooner if a calculation needs it. */
export function startEngine(root: HTMLElement): void {
  page = JSON.parse(root.dataset.engine ?? "") as PageEngine;
  deployment = watchDeployment(page.version, announce);
  loaded = engineIn(document.getElementById(INLINE_ENGINE));
  if (loaded) loading = Promise.resolve();
  addEventListener("online", load);
  // The page itself may have come from the browser's cache, as when a closed tab is restored.
  requestAnimationFrame(() => setTimeout(() => load()?.then(deployment?.check)));
}

/** After a failure, the next calculation tries again. */
function load(): Promise<void> | undefined {
  if (page)
    loading ??= (page.isInBackground ? loadInBackground : loadInPage)(page.url).then(
      (respond) => {
        loaded = respond;
        announce();
      },
      () => {
        loading = undefined;
      },
    );
  return loading;
}

/** An engine that throws, as one might in a browser that we have not tried, hands the rest of the visit to the API. */
function giveUp(error: unknown): undefined {
  console.error(error);
  loaded = undefined;
}

interface Source {
  readonly isOutdated: boolean;
  /** It is set once answers can be had without waiting. It gives nothing if the engine fails. */
  readonly atOnce?: (...request: Parameters<Respond>) => ReturnType<Respond> | undefined;
}

function atOnce(...request: Parameters<Respond>): ReturnType<Respond> | undefined {
  try {
    return (loaded as Respond)(...request);
  } catch (error) {
    return giveUp(error);
  }
}

export function useSource(): Source {
  useRedraw();
  return { isOutdated: deployment?.isOutdated ?? false, atOnce: loaded && !page?.isInBackground ? atOnce : undefined };
}

async function inThisBrowser(route: string, input: Input, lang: string): Promise<ReturnType<Respond> | undefined> {
  const arriving = load();
  if (page?.isPrivate) await Promise.race([arriving, new Promise((resolve) => setTimeout(resolve, TIMEOUT_MS))]);
  if (input.tariff && input.tariff !== page?.tariff) return undefined;
  try {
    return await loaded?.(route, input, lang);
  } catch (error) {
    // A private page has no API to turn to, so its next try starts another engine.
    if (page?.isPrivate) loading = undefined;
    giveUp(error);
    if (page?.isPrivate) throw new Broken();
  }
}

async function fromApi(route: string, input: Input, cancelled?: AbortSignal): Promise<object> {
  const body = await post(route, input, cancelled);
  const version = (body.responses?.[0].body ?? body).version;
  if (version && version !== page?.version) deployment?.check();
  return body;
}

/** Makes the one function by which pages call a calculation. */
export function caller(lang: string, cancelled?: AbortSignal): Call {
  return async (name, input) => {
    const route = routeName(name);
    const response = await inThisBrowser(route, input, lang);
    if (response) return bodyOf(response);
    if (page?.isPrivate) throw new Failure("unavailable");
    const posted = fromApi(route, { ...input, lang }, cancelled);
    // On a dead signal the request hangs, so an engine that arrives meanwhile answers in its place.
    const onceLoaded = loading?.then(async () => {
      const late = loaded && (await inThisBrowser(route, input, lang));
      return late ? bodyOf(late) : posted;
    });
    return Promise.race([posted, onceLoaded ?? posted]) as never;
  };
}
