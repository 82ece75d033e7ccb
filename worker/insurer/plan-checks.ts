import {
  adjustedLifeTable,
  type CatalogueTable,
  coversAge,
  entryAges,
  isWithin,
  UNADJUSTED,
  usualRetirementAge,
} from "../engine/index.ts";
import type { Warn } from "./json-file.ts";
import { type NamedTerms, planOf } from "./plan-terms.ts";

/** Checks a plan's terms against each other and against the catalogue. Each fault starts with its field. */
export function faultsOfTerms(plan: NamedTerms, tables: readonly CatalogueTable[]): string[] {
  return [...tableFaults(plan, tables), ...limitFaults(plan), ...feeFaults(plan)];
}

function tableLists({ defaultTables, comparisonTables = [] }: NamedTerms): [field: string, ids: string[]][] {
  return [
    ["defaultTables.annuity", defaultTables.annuity],
    ["defaultTables.lifeInsurance", defaultTables.lifeInsurance],
    ["comparisonTables", comparisonTables],
  ];
}

/** The tables must exist, and must price men and women alike, and any other sex that the plan lists. */
function tableFaults(terms: NamedTerms, tables: readonly CatalogueTable[]): string[] {
  const plan = planOf(terms, "");
  const sexes = [...new Set(["male", "female", ...(terms.sexes ?? [])] as const)];
  return tableLists(terms).flatMap(([field, ids]) =>
    ids.flatMap((id, index) => {
      const table = tables.find((other) => other.id === id);
      if (!table)
        return `${field}.${index}: use an id from the catalogue: ${tables.map((other) => other.id).join(", ")}.`;
      return (field === "defaultTables.annuity" ? sexes : []).flatMap((sex) => {
        const age = usualRetirementAge(plan, sex);
        const lifeTable = adjustedLifeTable(table, sex, {
          ...UNADJUSTED,
          birthYear: table.baseYear ?? 0,
          selectAge: age,
        });
        if (lifeTable && coversAge(lifeTable, 12 * age)) return [];
        return `${field}: ${id} has no ${sex} rate at the retirementAge of ${age}. Change the age, or the table.`;
      });
    }),
  );
}

function limitFaults(terms: NamedTerms): string[] {
  const plan = planOf(terms, "");
  const { min, max } = entryAges(plan);
  if (min > max) return ["limits: nobody could start saving and still retire in time. Widen them."];
  const faults = plan.sexes.flatMap((sex) => {
    const age = usualRetirementAge(plan, sex);
    const field = plan.retirementAgeBySex?.[sex] ? `retirementAgeBySex.${sex}` : "retirementAge";
    return isWithin(age, plan.limits.retirementAge)
      ? []
      : `${field}: ${age} is outside limits.retirementAge. Change one of the two.`;
  });
  return [...new Set(faults)];
}

function feeFaults(terms: NamedTerms): string[] {
  const { charges, exampleAmounts } = planOf(terms, "");
  const left = (exampleAmounts.monthlyPremium * (1 - charges.admin - charges.sales)) / (1 + charges.levy);
  if (left > charges.monthlyFee) return [];
  return [
    `charges.monthlyFee: it takes all of the example's monthly premium of ${exampleAmounts.monthlyPremium}. Lower it, or raise exampleAmounts.monthlyPremium.`,
  ];
}

/** A table that is listed twice would be priced and shown twice. */
export function withoutRepeatedTables(plan: NamedTerms, warn: Warn): NamedTerms {
  const [annuity, lifeInsurance, compared] = tableLists(plan).map(([field, ids]) => {
    ids.forEach((id, index) => {
      if (ids.indexOf(id) < index)
        warn(
          `${field}.${index}: ${id} is listed twice, and is used once. Remove it, or write the table that you meant.`,
        );
    });
    return [...new Set(ids)];
  });
  return { ...plan, defaultTables: { annuity, lifeInsurance }, comparisonTables: plan.comparisonTables && compared };
}
