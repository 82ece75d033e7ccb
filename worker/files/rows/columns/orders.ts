import { excerpt, type Fault, fault, type Shape, type Text, text, withNearest } from "../../../engine/index.ts";
import type { Settings } from "../request.ts";
import { fitsInCell } from "./fields.ts";
import { columnInWords, columnsNamed } from "./naming.ts";

export interface Filter {
  readonly position: number;
  readonly value: string;
  /** The rows with this value are kept, and not left out. */
  readonly keeps: boolean;
}

/** What the settings say of a file's columns. */
export interface Orders {
  /** The field of each column that was given one. */
  readonly mapped: ReadonlyMap<number, string>;
  readonly ignored: ReadonlySet<number>;
  readonly filters: readonly Filter[];
  /** A setting that fits no column has a fault here, and no effect. */
  readonly misfits: readonly Fault[];
}

const COLUMNS_LISTED = 40;
const MAP_FORM = text("Write FIELD=COLUMN, such as sex=Sexo.", "Escribí CAMPO=COLUMNA, por ejemplo sex=Sexo.");
const WHERE_FORM = text(
  "Write COLUMN=VALUE, such as Estado=Activo.",
  "Escribí COLUMNA=VALOR, por ejemplo Estado=Activo.",
);

export function ordersIn(
  { map = [], ignore = [], where = [] }: Settings,
  headings: readonly string[],
  fields: Shape,
): Orders {
  const misfits: Fault[] = [];
  const reject = (setting: string, message: Text): [] => {
    misfits.push(fault(setting, "invalid", message));
    return [];
  };
  const columnsFor = (setting: string, name: string): number[] => {
    const found = columnsNamed(headings, name);
    if (found.length === 0) return reject(setting, noSuchColumn(name, headings));
    return found.length === 1 || setting === "ignore" ? found : reject(setting, severalColumns(found, headings));
  };

  const ignored = new Set(ignore.flatMap((name) => columnsFor("ignore", name)));
  const mapped = new Map<number, string>();
  const names = Object.keys(fields).filter((name) => fitsInCell(fields[name]));
  for (const written of map) {
    const [, asked, column] = /^([^=]+)=(.+)$/s.exec(written) ?? [];
    const field = names.find((name) => name.toLowerCase() === asked?.replace(/[-_\s]/g, "").toLowerCase());
    if (!field) reject("map", asked ? noSuchField(asked, names) : MAP_FORM);
    else
      for (const position of columnsFor("map", column)) {
        const isTaken = mapped.has(position) || ignored.has(position) || [...mapped.values()].includes(field);
        if (isTaken) reject("map", usedTwice(written));
        else mapped.set(position, field);
      }
  }
  const filters = where.flatMap((written) => {
    const [, column, not, value] = /^([^=]+?)(!?)=(.*)$/s.exec(written) ?? [];
    const positions = column ? columnsFor("where", column) : reject("where", WHERE_FORM);
    return positions.map((position) => ({ position, value, keeps: !not }));
  });
  return { mapped, ignored, filters, misfits };
}

function noSuchColumn(name: string, headings: readonly string[]): Text {
  const columns = [...headings.keys()].slice(0, COLUMNS_LISTED).map((position) => columnInWords(headings, position));
  const listed = columns.join(", ") + (headings.length > COLUMNS_LISTED ? "…" : "");
  return text(
    `There is no column "${excerpt(name)}". Use the heading or the letter of one of these: ${listed}.`,
    `No hay una columna "${excerpt(name)}". Usá el encabezado o la letra de una de estas: ${listed}.`,
  );
}

function severalColumns([one, other]: readonly number[], headings: readonly string[]): Text {
  const first = columnInWords(headings, one);
  const second = columnInWords(headings, other);
  return text(
    `Columns ${first} and ${second} have the same heading. Name one by its letter.`,
    `Las columnas ${first} y ${second} tienen el mismo encabezado. Nombrá una por su letra.`,
  );
}

function noSuchField(name: string, names: readonly string[]): Text {
  const { en, es } = withNearest(name, names, text(`Use ${names.join(", ")}.`, `Usá ${names.join(", ")}.`));
  return text(`No column can give "${excerpt(name)}". ${en}`, `Ninguna columna puede dar "${excerpt(name)}". ${es}`);
}

function usedTwice(written: string): Text {
  return text(
    `The field or the column of "${excerpt(written)}" is already mapped or ignored. Keep one of the two settings.`,
    `El campo o la columna de "${excerpt(written)}" ya tiene otro uso. Dejá una sola de las dos indicaciones.`,
  );
}
