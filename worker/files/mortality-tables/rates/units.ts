import { excerpt, shiftPoint, type Text, text, type Warning } from "../../../engine/index.ts";
import { refuse, warning, withoutFloatNoise } from "../../sheets/index.ts";
import { numberIn } from "../layout/cells.ts";
import { lastWhere } from "../lists.ts";
import { type Entry, UNIT_POWERS, type Units } from "../series.ts";

// Up to this many values above 1 are taken for misprints among fractions, and not for a sign of other units.
const MOST_MISPRINTS = 3;
// Every table that runs to the end of life has a rate above this.
const OLD_AGE_RATE = 0.2;

export interface Column {
  readonly entries: readonly Entry[];
  readonly values: readonly number[];
  /** The power of ten of the units that the file states. */
  readonly stated?: number;
}

/** Shifts the decimal point, so that any units give exactly the same number. A cell's own % or ‰ overrides `power`. */
export function asFractions({ entries, values }: Column, power: number): number[] {
  return values.map((value, index) => {
    const places = numberIn(entries[index].written)?.power ?? power;
    return places === 0 ? value : withoutFloatNoise(shiftPoint(value, -places));
  });
}

/** The rates' units as a power of ten: as the user chose, as the file states, or as a last rate such as 1000 shows. */
export function powerOfRates(column: Column, chosen: Units | undefined, warnings: Warning[]): number {
  const { entries, values, stated } = column;
  const takenAs = (power: number, en: string, es: string): number => {
    const units = unitsName(power);
    const message = [`The rates are read ${units.en}: ${en}.`, `Las tasas se leen ${units.es}: ${es}.`] as const;
    warnings.push(warning("units_taken", entries[0].place, ...message));
    return power;
  };
  if (chosen) {
    if (stated === undefined || stated === UNIT_POWERS[chosen]) return UNIT_POWERS[chosen];
    return takenAs(UNIT_POWERS[chosen], "as you chose, not as the file says", "como elegiste, no como dice el archivo");
  }
  const bare = entries.filter(({ written }) => numberIn(written)?.power === undefined);
  if (bare.length < entries.length) {
    const unmarked = bare.find(({ written }) => !/^[01]([.,]0*)?$/.test(written));
    return stated ?? (unmarked ? refuseUnits(unmarked) : 0);
  }
  const overOne = entries.filter((_, index) => values[index] > 1);
  const last = lastWhere(values, (value) => value > 0) ?? 0;
  if (stated !== undefined) {
    // A spreadsheet shows 0.01 as 1%, under a heading that says so, but stores 0.01.
    if (stated === 0 || overOne.length > 0 || last < OLD_AGE_RATE) return stated;
    if (last !== 1) {
      refuse(
        "units_unknown",
        entries[0].place,
        `The units cannot be told: the file says that the rates are ${unitsName(stated).en}, but none is above 1. Correct it, or choose the units (--units).`,
        `No se pueden determinar las unidades: el archivo dice que las tasas están ${unitsName(stated).es}, pero ninguna supera 1. Corregilo o elegí las unidades (--units).`,
      );
    }
    return takenAs(0, "they end at exactly 1, whatever the file says", "terminan en 1, diga lo que diga el archivo");
  }
  if (overOne.length <= Math.min(MOST_MISPRINTS, entries.length / 4)) return 0;
  if ((last !== 100 && last !== 1000) || values.some((value) => value > last)) return refuseUnits(overOne[0]);
  return takenAs(
    Math.log10(last),
    `the file states no units, and they end at exactly ${last}`,
    `el archivo no indica unidades, y terminan exactamente en ${last}`,
  );
}

function unitsName(power: number): Text {
  if (power === 0) return text("as fractions", "como fracciones");
  if (power === 2) return text("in percent", "en porcentaje");
  return power === 3 ? text("per mille", "por mil") : text(`per ${10 ** power}`, `por ${10 ** power}`);
}

function refuseUnits({ age, written, place }: Entry): never {
  return refuse(
    "units_unknown",
    place,
    `The units cannot be told: "${excerpt(written)}", at age ${age}, may be in percent or per mille. Say so in the heading, as in "qx per mille", or choose the units (--units).`,
    `No se pueden determinar las unidades: "${excerpt(written)}", a los ${age} años, puede estar en porcentaje o por mil. Aclaralo en el encabezado, como "qx por mil", o elegí las unidades (--units).`,
  );
}
