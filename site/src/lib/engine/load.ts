import type { BatchResponse, Respond } from "../api.ts";

export type RespondLater = (...request: Parameters<Respond>) => Promise<BatchResponse>;

/** The id of the script that holds the engine, in a page that carries it. */
export const INLINE_ENGINE = "engine";

/** An engine that has run leaves itself on its script element. */
export function engineIn(script: HTMLElement | null): Respond | undefined {
  return (script as { respond?: Respond } | null)?.respond;
}

/** Loads the engine into the page's own thread, where it can answer within a frame. */
export function loadInPage(url: string): Promise<Respond> {
  const script = Object.assign(document.createElement("script"), { src: url });
  return new Promise<Respond>((resolve, reject) => {
    script.onload = script.onerror = (): void => {
      const respond = engineIn(script);
      if (respond) resolve(respond);
      else reject();
    };
    document.head.append(script);
  }).finally(() => script.remove());
}

/** Loads the engine into a web worker, where a long calculation cannot freeze the page. */
export function loadInBackground(url: string): Promise<RespondLater> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(url);
    const failed = new Promise<never>((_, fail) => worker.addEventListener("error", fail));
    const respond: RespondLater = (...request) => {
      const { port1, port2 } = new MessageChannel();
      worker.postMessage(request, [port2]);
      const reply = new Promise<MessageEvent>((answer) => Object.assign(port1, { onmessage: answer }));
      return Promise.race([reply.then(({ data }) => data), failed]);
    };
    worker.onmessage = (): void => resolve(respond);
    failed.catch((error) => {
      worker.terminate();
      reject(error);
    });
  });
}
