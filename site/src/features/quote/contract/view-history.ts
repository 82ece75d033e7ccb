import type { FormTexts } from "../../../ui/form/question.ts";

// Each change of view adds an entry to the browser's history, so that Back undoes it and nothing else.

type View = "today" | "contract";

/** The entries that changes of view have added, and the one that they started from, share a `run`. */
interface Entry {
  readonly run?: number;
  readonly view?: View;
}

let run: Entry["run"];

export function changeView(view: View, onChange: (changes: FormTexts) => void): void {
  const entry: Entry = history.state ?? {};
  run = entry.run ?? Date.now();
  onChange({ view });
  history.replaceState({ ...history.state, run, view: view === "today" ? "contract" : "today" }, "");
  history.pushState({ ...history.state, view }, "");
  scrollTo({ top: 0 });
}

/** Tells of each step Back or Forward: with its view if it only changes that, and with none if it leads to another link. */
export function onHistoryStep(tell: (view?: View) => void): void {
  run = (history.state as Entry | null)?.run;
  addEventListener("popstate", ({ state }) => {
    const entry: Entry = state ?? {};
    tell(entry.run && entry.run === run ? entry.view : undefined);
    run = entry.run;
  });
}
