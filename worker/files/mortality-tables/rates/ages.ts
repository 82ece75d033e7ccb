import { excerpt } from "../../../engine/index.ts";
import { type FileError, type Place, refusal, refuse } from "../../sheets/index.ts";
import { ageIn, isAgeGroup } from "../layout/cells.ts";
import type { Entry } from "../series.ts";

export function ageOf(cell: string, place: Place): number {
  const age = ageIn(cell);
  if (age !== undefined) return age;
  if (isAgeGroup(cell)) throw abridged(place);
  return refuse(
    "bad_age",
    place,
    `"${excerpt(cell)}" is not an age. Write a whole number of years, or remove the row.`,
    `"${excerpt(cell)}" no es una edad. Escribí un número entero de años o quitá la fila.`,
  );
}

export function abridged(place: Place): FileError {
  return refusal(
    "abridged",
    place,
    "This is an abridged table, with ages in groups such as five years. Use the complete table, with a rate for every age.",
    "Es una tabla abreviada, con las edades en grupos, por ejemplo de cinco años. Usá la tabla completa, con una tasa por edad.",
  );
}

/** Sorts a series' values by age. The series may start late and end early, but must have every age between, once. */
export function consecutiveEntries(entries: readonly Entry[], place: Place): Entry[] {
  const filled = entries.filter(({ written }) => written).sort((one, other) => one.age - other.age);
  // Drop errors such as #DIV/0! at the end, which come from formulas copied past the table's last age.
  while (filled.at(-1)?.written.startsWith("#")) filled.pop();
  if (filled.length === 0) {
    refuse(
      "no_table",
      place,
      "A column has no values. Fill it in or remove it; if it holds formulas, recalculate the workbook and save it.",
      "Una columna no tiene valores. Completala o quitala; si tiene fórmulas, recalculá el libro y guardalo.",
    );
  }
  const steps = filled.map(({ age }, index) => (index === 0 ? 1 : age - filled[index - 1].age));
  const wide = filled.filter((_, index) => steps[index] >= 5 && steps[index] === steps[index + 1]);
  if (wide.length > 0) throw abridged(wide[0].place);
  const repeat = steps.indexOf(0);
  if (repeat >= 0) {
    const { age, place: first } = filled[repeat - 1];
    refuse(
      "age_repeated",
      filled[repeat].place,
      `Age ${age} is repeated: it is also on line ${first.line}. List each age once, and head each sex's rates with its name.`,
      `La edad ${age} está repetida: también figura en la línea ${first.line}. Poné cada edad una vez, y encabezá las tasas de cada sexo con su nombre.`,
    );
  }
  const gap = steps.findIndex((step) => step > 1);
  if (gap < 0) return filled;
  const missing = filled[gap - 1].age + 1;
  return refuse(
    "age_gap",
    (entries.find(({ age }) => age === missing) ?? filled[gap]).place,
    `There is a gap: age ${missing} is missing or has no value. Give every age from ${filled[0].age} to ${filled.at(-1)?.age}.`,
    `Hay un salto: la edad ${missing} falta o no tiene valor. Completá todas las edades de ${filled[0].age} a ${filled.at(-1)?.age}.`,
  );
}
