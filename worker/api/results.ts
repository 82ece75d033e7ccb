import type { Basis } from "../products/basis.ts";
import { columnServing, type MortalityTable, type Sex } from "../products/mortality-table.ts";
import { Notes } from "../products/notes.ts";
import { text } from "../products/text.ts";
import type { Annotated, CommonFields, PerTable, Single } from "./calculation.ts";
import { type BasisFields, basisOn } from "./groups/basis.ts";

/** What a calculation prices, which decides whether a table suits it. */
export type Use = "annuity" | "life-insurance" | "survival";

const REAL_RATE = text("Interest after indexation", "Interés real, descontada la indexación");
const INSURANCE_TABLE = text(
  "This table was made for life insurance. It assumes shorter lives than annuitants tend to have, so it makes an annuity look cheaper.",
  "Esta tabla se hizo para seguros de vida. Supone vidas más cortas que las de quienes cobran rentas, y hace que la renta parezca más barata.",
);
const ANNUITY_TABLE = text(
  "This table was made for annuities. It assumes longer lives than insured people tend to have, so it makes life insurance look cheaper.",
  "Esta tabla se hizo para rentas. Supone vidas más largas que las de los asegurados, y hace que el seguro de vida parezca más barato.",
);
const OWN_UNISEX = text(
  "This table has its own unisex column, which is used as it is: maleShare changes nothing.",
  "Esta tabla tiene su propia columna unisex y se usa tal cual: la proporción de varones no cambia nada.",
);

export function annotated<Figures>(
  fields: CommonFields,
  head: object,
  compute: (notes: Notes) => Figures,
): Annotated<Figures> {
  const notes = new Notes(fields.lang, fields.explain);
  const result = Object.assign(head, compute(notes)) as Annotated<Figures>;
  result.warnings = notes.warnings;
  if (notes.working) result.working = notes.working;
  return result;
}

export function single<Figures>(fields: CommonFields, compute: (notes: Notes) => Figures): Single<Figures> {
  return { result: annotated(fields, {}, compute) };
}

export function perTable<Figures>(
  fields: CommonFields & BasisFields,
  use: Use,
  compute: (basis: Basis, notes: Notes) => Figures,
): PerTable<Figures> {
  const results = fields.table.map((table) =>
    annotated(fields, { table: table.id }, (notes) => {
      const basis = basisOn(table, fields);
      if (use === "annuity" && table.purpose === "life-insurance") notes.warn("life_insurance_table", INSURANCE_TABLE);
      if (use === "life-insurance" && table.purpose === "annuity") notes.warn("annuity_table", ANNUITY_TABLE);
      warnOfRates(table, fields.sex, fields, notes);
      if (fields.survivorSex) warnOfRates(table, fields.survivorSex, fields, notes);
      const { interest = 0, indexation } = fields;
      if (indexation)
        notes.explain?.(
          REAL_RATE,
          "i = (1 + interest) / (1 + indexation) - 1",
          { interest, indexation },
          basis.interest,
        );
      return compute(basis, notes);
    }),
  );
  return { results } as PerTable<Figures>;
}

function warnOfRates(table: MortalityTable, sex: Sex, { maleShare }: BasisFields, notes: Notes): void {
  const own = columnServing(table, sex);
  if (sex === "unisex" && own && maleShare !== 0.5) notes.warn("own_unisex_column", OWN_UNISEX);
  for (const warning of table.warnings) {
    if (own === undefined || warning.sex === own) notes.warn(warning.code, warning.message);
  }
}
