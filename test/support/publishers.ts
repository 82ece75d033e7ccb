// Invented rates, laid out as publishers lay out theirs.
import { utils, write } from "@e965/xlsx";
import { AGES, csv, female, male, rate, rowsOf, spanishCsv, survivors } from "./table-samples.ts";

const COLUMNS = { male, female };

/** A workbook as a spreadsheet program writes it: "xlsx", "xls", "biff5" or "ods". */
export function workbook(sheets, bookType = "xlsx") {
  const book = utils.book_new();
  const stored = (cell) => (cell === "" ? null : /^-?[\d.]+$/.test(cell) && !Number.isNaN(+cell) ? Number(cell) : cell);
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows.map((row) => row.map(stored))), name);
  return write(book, { type: "buffer", bookType, compression: true });
}

/** Rates 20% higher than the samples, for a second table that a test must not read by mistake. */
export const heavier = (sex, age, power = 0) =>
  ((age === 110 ? 1 : Math.min(0.99, 1.2 * COLUMNS[sex].q[age - 20])) * 10 ** power).toFixed(6 - power);
export const fall = (age) => (0.02 - (age - 20) * 0.0002).toFixed(4);

/** The functions of a life table at one age, rounded as they are printed. */
export function functions(sex, age) {
  const [q, l] = [COLUMNS[sex].q[age - 20], survivors(sex, age)];
  const T = AGES.filter((later) => later >= age).reduce((sum, later) => sum + survivors(sex, later), -l / 2);
  const [d, L] = [l * q, l * (1 - q / 2)];
  const whole = Object.fromEntries(Object.entries({ l, d, L, T }).map(([name, value]) => [name, value.toFixed(0)]));
  return { ...whole, q: rate(sex, age), p: (1 - q).toFixed(6), m: (d / L).toFixed(6), e: (T / l).toFixed(2) };
}
const FUNCTIONS = {
  male: AGES.map((age) => functions("male", age)),
  female: AGES.map((age) => functions("female", age)),
};
/** The life-table functions named by `letters`, such as "qle", in that order. Any year but 2020 has a higher q. */
export const some = (letters, sex, age, year = 2020) =>
  [...letters].map((name) => (name === "q" && year !== 2020 ? heavier(sex, age) : FUNCTIONS[sex][age - 20][name]));

const open = (age) => (age === 110 ? "110+" : age);

export const mortalityDatabase = (title, years = [2019, 2020, 2021]) =>
  `${title}\tLast modified: 29 Oct 2023;  Methods Protocol: v6 (2017)\n\n${csv(
    [
      ["  Year", "Age", "mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex"],
      ...years.flatMap((year) =>
        AGES.map((age) => [
          `  ${year}`,
          open(age),
          ...some("mq", "female", age, year),
          "0.50",
          ...some("ldLTe", "female", age),
        ]),
      ),
    ],
    "     ",
  )}`;

export const socialSecurity = csv([
  ["Invented life table functions and actuarial functions at 2.3 percent interest"],
  ["based on the historical mortality probabilities used in the 2023 report"],
  ["Males"],
  ["", "", "", "", "", "", "", "o", "", "", "", "", "..", "..(12)"],
  ["Year", "x", "q(x)", "l(x)", "d(x)", "L(x)", "T(x)", "e(x)", "D(x)", "M(x)", "A(x)", "N(x)", "a(x)", "12a(x)"],
  ...[2019, 2020].flatMap((year) =>
    AGES.map((age) => {
      const factor = (112 - age) / 3;
      const actuarial = [...some("ld", "male", age), (1 - 0.0225 * factor).toFixed(4), ...some("T", "male", age)];
      return [
        year,
        age,
        ...some("qldLTe", "male", age, year),
        ...actuarial,
        factor.toFixed(4),
        (12 * factor).toFixed(2),
      ];
    }),
  ),
]);

export const agesAcross = csv([
  ["Female death probabilities"],
  ["Year", ...AGES],
  ...[2019, 2020, 2021].map((year) => [year, ...AGES.flatMap((age) => some("q", "female", age, year))]),
]);

const britishSheet = (period, year) => [
  [`National life tables, period expectation of life, based on data for the years ${period}`],
  ["This worksheet contains two tables, side by side."],
  [],
  ["Males", "", "", "", "", "", "", "Females"],
  ["age", "mx", "qx", "lx", "dx", "ex", "", "age", "mx", "qx", "lx", "dx", "ex"],
  ...rowsOf((age) => [...some("mqlde", "male", age, year), "", age, ...some("mqlde", "female", age, year)]),
];
export const britishSheets = {
  Contents: [["National life tables"], ["2020-2022"], ["2019-2021"]],
  Notes: [
    ["mx", "is the central rate of mortality"],
    ["qx", "is the chance of dying between x and x+1"],
  ],
  "2020-2022": britishSheet("2020-2022", 2020),
  "2019-2021": britishSheet("2019-2021", 2019),
};

