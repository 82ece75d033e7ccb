import { daysAfter, type Language, type Plan, text } from "#engine";

/** Its dates are fixed, so that its figures do not change from day to day. */
export const EXAMPLE = { policies: 1500, valuationDate: "2026-12-31", experienceFrom: "2017-01-01" } as const;

const HEADINGS = text(
  "Policy;Sex;Date of birth;Start date;Income;Guaranteed years;Date of death;Spouse sex;Spouse birth date;Survivor share",
  "Póliza;Sexo;Fecha de nacimiento;Fecha de inicio;Renta;Años garantizados;Fecha de fallecimiento;Sexo del cónyuge;Nacimiento del cónyuge;Porcentaje del cónyuge",
);

const SEED = 2026;
const DAYS_A_YEAR = 365.25;
const OLDEST_POLICY_YEARS = 22;

// The invented people die by a rule of their own and by no table's: this rate at 65, which rises by a tenth each year.
const DEATH_RATE_AT_65 = { F: 0.0058, M: 0.0105 };
const YEARLY_RISE = 1.1;

/** Park and Miller's generator. It needs only whole numbers, so every browser draws the same book. */
function drawsFrom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

function yearsLived(sex: "F" | "M", fromAge: number, draw: () => number): number {
  let rate = DEATH_RATE_AT_65[sex] * YEARLY_RISE ** (fromAge - 65);
  let years = 0;
  for (; draw() >= rate; years++) rate *= YEARLY_RISE;
  return years + draw();
}

function dayYearsAgo(years: number): string {
  return daysAfter(EXAMPLE.valuationDate, -Math.round(years * DAYS_A_YEAR));
}

function policyOf(usualIncome: number, draw: () => number): string[] {
  const sex = draw() < 0.45 ? "F" : "M";
  const startAge = 60 + Math.floor(10 * draw());
  const yearsInForce = OLDEST_POLICY_YEARS * draw();
  const age = yearsInForce + startAge + draw();
  const income = (usualIncome * (0.3 + 2 * draw() * draw())).toFixed(2);
  const guaranteeYears = draw() < 0.25 ? "10" : "0";
  const yearsDead = yearsInForce - yearsLived(sex, startAge, draw);
  const spouse = draw() < 1 / 3 ? [sex === "F" ? "M" : "F", dayYearsAgo(age + 2 - 6 * draw()), "70%"] : ["", "", ""];
  const deathDate = yearsDead > 0 ? dayYearsAgo(yearsDead) : "";
  return [sex, dayYearsAgo(age), dayYearsAgo(yearsInForce), income, guaranteeYears, deathDate, ...spouse];
}

/** An invented book, as the bytes of a CSV. */
export function exampleBook({ exampleAmounts }: Plan, lang: Language): Uint8Array {
  const draw = drawsFrom(SEED);
  const rows = Array.from({ length: EXAMPLE.policies }, (_, row) =>
    [1001 + row, ...policyOf(exampleAmounts.income, draw)].join(";"),
  );
  return new TextEncoder().encode([HEADINGS[lang], ...rows].join("\n"));
}
