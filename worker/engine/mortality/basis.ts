import type { Annuity } from "../actuarial/annuity.ts";
import { type Columns, commutationColumns, type Life, type LifeTable } from "../actuarial/life-table.ts";
import type { AnnuityTerms } from "../actuarial/terms.ts";
import type { YieldCurve } from "../actuarial/yield-curve.ts";
import type { Sex } from "../values/sex.ts";
import { adjustedLifeTable, columnServing, type MortalityTable } from "./table.ts";

/** A mortality table with the interest and the adjustments that a request prices on. */
export interface Basis {
  readonly table: MortalityTable;
  /** The yearly rate, with indexation taken out. */
  readonly interest: number;
  /** When there is a curve, an annuity is discounted on it and not at `interest`. */
  readonly curve?: YieldCurve;
  readonly mortalityScale: number;
  readonly maleShare: number;
  /** The calendar year in which people have their stated ages. */
  readonly year: number;
  /** Is told of each life that is priced, so that the working can name its select row. */
  onSelection?: (sex: Sex, age: number) => void;
}

export interface Person {
  readonly sex: Sex;
  readonly ageMonths: number;
  /** This person's own scale replaces that of the basis. */
  readonly mortalityScale?: number;
}

/** An annuity's terms and people, which are the same under every table. */
export interface Contract {
  readonly terms: AnnuityTerms;
  readonly annuitant: Person;
  readonly survivor: Person | null;
}

/**
 * The table of someone who is selected `monthsLater`, which is when the cover is bought. Returns null when the table
 * has no rates for the person's sex, or no select row for that age.
 */
export function findLifeTable(basis: Basis, person: Person, monthsLater = 0): LifeTable | null {
  const { mortalityScale = basis.mortalityScale } = person;
  const birthYear = basis.year - Math.floor(person.ageMonths / 12);
  const selectAge = Math.floor((person.ageMonths + monthsLater) / 12);
  const { table, maleShare } = basis;
  return adjustedLifeTable(table, person.sex, { mortalityScale, maleShare, birthYear, selectAge });
}

export function lifeTableOn(basis: Basis, person: Person, monthsLater = 0): LifeTable {
  const table = findLifeTable(basis, person, monthsLater);
  if (!table) throw new Error("A sex or an age that the table lacks passed the checks");
  basis.onSelection?.(person.sex, Math.floor((person.ageMonths + monthsLater) / 12));
  return table;
}

/** Uses the columns computed at build time when they fit the basis, and otherwise computes them in the same way. */
export function columnsOn(basis: Basis, person: Person, monthsLater = 0): Columns {
  const own = columnServing(basis.table, person.sex);
  const precomputed = own && basis.table.columns?.[own]?.find(({ interest }) => interest === basis.interest);
  if (precomputed && (person.mortalityScale ?? basis.mortalityScale) === 1) return precomputed;
  return commutationColumns(lifeTableOn(basis, person, monthsLater), basis.interest);
}

/** Gives the person as they will be `monthsLater`, and selected then. They keep the rates of their year of birth. */
export function lifeOn(basis: Basis, person: Person, monthsLater = 0): Life {
  return { columns: columnsOn(basis, person, monthsLater), ageMonths: person.ageMonths + monthsLater };
}

export function annuityOn(basis: Basis, contract: Contract, monthsLater = 0): Annuity {
  return {
    terms: contract.terms,
    interest: basis.interest,
    curve: basis.curve,
    annuitant: lifeOn(basis, contract.annuitant, monthsLater),
    survivor: contract.survivor && lifeOn(basis, contract.survivor, monthsLater),
  };
}
