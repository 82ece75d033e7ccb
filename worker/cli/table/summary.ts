import {
  adjustedLifeTable,
  type CatalogueTable,
  commutationColumns,
  coversAge,
  expectancies,
  percent,
  SEXES,
  UNADJUSTED,
} from "../../engine/index.ts";

const USUAL_AGE = 65;

/** A few figures that an actuary can check against the published table. */
export function summaryOf(table: CatalogueTable, interest: number): string[] {
  const lines = SEXES.flatMap((sex) => {
    const birthYear = (table.baseYear ?? 0) - USUAL_AGE;
    const select = table.rates[sex]?.select;
    const selectAge = select?.q[USUAL_AGE - select.firstAge] && USUAL_AGE;
    const lifeTable = table.rates[sex] && adjustedLifeTable(table, sex, { ...UNADJUSTED, birthYear, selectAge });
    if (!lifeTable) return sex === "unisex" || table.rates.unisex ? [] : [`  ${sex}: no rates, so no quotes`];
    const { firstAge, lastAge } = lifeTable;
    const selected = select ? `, selected at ${select.firstAge} to ${select.firstAge + select.q.length - 1}` : "";
    const ages = `  ${sex}: ages ${firstAge} to ${lastAge}${selected}`;
    if (!coversAge(lifeTable, 12 * USUAL_AGE)) return [`${ages}; no rate at ${USUAL_AGE}`];
    const { N, D } = commutationColumns(lifeTable, interest);
    const factor = N[USUAL_AGE - firstAge] / D[USUAL_AGE - firstAge];
    const expectancy = expectancies(lifeTable, 12 * USUAL_AGE).complete;
    return [
      `${ages}; at ${USUAL_AGE}, life expectancy ${expectancy.toFixed(2)} years and annuity factor ${factor.toFixed(4)}`,
    ];
  });
  const cohort = table.baseYear ? `, to someone who is ${USUAL_AGE} in ${table.baseYear}` : "";
  return [...lines, `The factor is for 1 a year, paid in advance for life at ${percent(interest).en}${cohort}.`];
}
