import { basename } from "node:path";
import { numeral, type Text, text } from "../../engine/index.ts";
import { sexIn } from "../../files/sheets/index.ts";
import { type CatalogueEntry, TablesError } from "../../insurer/index.ts";
import type { Gathered } from "./gather.ts";
import type { Options } from "./options.ts";

type Wording = Pick<CatalogueEntry, "name" | "purpose" | "description" | "source">;

const ADDED = text("A mortality table added by the insurer.", "Una tabla de mortalidad agregada por la aseguradora.");

/** The catalogue entry for a table read from files. The files supply whatever the options leave out. */
export function fileEntry(id: string, { files, baseYear }: Gathered, options: Options): CatalogueEntry {
  const name = sharedName(files.flatMap(({ table }) => table.name ?? [])) || id;
  const [purpose = "unstated", ...otherPurposes] = new Set(files.map(({ table }) => table.purpose));
  const cited = [...new Set(files.map((file) => file.source ?? basename(file.path)))].join("; ");
  // A file may hold several tables, so the source also cites the column and year that were chosen.
  const source = [cited, options.column, options.year].filter(Boolean).join(", ");
  const wording = wordingFrom(options, {
    name: text(name, name),
    purpose: otherPurposes.length === 0 ? purpose : "unstated",
    description: ADDED,
    source: text(source, source),
  });
  return { id, ...wording, file: `rates/${id}.csv`, baseYear };
}

/** The catalogue entry for a copy of an existing table, with every rate multiplied by `--scale`. */
export function scaledEntry(id: string, entries: readonly CatalogueEntry[], options: Options): CatalogueEntry {
  const { basedOn, scale } = options;
  if (!basedOn || !scale) throw new TablesError("Give both --based-on ID and --scale NUMBER, such as 0.9.");
  const origins = entries.filter((entry) => !entry.basedOn && entry.id !== id);
  const origin = origins.find((entry) => entry.id === basedOn);
  if (!origin) {
    throw new TablesError(
      `--based-on: use another table with its own rates: ${origins.map((entry) => entry.id).join(", ")}.`,
    );
  }
  const { name } = origin;
  const factor = numeral(scale);
  const wording = wordingFrom(options, {
    name: text(`${name.en} × ${factor.en}`, `${name.es} × ${factor.es}`),
    purpose: origin.purpose,
    description: text(
      `${name.en}, with every rate of mortality multiplied by ${factor.en}.`,
      `${name.es}, con cada tasa de mortalidad multiplicada por ${factor.es}.`,
    ),
    source: origin.source,
  });
  return { id, ...wording, basedOn, mortalityScale: scale };
}

export function lawEntry(id: string, options: Options): CatalogueEntry {
  const { ages, maleMakeham: male, femaleMakeham: female, unisexMakeham: unisex } = options;
  if (!ages || !(male || female || unisex))
    throw new TablesError("Give --ages FIRST-LAST, and A,B,c in --male-makeham, --female-makeham or --unisex-makeham.");
  const wording = wordingFrom(options, {
    name: text(id, id),
    purpose: "unstated",
    description: ADDED,
    source: text(
      "Makeham's law, with the insurer's parameters.",
      "Ley de Makeham, con los parámetros de la aseguradora.",
    ),
  });
  return { id, ...wording, makeham: { firstAge: ages[0], lastAge: ages[1], male, female, unisex } };
}

function wordingFrom(options: Options, defaults: Wording): Wording {
  const chosen = (field: "name" | "description" | "source"): Text => {
    const en = options[field];
    const es = options[`${field}Es`];
    return text(en ?? es ?? defaults[field].en, es ?? en ?? defaults[field].es);
  };
  return {
    name: chosen("name"),
    purpose: options.purpose ?? defaults.purpose,
    description: chosen("description"),
    source: chosen("source"),
  };
}

/** Makes "1971 GAM" of "1971 GAM - Male" and "1971 GAM - Female". Warns if the names differ in more than the sex. */
function sharedName(names: readonly string[]): string {
  if (names.length <= 1) return names[0] ?? "";
  const [name, ...others] = new Set(
    names.map((full) =>
      full
        .split(/\s+/)
        .filter((word) => /[\p{L}\d]/u.test(word) && !sexIn(word))
        .join(" "),
    ),
  );
  if (others.length === 0) return name;
  console.error(
    `Warning: the files name different tables, "${names.join('" and "')}". Check that they belong together.`,
  );
  return names.join(" / ");
}
