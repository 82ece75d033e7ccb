import type { Language, Plan } from "#engine";
import type { Grouping } from "./protocol.ts";

// Each person has a sex, an age, years of service, and a salary as a multiple of the plan's example premium.
const PEOPLE = [
  ["F", 24, 1, 12],
  ["M", 27, 2, 14],
  ["F", 31, 4, 19],
  ["M", 34, 3, 18],
  ["F", 38, 9, 25],
  ["M", 41, 6, 22],
  ["F", 44, 12, 31],
  ["M", 48, 15, 28],
  ["F", 51, 7, 24],
  ["M", 54, 22, 40],
  ["M", 58, 18, 33],
  ["M", 67, 30, 27],
] as const;

/** The multiples from which the second and the third category start. */
const CATEGORIES_FROM = [20, 30];

export function exampleGrouping(lang: Language): Grouping {
  return lang === "es"
    ? { name: "Categoría", values: ["Operativo", "Profesional", "Gerencia"] }
    : { name: "Category", values: ["Operations", "Professional", "Management"] };
}

/** An invented payroll. It has ages and not birth dates, so that its figures do not change from day to day. */
export function examplePayroll({ exampleAmounts }: Plan, lang: Language): Uint8Array {
  const { name, values } = exampleGrouping(lang);
  const headings = lang === "es" ? "Legajo;Sexo;Edad;Antigüedad;Sueldo" : "Id;Sex;Age;Service;Salary";
  const rows = PEOPLE.map(([sex, age, service, multiple], row) => {
    const category = values[CATEGORIES_FROM.filter((from) => multiple >= from).length];
    return [101 + row, sex, age, service, (multiple * exampleAmounts.monthlyPremium).toFixed(2), category].join(";");
  });
  return new TextEncoder().encode([`${headings};${name}`, ...rows].join("\n"));
}
