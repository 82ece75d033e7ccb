import { SEXES } from "../../engine/index.ts";
import {
  commandLine,
  engineDataOf,
  type Folder,
  type FullEntry,
  pricesAlike,
  pricingTerms,
  TablesError,
  type Tariff,
} from "../../insurer/index.ts";
import { changedFigures } from "./changed-figures.ts";

/** Says how today's files differ from a saved tariff: first in their terms, then in what savers are quoted. */
export function diff(name: string | undefined, folder: Folder): string {
  const { today, saved } = folder;
  if (saved.length === 0) throw new TablesError(`No tariff is saved yet. Run ${commandLine("tariff", "save NAME")}.`);
  const old = name === undefined ? saved[0] : saved.find((tariff) => tariff.name === name);
  if (!old)
    throw new TablesError(`There is no tariff "${name}". Use one of ${saved.map((tariff) => tariff.name).join(", ")}.`);
  const terms = [...changedPlans(old, today), ...changedTables(old, today)];
  const since = `the tariff ${old.name}, of ${old.date}`;
  if (terms.length === 0) return `Nothing that prices has changed since ${since}.`;
  return [
    `Changed since ${since}:`,
    ...terms.map((line) => `  ${line}`),
    "",
    changedFigures(engineDataOf(folder), old.name),
  ].join("\n");
}

function change(what: string, before = "none", after = "none"): string[] {
  return before === after ? [] : [`${what}: ${before} → ${after}`];
}

/** Pairs the items of two lists by their ids, and tells of those that only one list has. */
function compared<Item extends { id: string }>(
  kind: string,
  [before, after]: readonly (readonly Item[])[],
  changesIn: (old: Item, now: Item) => string[],
): string[] {
  return [...new Set([...after, ...before].map(({ id }) => id))].flatMap((id) => {
    const [old, now] = [before, after].map((items) => items.find((item) => item.id === id));
    const lines = old && now ? changesIn(old, now) : [old ? "removed" : "added"];
    return lines.map((line) => `${kind} ${id}: ${line}`);
  });
}

function changedPlans(old: Tariff, today: Tariff): string[] {
  return [
    ...change("timeZone", old.timeZone, today.timeZone),
    ...change("Order of the plans", ...[old, today].map(({ plans }) => plans.map(({ id }) => id).join(", "))),
    ...compared("Plan", [old.plans, today.plans], (...plans) => {
      const [before, after] = plans.map(pricingTerms);
      return [...new Set([...after.keys(), ...before.keys()])].flatMap((term) =>
        change(term, before.get(term), after.get(term)),
      );
    }),
  ];
}

function changedTables(old: Tariff, today: Tariff): string[] {
  return compared("Table", [old.tables, today.tables], (before, after) =>
    pricesAlike(before, after)
      ? []
      : [
          ...(["purpose", "baseYear", "mortalityScale"] as const).flatMap((term) =>
            change(term, before[term]?.toString(), after[term]?.toString()),
          ),
          ...changedRates(before, after),
        ],
  );
}

function changedRates(before: FullEntry, after: FullEntry): string[] {
  return SEXES.flatMap((sex) =>
    (["q", "improvement"] as const).flatMap((list) => {
      const [old, now] = [before.rates[sex], after.rates[sex]].map(
        (column) => new Map(column?.[list]?.map((rate, index) => [column.firstAge + index, String(rate)])),
      );
      const ages = [...new Set([...old.keys(), ...now.keys()])].filter((age) => old.get(age) !== now.get(age));
      const first = Math.min(...ages);
      const last = Math.max(...ages);
      const what = `${sex} ${list === "q" ? "rate" : list}`;
      if (ages.length > 1) return `${what}s changed at ${ages.length} ages, from ${first} to ${last}`;
      return ages.flatMap((age) => change(`${what} at ${age}`, old.get(age), now.get(age)));
    }),
  );
}
