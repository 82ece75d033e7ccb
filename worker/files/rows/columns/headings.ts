import type { Shape } from "../../../engine/index.ts";
import { memoized, plainWords } from "../../sheets/index.ts";
import { withoutCurrency } from "../cells/currencies.ts";
import { countsYears } from "./fields.ts";

// Each entry lists patterns, without accents. A space stands for any spacing, and for words such as "de" or "of".

const DAY = "(?:f|fe|fec|fech|fecha|fch|data|dt)";
const BIRTH = `${DAY} nac(?:im|imiento|to)?|nacim(?:iento)?|(?:${DAY} )?nasc(?:imento)?`;
const NUMBER = "(?:n|no|nro|num|numero)?";
const DEATH = `(?:${DAY} )?(?:fall?ec(?:imiento|imento)?|defuncion|muerte|deceso|obito)|${DAY} fall|date death|death date|dod`;
const PARTNER = "(?:sucesor|conyuge|spouse|survivor)";
const HOLDER = "(?:titular|rentista|asegurado|annuitant)?";
// A salary and an income are gross and today's anyway. A heading's period is read apart.
const HOW_PAID =
  "(?: (?:brut[oa]s?|gross|actual|current|mensual(?:es)?|mensal|monthly|mes|month|anual(?:es)?|annual|yearly|year|annum|(?:por|al) ano) ){0,4}";
const SALARY = "sueldos?|salarios?|rem|remuneracion|remuneracao|remunerativo|haberes|salary|wages?|pay|bruto|gross";

/** What people call a field, besides its name. The earlier of two headings for `id` is the better one. */
const USUAL_WORDS: Record<string, string> = {
  id: `${NUMBER} leg(?:ajo)? ${NUMBER}, (?:employee|emp|member) (?:id|number), matricula, cuil, dni, documento, nombre, name, full name, apellido y nombres?, nombre y apellido, nombre completo, empleado, employee`,
  sex: `(?:sexo|genero|gender) ${HOLDER}, annuitant sex`,
  age: "edad, idade",
  birthDate: `(?:${BIRTH}) ${HOLDER}, ${HOLDER} (?:date birth|birth(?: day| date)?|born|dob)`,
  startDate: `(?:${DAY} )?inicio (?:renta|pagos?)?, ${DAY} inic?, (?:annuity|payments?|income) start(?: date)?, start, commencement(?: date)?, date commencement`,
  deathDate: `(?:${DEATH}) ${HOLDER}, annuitant (?:date death|death date|dod)`,
  salary: `(?:total)?${HOW_PAID}(?:${SALARY})${HOW_PAID}(?:total)?`,
  serviceYears: "antiguedad, anos antiguedad, anos servicio, years service, service, seniority, tenure",
  hireDate: `${DAY} (?:ing|ingreso|alta|contratacion|admissao), date (?:hired?|joining), (?:hiring|joining|join) date`,
  exitDate: `${DAY} (?:egreso|baja|cese|salida|desvinculacion|desligamento|demissao), (?:termination|leaving) date, date (?:exit|termination|leaving|left)`,
  currency: "moneda, divisa, moeda, ccy, currency code, (?:cod|codigo) moneda",
  retirementAge: "edad retiro, edad jubilacion, edad jubilatoria",
  income: `${HOW_PAID}(?:income|renta|annuity|pension)${HOW_PAID}`,
  fund: "fondo, capital",
  savings: "ahorro previo, ahorrado, saldo inicial, opening balance",
  policyYears: "anos poliza, antiguedad poliza, policy age",
  monthlyPremium: "aporte mensual, prima mensual, ahorro mensual",
  singlePremium: "aporte unico, prima unica",
  sumInsured: "suma asegurada, capital asegurado",
  elapsedYears: "anos transcurridos, years elapsed",
  guaranteeYears: "anos garantizados, anos garantia, garantia, periodo garantizado, guarantee, guaranteed years",
  termYears: "plazo, term",
  deferYears: "diferimiento, anos diferimiento, deferral",
  escalation: "suba anual",
  cashRefund: "devolucion",
  refundLeft:
    "devolucion (?:pendiente|restante), saldo (?:a )?(?:devolver|devolucion), (?:remaining|outstanding) refund, refund (?:remaining|balance)",
  survivorSex: `sexo ${PARTNER}, ${PARTNER} (?:sex|gender)`,
  survivorAge: `edad ${PARTNER}, spouse age`,
  survivorBirthDate: `(?:${BIRTH}) ${PARTNER}, ${PARTNER} (?:birth date|date birth|dob)`,
  survivorDeathDate: `(?:${DEATH}) ${PARTNER}, ${PARTNER} (?:date death|death date|dod)`,
  survivorShare: `(?:parte|porcentaje) ${PARTNER}, (?:porcentaje )?reversion, ${PARTNER} (?:share|percent(?:age)?|pct)`,
  frequency: "frecuencia(?: pagos?)?, periodicidad, pagos ano, payment frequency",
  timing: "momento pago, payment timing",
  interest: "interes, tasa, tasa tecnica, tasa interes, interest rate",
  table: "tabla(?: mortalidad)?, mortality table",
};

