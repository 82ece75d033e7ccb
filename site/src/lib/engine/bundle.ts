import { createEngine, type EngineData } from "#engine";
import type { Respond } from "../api.ts";
import { responderOf } from "./respond.ts";

/** Starts the file that `build/page-engines.ts` makes. It serves the page that runs it, as a script or as a web worker. */
export function serve(data: EngineData, calculations: Parameters<typeof createEngine>[1]): void {
  const respond = responderOf(createEngine(data, calculations));
  if (typeof document === "object") {
    document.currentScript?.dispatchEvent(new CustomEvent("engine", { detail: respond }));
    return;
  }
  self.onmessage = ({ data: request, ports: [reply] }: MessageEvent<Parameters<Respond>>): void =>
    reply.postMessage(respond(...request));
  postMessage("ready");
}
