import leven from "leven";
import { metadataOf, type Shape } from "../../engine/index.ts";
import { plainWords } from "../sheets/index.ts";

/** What people call a field, besides its name. The earlier of two headings for `id` is the better one. */
const USUAL_WORDS: Record<string, string> = {
  id: "legajo, leg, employee id, employee number, member id, cuil, dni, documento, nombre, name, full name, apellido y nombre, nombre y apellido, nombre completo, empleado, employee",
  sex: "sexo, género, gender",
  age: "edad, edad actual, current age",
  birthDate: "fecha nacimiento, nacimiento, fecha nac, f nac, fec nac, f nacimiento, date birth, birth, born, dob",
  salary: "sueldo, salario, remuneración, haberes, bruto, wage, wages, pay",
  serviceYears: "antigüedad, años antigüedad, años servicio, years service, service, seniority, tenure",
  hireDate: "fecha ingreso, f ingreso, fec ingreso, fecha alta, hired, date hire, date hired",
  retirementAge: "edad retiro, edad jubilación, edad jubilatoria",
  income: "renta, annuity, pensión",
  fund: "fondo, capital",
  savings: "ahorro previo, ahorrado",
  monthlyPremium: "aporte mensual, prima mensual, ahorro mensual",
  singlePremium: "aporte único, prima única",
  sumInsured: "suma asegurada, capital asegurado",
  elapsedYears: "años transcurridos, years elapsed",
  guaranteeYears: "años garantizados, años garantía, garantía, período garantizado, guarantee, guaranteed years",
  termYears: "plazo, term",
  deferYears: "diferimiento, años diferimiento, deferral",
  escalation: "suba anual",
  cashRefund: "devolución",
  survivorSex: "sexo sucesor, sexo cónyuge, spouse sex",
  survivorAge: "edad sucesor, edad cónyuge, spouse age",
  survivorBirthDate: "fecha nacimiento sucesor, fecha nacimiento cónyuge, spouse birth date",
  survivorShare: "parte sucesor, porcentaje sucesor, reversión",
  frequency: "frecuencia, pagos por año",
  interest: "interés, tasa, tasa técnica, tasa interés, interest rate",
  table: "tabla",
  date: "fecha cálculo, fecha valuación",
};

// These are the same for every row, and a payroll may well have a column called "Lang".
const NEVER_A_COLUMN = ["lang", "explain"];
const FILLERS = /^(de|del|el|la|of|the|en|in|n|no|nro|numero)$/;
// A salary and an income are gross and monthly anyway, so their headings may say so.
const GOES_WITHOUT_SAYING = /^(brut[oa]s?|mensual(es)?|gross|monthly)$/;
const CURRENCY = /[([]\s*([A-Z]{3})\s*[)\]]|\b(ARS|USD)\b/;
const CURRENCY_WORDS = /\b(?:(pesos|ar\$)|d[oó]lares|dollars|u\$[sd]|us\$)/i;
/** A note in brackets that changes no meaning, such as (años), ($), (M/F) or (dd/mm/aaaa). */
const HARMLESS_NOTE =
  /[([](?:[^\p{L}\d]|en|in|a[ñn]os|years|brut[oa]|gross|mensual|monthly|\b[mfhvx]\b|dd|mm|aa|yy)*[)\]]/giu;

function wordsOf(heading: string): string[] {
  const spaced = plainWords(heading.replace(/([a-z])([A-Z])/g, "$1 $2"));
  return spaced.split(/[^a-z\d]+/).filter((word) => word && !FILLERS.test(word));
}

const keysByFields = new WeakMap<Shape, Map<string, string>>();

/** Each spelling of each field, without spaces or accents. */
function keysOf(fields: Shape): Map<string, string> {
  const spellings = (field: string): [string, string][] =>
    [field, ...(USUAL_WORDS[field]?.split(", ") ?? [])].map((words) => [wordsOf(words).join(""), field]);
  const keys = keysByFields.get(fields) ?? new Map(columnFields(fields).flatMap(spellings));
  keysByFields.set(fields, keys);
  return keys;
}

export function columnFields(fields: Shape): string[] {
  return Object.keys(fields).filter((field) => !NEVER_A_COLUMN.includes(field));
}

/** The currency that a heading states, which then goes with each of its amounts. */
export function currencyIn(heading: string): string | undefined {
  const code = CURRENCY.exec(heading);
  const words = CURRENCY_WORDS.exec(heading);
  return code ? (code[1] ?? code[2]) : words ? (words[1] ? "ARS" : "USD") : undefined;
}

function bareWords(heading: string): string[] {
  const plain = heading.slice(0, 200).replace(CURRENCY, " ").replace(CURRENCY_WORDS, " ");
  return wordsOf(plain.replace(HARMLESS_NOTE, " ").replace(/ (?:en años|in years)$/i, ""));
}

export function fieldNamed(heading: string, fields: Shape): string | undefined {
  const keys = keysOf(fields);
  const words = bareWords(heading);
  const shortened = keys.get(words.filter((word) => !GOES_WITHOUT_SAYING.test(word)).join(""));
  return keys.get(words.join("")) ?? (shortened === "salary" || shortened === "income" ? shortened : undefined);
}

/** Of several headings that could name a member, the lowest rank is used. */
export function rankAsId(heading: string, fields: Shape): number {
  return [...keysOf(fields).keys()].indexOf(bareWords(heading).join(""));
}

/**
 * The field that an unknown heading may have meant: one that it misspells, one that it names with another unit,
 * as "Antigüedad (meses)" does, or an amount that it mentions, as "Renta anual" does.
 */
export function fieldNear(heading: string, fields: Shape): string | undefined {
  const words = bareWords(heading);
  const key = words.join("");
  const sorted = (letters: string): string => [...letters].sort().join("");
  const isSlipOf = (known: string): boolean =>
    known[0] === key[0] && (sorted(known) === sorted(key) || leven(known, key) <= (known.length >= 8 ? 2 : 1));
  const near = [...keysOf(fields)].find(
    ([known, field]) => field !== "id" && (isSlipOf(known) || (isMoney(fields[field]) && words.includes(known))),
  );
  const named = near?.[1] ?? fieldNamed(heading.replace(/[([].*/s, ""), fields);
  return named === "id" ? undefined : named;
}

export function isMoney(field: Shape[string]): boolean {
  return metadataOf(field).unit !== undefined;
}
