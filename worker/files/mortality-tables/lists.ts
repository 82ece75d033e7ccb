// These helpers exist because the table readers also run in browsers that lack findLast, toSorted and Map.groupBy.

export function lastIndexWhere<Item>(items: readonly Item[], fits: (item: Item, index: number) => unknown): number {
  let index = items.length - 1;
  while (index >= 0 && !fits(items[index], index)) index--;
  return index;
}

export function lastWhere<Item>(items: readonly Item[], fits: (item: Item) => unknown): Item | undefined {
  return items[lastIndexWhere(items, fits)];
}

/** Groups items by key, in the order in which each key first appears. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items)];
}

export function median(values: readonly number[]): number {
  return [...values].sort((one, other) => one - other)[Math.floor(values.length / 2)];
}

/** The items that fit, or all the items if none does. */
export function preferring<Item>(items: readonly Item[], fits: (item: Item) => unknown): readonly Item[] {
  const fitting = items.filter(fits);
  return fitting.length > 0 ? fitting : items;
}

/** Joins items for a message, replacing the middle of a long list with "…". */
export function abridgedList(items: readonly string[], most: number, separator = ", "): string {
  return (items.length > most ? [...items.slice(0, most - 3), "…", ...items.slice(-2)] : items).join(separator);
}
