import { excerpt, SEXES, text } from "../../../engine/index.ts";
import { refuse } from "../../sheets/index.ts";
import { isSexInDoubt } from "../doubts/sexes.ts";
import { groupsOf } from "../lists.ts";
import { SEX_NAMES, seriesName, seriesNames } from "../names.ts";
import { type Choice, type Contents, isScale, type ReadOptions, type Series } from "../series.ts";
import { choicesInWords } from "./in-words.ts";
import { sheetNumberOf, sourcesFitting } from "./narrow.ts";
import { areOneTable } from "./sources.ts";
import { asOptions, tablesOf } from "./tables.ts";

/** The rate columns of the one table that the options select. If none or several fit, a refusal lists the choices. */
export function chosenSources(contents: Contents, options: ReadOptions): Series[] {
  const { sheet, sheetNumber, year, column, pick, sex } = options;
  const picked = pick && pickedSources(contents, pick);
  const isNarrowed = [sheet, year, column].some((option) => option !== undefined);
  const fitting = sourcesFitting(contents, options);
  const sources = picked?.filter((source) => !isNarrowed || fitting.includes(source)) ?? fitting;
  if (sources.length === 0) refuseUnmatched(contents, { sheet, sheetNumber, year, column, pick });
  const ofSex = sources.filter((source) => !sex || !source.sex || source.sex === sex);
  if (sex && ofSex.length === 0) {
    if (sources.length === 1 && isSexInDoubt(sources[0])) return sources;
    const names = SEXES.filter((one) => sources.some((source) => source.sex === one)).map((one) => SEX_NAMES[one]);
    refuse(
      "sex_mismatch",
      sources[0].place,
      `The file holds ${names.map(({ en }) => en).join(" and ")} rates, not ${SEX_NAMES[sex].en} ones. Check the file, or the sex you chose.`,
      `El archivo tiene tasas de ${names.map(({ es }) => es).join(" y ")}, no de ${SEX_NAMES[sex].es}. Revisá el archivo o el sexo que elegiste.`,
    );
  }
  if (areOneTable(ofSex)) return ofSex;
  if (ofSex.every(({ fault }) => fault)) throw ofSex[0].fault;
  return refuseToChoose(contents, ofSex);
}

function pickedSources(contents: Contents, pick: readonly number[]): Series[] {
  const tables = tablesOf(contents);
  if (pick.some((number) => !tables[number - 1])) refuseUnmatched(contents, { pick });
  return tables.flatMap((table, index) => (pick.includes(index + 1) ? table : []));
}

function refuseToChoose(contents: Contents, sources: readonly Series[]): never {
  const { en, es } = choicesInWords(contents, sources);
  const [first] = sources;
  const areSideBySide = sources.every(({ parts }) => parts[0].block === first.parts[0].block);
  if (!areSideBySide) refuse("several_tables", undefined, en, es);
  const rivals = groupsOf(sources, ({ sex }) => sex).find((group) => group.length > 1) ?? sources;
  const [one, other] = rivals.map(seriesName);
  const sex = rivals[0].sex ?? rivals[1].sex;
  const whose = sex
    ? text(`the ${SEX_NAMES[sex].en}`, `de ${SEX_NAMES[sex].es}`)
    : text("the same sex's", "del mismo sexo");
  return refuse(
    "ambiguous_columns",
    first.place,
    `Columns ${one} and ${other} may each hold ${whose.en} rates. ${en}`,
    `Las columnas ${one} y ${other} pueden tener las tasas ${whose.es}. ${es}`,
  );
}

function refuseUnmatched(contents: Contents, choice: Choice): never {
  const [{ column }, sheetNumber = 0] = [choice, sheetNumberOf(contents, choice)];
  const named = contents.sheets[sheetNumber - 1];
  if (named && sourcesFitting(contents, { sheetNumber }).length === 0) {
    refuseWithoutRates({ sheets: [named], series: contents.series.filter(({ place }) => place.sheet === named.sheet) });
  }
  if (tablesOf(contents).length === 0) refuseWithoutRates(contents);
  // If the column asked for by name cannot be read as mortality, give that column's own reason.
  const fault = contents.series.find(({ headings }) => column && headings.includes(column))?.fault;
  if (fault) throw fault;
  const given = Object.entries(choice).filter(([, value]) => value !== undefined);
  const options = excerpt(asOptions(Object.fromEntries(given)));
  const { en, es } = choicesInWords(contents);
  return refuse(
    "several_tables",
    undefined,
    `No table fits ${options}. ${en}`,
    `Ninguna tabla cumple ${options}. ${es}`,
  );
}

export function refuseWithoutRates({ series, sheets }: Contents): never {
  const fault = series.find((one) => one.fault)?.fault;
  if (fault) throw fault;
  const scale = series.find(isScale);
  if (scale) {
    refuse(
      "improvement_scale",
      scale.place,
      "This is an improvement scale, not a mortality table. Use a mortality table, and give this as its scale (--improvement).",
      "Es una escala de mejora, no una tabla de mortalidad. Usá una tabla de mortalidad, con esta como su escala (--improvement).",
    );
  }
  const faults = sheets.flatMap((sheet) => sheet.fault ?? []);
  if (series.length === 0 && faults.length > 0) throw faults.find(({ code }) => code !== "no_table") ?? faults[0];
  const found = series.length > 0 ? seriesNames(series) : undefined;
  return refuse(
    series.every(({ role }) => role === "person-years") ? "no_table" : "ambiguous_columns",
    series[0]?.place ?? sheets[0]?.rows[0],
    `No column can be told to hold the rates${found ? `, of ${found}` : ""}. Head the columns "age", then "qx" or "lx", or "male" and "female".`,
    `No se puede saber qué columna tiene las tasas${found ? `, entre ${found}` : ""}. Titulá las columnas "edad" y luego "qx" o "lx", o "varones" y "mujeres".`,
  );
}
