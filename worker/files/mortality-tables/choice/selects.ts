import { refuse } from "../../sheets/index.ts";
import { lastIndexWhere } from "../lists.ts";
import { seriesNames } from "../names.ts";
import type { Series } from "../series.ts";

/** The select columns that go with a column of ultimate rates, each moved to the age of selection. */
export function selectsFor({ parts: [ultimate] }: Series, all: readonly Series[]): Series[] {
  const own = all.find(
    ({ parts: [{ block, position }] }) => block === ultimate.block && position === ultimate.position,
  );
  const kin = all.filter(
    ({ scope, sex, role }) => scope === own?.scope && sex === own.sex && (role === "select" || role === own.role),
  );
  const at = own ? kin.indexOf(own) : 0;
  const from = lastIndexWhere(kin.slice(0, at), ({ role }) => role !== "select") + 1;
  const next = kin.findIndex(({ role }, index) => index > at && role !== "select");
  // They stand before their ultimate rates, unless the file starts with those.
  const selects = kin[0]?.role === "select" ? kin.slice(from, at) : kin.slice(at + 1, next < 0 ? undefined : next);
  checkDurations(selects);
  return selects.map((select, years) => {
    const label = select.headings.join(" ");
    const { block, agePosition } = select.parts[0];
    const sharesAges = block === ultimate.block && agePosition === ultimate.agePosition && !ultimate.ageShift;
    // A row of q[x], q[x−1]+1 and qx is by attained age. One of q[x], q[x]+1 and qx+2 is by age of selection.
    const isByAttainedAge = /\[x ?[-−–]/i.test(label) || (sharesAges && !/\[x\] ?\+/i.test(label));
    return { ...select, parts: select.parts.map((part) => ({ ...part, ageShift: isByAttainedAge ? -years : 0 })) };
  });
}

function checkDurations(selects: readonly Series[]): void {
  const labels = selects.map(({ headings }) => headings.at(-1) ?? "");
  const durations = labels.map((label) => Number(/\b(\d\d?)\b\D*$/.exec(label)?.[1] ?? 0));
  const isYearly = (duration: number, index: number): boolean =>
    duration === Math.min(durations[0], 1) + index && !/\d ?[-–] ?\d/.test(labels[index]);
  if (durations.every(isYearly)) return;
  const names = seriesNames(selects);
  refuse(
    "ambiguous_columns",
    selects[0].place,
    `The select columns, ${names}, are not one for each year in order. Head them 1, 2, 3 and so on.`,
    `Las columnas selectas, ${names}, no son una por año y en orden. Titulalas 1, 2, 3 y así.`,
  );
}
