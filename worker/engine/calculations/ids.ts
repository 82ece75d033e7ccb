import type { Notes } from "../values/notes.ts";
import { excerpt, text } from "../values/text.ts";

const IDS_NAMED = 5;

/** Names the first few of a list's items in a message. */
export function named(ids: readonly string[]): string {
  return `${ids.slice(0, IDS_NAMED).map(excerpt).join(", ")}${ids.length > IDS_NAMED ? "…" : ""}`;
}

/** One person may have two jobs or two annuities under one id, so a repeated one is no fault. */
export function warnOfRepeatedIds(items: readonly { readonly id: string }[], notes: Notes): void {
  const seen = new Set<string>();
  const repeated = [...new Set(items.filter(({ id }) => seen.size === seen.add(id).size).map(({ id }) => id))];
  if (repeated.length === 0) return;
  const message = text(
    `These ids come more than once, and count each time: ${named(repeated)}.`,
    `Estos identificadores figuran más de una vez, y se cuentan cada vez: ${named(repeated)}.`,
  );
  notes.warn("repeated_id", message);
}
