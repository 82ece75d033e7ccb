import type { Respond } from "../api.ts";
import type { RespondLater } from "./load.ts";

/** Starts the file that `build/page-engines.ts` makes. It serves the page that runs it, as a script or as a web worker. */
export function serve(respond: Respond | RespondLater): void {
  if (typeof document === "object") {
    Object.assign(document.currentScript ?? {}, { respond });
    return;
  }
  self.onmessage = ({ data: request, ports: [reply] }: MessageEvent<Parameters<Respond>>): void =>
    void Promise.resolve(respond(...request))
      .then((response) => reply.postMessage(response))
      // The page hears of a worker's errors, but not of its rejected promises, and would wait for ever.
      .catch((error) => reportError(error));
  postMessage("ready");
}
