import { useEffect, useMemo, useState } from "preact/hooks";
import type { Mark, Preview } from "#mortality-tables";
import type { Site } from "../../../lib/site.ts";
import { type OpenFile, openFile } from "./open-file.ts";
import { awaitsChoice, NO_SETTINGS, namesCells, optionsOf, type Reading, readingOf, type Settings } from "./reading.ts";

interface State {
  readonly file?: OpenFile;
  readonly failure?: string;
  readonly isOpening?: boolean;
  readonly settings: Settings;
  /** The previews, once the person has changed a mark. */
  readonly marked?: Preview[];
}

export interface TableFileState extends State {
  readonly previews: readonly Preview[];
  readonly reading?: Reading;
  set(changes: Partial<Settings>): void;
  mark(preview: number, position: number, mark: Mark): void;
  undoMarks(): void;
}

/** Holds how a file is being read. A new file resets the settings, since the last one's units would misprice it. */
export function useTableFile(chosen: File | undefined, site: Site): TableFileState {
  const [state, setState] = useState<State>({ settings: NO_SETTINGS });
  useEffect(() => {
    let isCurrent = true;
    setState({ settings: NO_SETTINGS, isOpening: Boolean(chosen) });
    const take = (opened: OpenFile | string): void =>
      setState({ settings: NO_SETTINGS, ...(typeof opened === "string" ? { failure: opened } : { file: opened }) });
    if (chosen) openFile(chosen, site).then((opened) => isCurrent && take(opened));
    return () => {
      isCurrent = false;
    };
  }, [chosen]);

  const { file, settings, marked } = state;
  const ready = file && !awaitsChoice(file, settings) ? file : undefined;
  const found = useMemo(
    () => ready?.readers.previewsOf(ready.contents, optionsOf(settings)) ?? [],
    [ready, settings.which, optionsOf(settings).baseYear],
  );
  const reading = useMemo(() => ready && readingOf(ready, settings, marked, site), [ready, settings, marked]);
  const previews = namesCells(settings) ? [] : (marked ?? found);
  return {
    ...state,
    previews,
    reading,
    // Another table has its own columns, units and base year.
    set: (changes) =>
      setState(
        changes.which === undefined
          ? { ...state, settings: { ...settings, ...changes } }
          : { file, settings: { ...NO_SETTINGS, ...changes } },
      ),
    mark(which, position, mark) {
      const remarked = (preview: Preview): Preview => ({
        ...preview,
        marks: preview.marks.map((old, at) => (at === position ? mark : old)),
      });
      setState({ ...state, marked: previews.map((preview, index) => (index === which ? remarked(preview) : preview)) });
    },
    undoMarks: () => setState({ file, settings }),
  };
}