/** Where rows are annuities, a policy's number names one better than its holder does. */
const POLICY_NUMBER = `${NUMBER} (?:poliza|apolice|certificado|contrato) ${NUMBER}, (?:policy|contract|certificate) (?:id|no|number)?`;

const AS_OF_TODAY: Record<string, string> = {
  age: "edad actual, current age",
  date: `${DAY} (?:calculo|valuacion), valuation date`,
};
/** A calculation with `elapsedYears` takes its ages and its date as at the annuity's start. */
const AS_AT_THE_START: Record<string, string> = {
  age: "edad (?:inicio|inicial), age start, issue age",
  date: `${DAY} inicio, start date`,
};

/** These name a field only over dates. Over numbers, "Ingreso" is an income. */
const OVER_DATES: Record<string, string> = {
  hireDate: "ingreso, alta, admissao, hired?, joined, antiguedad",
  exitDate: "egreso, baja, cese, exit, left, terminated",
  deathDate: "fallecid[oa], fallecio, death, died, deceased",
};

const RATE = "(?:porcentaje|porc|pct|percent(?:age)?|tasa|rate)?";
/** These name a field only over rates. Over amounts, they are what a payroll already pays. */
const OVER_RATES: Record<string, string> = {
  employerRate: `${RATE} (?:aporte|contribucion)? (?:empresa|empleador) ${RATE}, (?:employer|company) (?:contribution)? ${RATE}`,
  employeeRate: `${RATE} (?:aporte|contribucion) (?:empleado|trabajador) ${RATE}, employee contribution ${RATE}`,
};

/** What a column holds, where that decides what its heading means. */
export type Holding = "dates" | "rates";

const BETWEEN_WORDS = "(?:de|del|da|do|el|la|of|the|en|in|al|at|por|per){0,2}";
const IN_YEARS = "(?: (?:anos|years))?";
/** A note in brackets that changes no meaning, such as ($), (M/F) or (dd/mm/aaaa). */
const HARMLESS_NOTE = /[([](?:[^\p{L}\d]|en|in|\b[mfhvx]\b|dd|mm|aa|yy)*[)\]]/giu;
const LONGEST_HEADING = 80;

/** A heading in lower case, with no accents, spaces or signs. */
export function squashed(heading: string): string {
  return plainWords(heading).replace(/[^a-z\d]+/g, "");
}

/** A heading's words, of which `DateofHire` has two: "dateof" and "hire". */
export function wordsOf(heading: string): string[] {
  return plainWords(heading.replace(/([a-z])([A-Z])/g, "$1 $2")).match(/[a-z\d]+/g) ?? [];
}

export interface Named {
  readonly field: string;
  /** Of several headings for one field, the usual one has the lowest. */
  readonly rank: number;
}

type Finder = (heading: string) => Named | undefined;

function finderOf(wordsByField: readonly (readonly [field: string, words: string])[]): Finder {
  const patterns = wordsByField.flatMap(([field, lists]) =>
    lists.split(", ").map((words, rank) => {
      const spaced = `(?:${words})${countsYears(field) ? IN_YEARS : ""}`;
      return { field, rank, pattern: new RegExp(`^${spaced.replaceAll(" ", BETWEEN_WORDS)}$`) };
    }),
  );
  return memoized((heading) => {
    const letters =
      heading.length > LONGEST_HEADING ? "" : squashed(withoutCurrency(heading).replace(HARMLESS_NOTE, ""));
    return letters ? patterns.find(({ pattern }) => pattern.test(letters)) : undefined;
  });
}

type Finders = Record<Holding | "anything", Finder>;

const findersByFields = new WeakMap<Shape, Finders>();

function findersOf(fields: Shape): Finders {
  const known = findersByFields.get(fields);
  if (known) return known;
  const ofItsDay = "elapsedYears" in fields ? AS_AT_THE_START : AS_OF_TODAY;
  const wordsFor = (field: string): string =>
    [
      wordsOf(field).join(" "),
      field === "id" && "startDate" in fields && POLICY_NUMBER,
      USUAL_WORDS[field],
      ofItsDay[field],
    ]
      .filter(Boolean)
      .join(", ");
  const finders = {
    anything: finderOf(Object.keys(fields).map((field) => [field, wordsFor(field)])),
    dates: finderOf(Object.entries(OVER_DATES).filter(([field]) => field in fields)),
    rates: finderOf(Object.entries(OVER_RATES).filter(([field]) => field in fields)),
  };
  findersByFields.set(fields, finders);
  return finders;
}

/** `holds` is asked only about a heading that has another meaning over dates or over rates. */
export function fieldNamed(heading: string, fields: Shape, holds?: (what: Holding) => boolean): Named | undefined {
  const finders = findersOf(fields);
  const holding = (["dates", "rates"] as const).find((what) => finders[what](heading) && holds?.(what));
  return finders[holding ?? "anything"](heading);
}
