import type { Annuity, AnnuityTerms } from "../actuarial/annuity.ts";
import { type Columns, commutationColumns, type Life, type LifeTable } from "../actuarial/life-table.ts";
import type { YieldCurve } from "../actuarial/yield-curve.ts";
import { adjustedLifeTable, columnServing, type MortalityTable, type Sex } from "./table.ts";

/** One table with everything assumed about it. */
export interface Basis {
  readonly table: MortalityTable;
  /** After indexation. */
  readonly interest: number;
  /** Discounts an annuity in place of `interest`. */
  readonly curve?: YieldCurve;
  readonly mortalityScale: number;
  readonly maleShare: number;
  /** The calendar year in which people have their stated ages. */
  readonly year: number;
}

export interface Person {
  readonly sex: Sex;
  readonly ageMonths: number;
  /** Their own, in place of the basis's. */
  readonly mortalityScale?: number;
}

/** An annuity before it is put on a basis. */
export interface Contract {
  readonly terms: AnnuityTerms;
  readonly annuitant: Person;
  readonly survivor: Person | null;
}

/** Null when the table has no rates for the person's sex. */
export function findLifeTable(basis: Basis, person: Person): LifeTable | null {
  const { mortalityScale = basis.mortalityScale } = person;
  const birthYear = basis.year - Math.floor(person.ageMonths / 12);
  return adjustedLifeTable(basis.table, person.sex, { mortalityScale, maleShare: basis.maleShare, birthYear });
}

export function lifeTableOn(basis: Basis, person: Person): LifeTable {
  const table = findLifeTable(basis, person);
  if (!table) throw new Error("A sex that the table lacks passed the checks");
  return table;
}

/** The build's columns when they fit the basis; any other basis is built on demand by the same function. */
export function columnsOn(basis: Basis, person: Person): Columns {
  const own = columnServing(basis.table, person.sex);
  const precomputed = own && basis.table.columns?.[own]?.find(({ interest }) => interest === basis.interest);
  if (precomputed && (person.mortalityScale ?? basis.mortalityScale) === 1) return precomputed;
  return commutationColumns(lifeTableOn(basis, person), basis.interest);
}

/** The person `monthsLater`, still on their own cohort's table. */
export function lifeOn(basis: Basis, person: Person, monthsLater = 0): Life {
  return { columns: columnsOn(basis, person), ageMonths: person.ageMonths + monthsLater };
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
