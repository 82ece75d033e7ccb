import { isObject } from "../../engine/index.ts";

type Fields = Record<string, unknown>;

const LONGEST_LIST = 6;
// These lists are never left out, however long: they are the answer itself, or its warnings.
const KEPT_LISTS = ["results", "plans", "tables", "warnings"];
// These say little to a saver, and are most of the size of a plan or of a table.
const DETAILS = ["formatVersion", "brand", "timeZone", "exampleAmounts", "transferShares", "historySource", "source"];

/**
 * Cuts an answer down to what an assistant can read: the first table unless it named its own, and no long list.
 * `omitted` names the lists that were left out. The echoed input drops each unsent field for which `isDefault` is true.
 */
export function shortAnswer(answer: Fields, sent: Fields, isDefault: (field: string) => boolean): Fields {
  const omitted = new Set<string>();
  const pruned = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(pruned);
    if (!isObject(value)) return value;
    const kept = Object.entries(value).filter(([name, inner]) => {
      const isLong = Array.isArray(inner) && inner.length > LONGEST_LIST && !KEPT_LISTS.includes(name);
      if (isLong) omitted.add(name);
      return !isLong && !DETAILS.includes(name);
    });
    return Object.fromEntries(kept.map(([name, inner]) => [name, pruned(inner)]));
  };
  const short = pruned(withFirstTable(answer, sent)) as Fields;
  if (isObject(short.input))
    short.input = Object.fromEntries(Object.entries(short.input).filter(([name]) => name in sent || !isDefault(name)));
  return omitted.size > 0 ? { ...short, omitted: [...omitted] } : short;
}

function withFirstTable(answer: Fields, sent: Fields): Fields {
  const { input, results } = answer as { input: Fields; results?: Fields[] };
  if (!results || results.length === 1 || sent.table) return answer;
  return { ...answer, input: { ...input, table: results[0].table }, results: results.slice(0, 1) };
}
