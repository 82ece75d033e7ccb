import type { Shape } from "../../../engine/index.ts";
import { type Cell, isEmpty, textOf } from "../../sheets/index.ts";
import { isDate } from "../cells/dates.ts";
import type { Layout } from "../layout.ts";
import { DATE_IN_PLACE_OF, fitsInCell } from "./fields.ts";
import { fieldNamed, type Holding } from "./headings.ts";
import type { Orders } from "./orders.ts";

/** The field that each column gives. Several may give the same one, and a column that gives none is carried through. */
export type Mapping = readonly (string | undefined)[];

export interface Mapped {
  readonly mapping: Mapping;
  /** The columns whose heading names a field that another column gives. */
  readonly displaced: ReadonlySet<number>;
  /** The columns whose heading names a list, which fits in no cell. */
  readonly lists: ReadonlySet<number>;
}

const CELLS_SAMPLED = 20;
const SAYS_RATE = /%|porc|pct|percent|tasa|\brate/i;

function isRate(cell: Cell): boolean {
  return /%$|^0[.,]\d*[1-9]/.test(textOf(cell));
}

const IS_OF: Record<Holding, (cell: Cell) => boolean> = { dates: isDate, rates: isRate };

/** Gives each column the field that a setting names for it, or else the one that its heading names. */
export function mappingOf({ headings, rows }: Layout, fields: Shape, { mapped, ignored }: Orders): Mapped {
  const holds = (position: number, what: Holding): boolean => {
    if (what === "rates" && SAYS_RATE.test(headings[position])) return true;
    const filled = rows.filter(({ cells }) => !isEmpty(cells[position])).slice(0, CELLS_SAMPLED);
    return 2 * filled.filter(({ cells }) => IS_OF[what](cells[position])).length >= filled.length;
  };
  const named = headings.map((heading, position) =>
    ignored.has(position) || mapped.has(position)
      ? undefined
      : fieldNamed(heading, fields, (what) => holds(position, what)),
  );
  // A date would be used in place of the years, so years that a setting gives displace it.
  const given = [...mapped.values()].flatMap((field) => [field, DATE_IN_PLACE_OF[field]]);
  const idRanks = named.map((found) => (found?.field === "id" ? found.rank : Infinity));
  const bestId = idRanks.indexOf(Math.min(...idRanks));
  const displaced = new Set<number>();
  const lists = new Set<number>();
  const mapping = named.map((found, position) => {
    if (!found) return mapped.get(position);
    if (given.includes(found.field) || (found.field === "id" && position !== bestId)) displaced.add(position);
    else if (!fitsInCell(fields[found.field])) lists.add(position);
    else return found.field;
    return undefined;
  });
  return { mapping, displaced, lists };
}