const SPANISH_SEXES = { Hombres: "male", Mujeres: "female" };
const spanishAge = (age) => (age === 110 ? "110 y más años" : `${age} años`);
export const spanishInstitute = spanishCsv([
  ["Total Nacional", "Sexo", "Edad", "Funciones", "Periodo", "Total"],
  ...Object.entries(SPANISH_SEXES).flatMap(([name, sex]) =>
    AGES.flatMap((age) =>
      [2020, 2019].flatMap((year) =>
        Object.entries({
          "Tasa de mortalidad": (1000 * some("m", sex, age)).toFixed(3),
          "Riesgo de muerte": year === 2020 ? rate(sex, age, 3) : heavier(sex, age, 3),
          Supervivientes: survivors(sex, age).toFixed(4),
          "Esperanza de vida": some("e", sex, age)[0],
        }).map(([measure, value]) => ["Total Nacional", name, spanishAge(age), measure, year, value]),
      ),
    ),
  ),
]);

export const spanishInstituteWide = [
  ["Tablas de mortalidad por sexo, edad y funciones"],
  [],
  ["", "Riesgo de muerte", "", "Supervivientes", ""],
  ["", 2020, 2019, 2020, 2019],
  ...Object.entries(SPANISH_SEXES).flatMap(([name, sex]) => [
    [name],
    ...AGES.map((age) => [spanishAge(age), rate(sex, age, 3), heavier(sex, age, 3), ...some("ll", sex, age)]),
  ]),
  ["Notas:"],
  ["Los riesgos de muerte van en tanto por mil."],
];

const brazilianPage = (ages, mark) => [
  ["PAÍS: Tábua Completa de Mortalidade - Mulheres - 2020"],
  ["", "", "", "", "", "", mark],
  ["Idades", "Probabilidades de Morte", "Óbitos", "", "", "", "Expectativa de Vida"],
  ["Exatas", "entre Duas Idades Exatas", "D (X, N)", "l ( X )", "L (X, N)", "T(X)", "à Idade X"],
  ["(X)", "Q (X, N) (Por Mil)", "", "", "", "", "E(X)"],
  ...ages.map((age) => [age === 110 ? "110 ou mais" : age, rate("female", age, 3), ...some("dlLTe", "female", age)]),
];
export const brazilianInstitute = [
  ...brazilianPage(AGES.slice(0, 40), "(Continua)"),
  ["Notas:"],
  ["N = 1"],
  ...brazilianPage(AGES.slice(40), "(Conclusão)"),
  ["l(X) = Número de sobreviventes à idade exata X."],
];

export const germanSheet = (name, sex) => [
  ["Sterbetafel 2020/2022"],
  [name],
  [
    "Vollendetes\nAlter",
    "Sterbe-",
    "Überlebens-",
    "Überlebende",
    "Gestorbene",
    "Von den Überlebenden im Alter x",
    "",
    "Durchschnittliche",
  ],
  ["", "wahrscheinlichkeit", "", "im", "im Alter x", "bis zum Alter x+1", "insgesamt noch zu", "Lebenserwartung"],
  ["", "vom Alter x bis x+1", "", "Alter x", "bis unter x+1", "durchlebte Jahre", "durchlebende Jahre", "in Jahren"],
  ["x", "qx", "px", "lx", "dx", "Lx", "Tx", "ex"],
  ...rowsOf((age) => some("qpldLTe", sex, age)),
];

const germanFunctions = ["Sterbewahrscheinlichkeit [q(x)]", "Überlebende [l(x)]", "Lebenserwartung [e(x)]"];
export const germanDatabase = spanishCsv([
  ["Sterbetafel (Periodensterbetafel): Jahre, Geschlecht, Vollendetes Alter"],
  ["", "männlich", "", "", "weiblich", "", ""],
  ["", ...germanFunctions, ...germanFunctions],
  ["2020/22"],
  ...AGES.map((age) => [`${age} Jahre`, ...some("qle", "male", age), ...some("qle", "female", age)]),
]);

export const germanAnnuitants = [
  ["Rententafel, Basisjahr 1999"],
  ["", "Aggregattafel 2. Ordnung", "", "Aggregattafel 1. Ordnung", "", "Trend 1. Ordnung"],
  ["Alter", "Männer", "Frauen", "Männer", "Frauen", "Männer", "Frauen"],
  ...rowsOf((age) => [
    heavier("male", age),
    heavier("female", age),
    rate("male", age),
    rate("female", age),
    fall(age),
    fall(age),
  ]),
];

export const spanishAnnuitants = [
  ["Tablas inventadas de supervivencia. Año base 2012"],
  ["", "Mujeres", "", "Hombres", ""],
  ["Edad", "qx tabla base (‰)", "λx", "qx tabla base (‰)", "λx"],
  ...rowsOf((age) => [rate("female", age, 3), "0.01", rate("male", age, 3), fall(age)]),
];

const population = (sex, age) => [
  age <= 80 ? (0.7 * rate(sex, age)).toFixed(6) : "",
  age >= 50 ? rate(sex, age) : "",
  heavier(sex, age),
];
export const pensionPlans = [
  ["Invented plan mortality tables"],
  [],
  ["", "Total Dataset; Females", "", "", "", "Total Dataset; Males"],
  ["Age", "Employee", "Healthy Retiree", "Disabled Retiree", "", "Employee", "Healthy Retiree", "Disabled Retiree"],
  ...rowsOf((age) => [...population("female", age), "", ...population("male", age)]),
];
