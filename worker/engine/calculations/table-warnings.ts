import type { BasisFields } from "../input/basis.ts";
import { fitInWords } from "../mortality/fit.ts";
import { columnServing, type MortalityTable, UNADJUSTED } from "../mortality/table.ts";
import type { Notes } from "../values/notes.ts";
import type { Sex } from "../values/sex.ts";
import { text } from "../values/text.ts";

/** What a calculation prices, which decides whether a table suits it. */
export type TableUse = "annuity" | "life-insurance" | "survival";

const INSURANCE_TABLE = text(
  "This table was made for life insurance. It assumes shorter lives than annuitants tend to have, so it makes an annuity look cheaper.",
  "Esta tabla se hizo para seguros de vida. Supone vidas más cortas que las de quienes cobran rentas, y hace que la renta parezca más barata.",
);
const ANNUITY_TABLE = text(
  "This table was made for annuities. It assumes longer lives than insured people tend to have, so it makes life insurance look cheaper.",
  "Esta tabla se hizo para rentas. Supone vidas más largas que las de los asegurados, y hace que el seguro de vida parezca más barato.",
);
const POPULATION_TABLE = {
  annuity: text(
    "This table describes the whole population. People who buy annuities tend to live longer, so an insurer would pay less than this.",
    "Esta tabla describe a toda la población. Quienes compran una renta suelen vivir más, así que una aseguradora pagaría menos que esto.",
  ),
  "life-insurance": text(
    "This table describes the whole population, not insured people. It was not made to price life insurance.",
    "Esta tabla describe a toda la población, no a personas aseguradas. No se hizo para cotizar seguros de vida.",
  ),
};
const OWN_UNISEX = text(
  "This table has its own unisex column, which is used as it is: maleShare changes nothing.",
  "Esta tabla tiene su propia columna unisex y se usa tal cual: la proporción de varones no cambia nada.",
);
const IN_DOUBT = text(
  "This table may have been read wrong from its file, and the insurer has not checked it yet. Do not rely on this figure.",
  "Esta tabla pudo leerse mal de su archivo, y la aseguradora todavía no la revisó. No te fíes de esta cifra.",
);

export function warnAboutTable(table: MortalityTable, use: TableUse, fields: BasisFields, notes: Notes): void {
  const { sex, survivorSex } = fields;
  if (table.isInDoubt) notes.warn("table_in_doubt", IN_DOUBT);
  if (table.fit) notes.warn("fitted_table", fitInWords(table.fit));
  if (use === "annuity" && table.purpose === "life-insurance") notes.warn("life_insurance_table", INSURANCE_TABLE);
  if (use === "life-insurance" && table.purpose === "annuity") notes.warn("annuity_table", ANNUITY_TABLE);
  if (use !== "survival" && table.purpose === "population") notes.warn("population_table", POPULATION_TABLE[use]);
  warnOfRates(table, sex, fields, notes);
  if (survivorSex) warnOfRates(table, survivorSex, fields, notes);
}

function warnOfRates(table: MortalityTable, sex: Sex, { maleShare }: BasisFields, notes: Notes): void {
  const own = columnServing(table, sex);
  if (sex === "unisex" && own && maleShare !== UNADJUSTED.maleShare) notes.warn("own_unisex_column", OWN_UNISEX);
  for (const warning of table.warnings) {
    if (own === undefined || warning.sex === own) notes.warn(warning.code, warning.message);
  }
}
