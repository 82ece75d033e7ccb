import * as fc from "fast-check";
import { expect, test } from "vitest";
import { engine } from "../../../worker/cli/engine.ts";
import { withOptions, worded } from "../../../worker/files/rows/index.ts";
import { joined, typedWorkbook } from "../../support/rows.ts";
import { priced, readingOf } from "./support.ts";

// A known payroll or book is disguised as real files are. It must be priced right, or ask. A person who knows the file
// then answers only with options that the question offers, and it must be priced right under those.

const anyPerson = fc.record({
  sex: fc.constantFrom("female", "male"),
  age: fc.integer({ min: 25, max: 59 }),
  // Monthly, in the plan's example premiums. Twelve times the least is over the most that is believed for a month.
  size: fc.integer({ min: 17, max: 60 }),
  years: fc.integer({ min: 0, max: 6 }),
});
const sometimes = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, arbitrary);
const anyDisguise = fc.record({
  people: fc.array(anyPerson, { minLength: 3, maxLength: 8 }),
  plan: fc.constantFrom("pesos", "dollars"),
  naming: fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
  yearly: sometimes(fc.constantFrom("stated", "unstated")),
  leavers: sometimes(fc.constantFrom("Estado", "Observaciones", "Fecha de egreso", "Hasta")),
  foreign: sometimes(fc.constantFrom("Moneda", "Mon.", "in the cell")),
  decoy: sometimes(fc.constantFrom("Básico", "Neto", "usual")),
  harmless: fc.subarray(["CUIL", "Sector", "Teléfono", "Nombre"]),
  order: fc.array(fc.nat(), { minLength: 12, maxLength: 12 }),
  format: fc.constantFrom(";", "\t", "xlsx"),
});

const HEADINGS = {
  sex: ["Sexo", "Género", "Gender", "SEXO", "Sex", "Sx"],
  age: ["Edad", "Age", "Edad (años)", "EDAD", "age", "Años cumplidos"],
  salary: ["Sueldo", "Total Remunerativo", "Gross Pay", "Salario", "Haber", "MONTO"],
  income: ["Renta", "Pensión", "income", "RENTA", "Importe", "MONTO"],
  guaranteeYears: ["Años garantizados", "Garantía", "guaranteeYears", "Guaranteed years", "GARANTIA", "Años ciertos"],
};
const YEARLY = { salary: "Annual Salary", income: "Renta anual" };
const HARMLESS = { CUIL: 27000000010, Sector: "Ventas", Teléfono: 1145678901, Nombre: "Ana Paz" };

/** The file, and what each of its columns really is. */
function disguised(disguise, amountField) {
  const { people, plan, naming, leavers, foreign, decoy, harmless, order, format } = disguise;
  const isPayroll = amountField === "salary";
  // No rule can tell a yearly income from a monthly one, if nothing says which it is.
  const yearly = isPayroll ? disguise.yearly : disguise.yearly && "stated";
  const [unit, own, other] = plan === "pesos" ? [80000, "ARS", "USD"] : [100, "USD", "ARS"];
  const rows = [
    ...people,
    ...(leavers ? [{ ...people[0], hasLeft: true }] : []),
    ...(foreign ? [{ ...people[1], isForeign: true }] : []),
  ];
  const amountOf = ({ size, isForeign }) => {
    const amount = size * unit * (yearly ? 12 : 1);
    return foreign === "in the cell" && isForeign ? `${other} ${amount}` : amount;
  };
  const named = (field, place) => HEADINGS[field][naming[place] % HEADINGS[field].length];
  const amountHeading = yearly === "stated" ? YEARLY[amountField] : named(amountField, 2);
  const decoyHeading =
    decoy === "usual"
      ? HEADINGS[amountField].find((heading) => heading.toLowerCase() !== amountHeading.toLowerCase())
      : decoy;
  const gone = { Estado: ["Activo", "Baja"], Observaciones: ["", "Falleció en 2020"] }[leavers] ?? ["", "15/03/2020"];
  const columns = [
    [named("sex", 0), "sex", ({ sex }) => (sex === "male" ? "Masculino" : "Femenino")],
    [named("age", 1), "age", ({ age }) => age + (isPayroll ? 0 : 30)],
    [amountHeading, amountField, amountOf],
    !isPayroll && [named("guaranteeYears", 3), "guaranteeYears", ({ years }) => years],
    leavers && [
      leavers,
      gone[1].includes("/") ? "exitDate" : "leavers",
      ({ hasLeft }) => gone[Number(Boolean(hasLeft))],
    ],
    foreign && foreign !== "in the cell" && [foreign, "currency", ({ isForeign }) => (isForeign ? other : own)],
    decoy && [decoyHeading, "nothing", ({ size }) => 0.7 * size * unit],
    ...harmless.map((heading) => [heading, "nothing", () => HARMLESS[heading]]),
  ].filter(Boolean);
  const shuffled = columns
    .map((column, place) => [order[place], column])
    .sort(([one], [other]) => one - other)
    .map(([, column]) => column);
  const cells = [
    shuffled.map(([heading]) => heading),
    ...rows.map((row) => shuffled.map(([, , cellOf]) => String(cellOf(row)))),
  ];
  return {
    file: format === "xlsx" ? typedWorkbook({ Datos: cells }) : joined(cells, format),
    truth: Object.fromEntries(shuffled.map(([heading, meaning]) => [heading, meaning])),
    period: yearly ? "year" : "month",
    amounts: people.map(({ size }) => size * unit),
  };
}

/** What a person who knows the file would pick among a question's own options. */
function answerTo(question, reading, { truth, period }) {
  const { choices, open } = worded(question, reading);
  const offered = (fits) => choices.find(({ options: [[name, value]] }) => fits(name, value)).options;
  const columnOf = (field) => Object.keys(truth).find((heading) => truth[heading] === field);
  if (question.about === "lacking") return [open.optionFor(columnOf(question.field))];
  if (question.about === "rivals")
    return offered((_, value) => value === `${question.field}=${columnOf(question.field)}`);
  if (question.about === "amountsPer") return offered((name, value) => name === "amountsPer" && value === period);
  const meaning = truth[question.column.heading];
  if (meaning === "nothing") return offered((name) => name === "ignore");
  if (meaning === "leavers") return offered((name, value) => name === "where" && value.includes("!="));
  return [open.optionFor(meaning)];
}

async function settled(route, known, shared) {
  let raw = shared;
  for (let asked = 0; ; asked++) {
    const reading = await readingOf(route, known.file, raw);
    if (reading.questions.length === 0) return { raw, asked };
    expect(asked).toBeLessThan(10);
    raw = withOptions(raw, answerTo(reading.questions[0], reading, known));
  }
}

async function holds(check) {
  let asking = 0;
  const numRuns = 300;
  const property = fc.asyncProperty(anyDisguise, async (disguise) => {
    if (await check(disguise)) asking++;
  });
  await fc.assert(property, { seed: 35, numRuns });
  if (process.env.SHOW_SHARE) console.log(`${asking} of ${numRuns} asked`);
  // Both ways of being right must be well tried.
  expect(Math.min(asking, numRuns - asking)).toBeGreaterThan(numRuns / 10);
}

test("a disguised payroll is priced right, or asks and is then priced right", () =>
  holds(async (disguise) => {
    const known = disguised(disguise, "salary");
    const { raw, asked } = await settled("group-quote", known, {
      plan: disguise.plan,
      employerRate: 0.03,
      date: "2026-12-01",
    });
    const { answer, failures } = await priced("group-quote", known.file, raw);
    const cost = known.amounts.reduce((sum, salary) => sum + (3 * salary) / 100, 0);
    expect([answer.results[0].totals.employerMonthly, failures.length]).toEqual([
      cost.toFixed(2),
      disguise.foreign ? 1 : 0,
    ]);
    return asked > 0;
  }));

test("a disguised book is priced right, or asks and is then priced right", () =>
  holds(async (drawn) => {
    // A book has no field for a day of leaving, so its dead are marked in words.
    const disguise = { ...drawn, leavers: drawn.leavers && (drawn.leavers === "Estado" ? "Estado" : "Observaciones") };
    const known = disguised(disguise, "income");
    const shared = { plan: disguise.plan, elapsedYears: 2 };
    const sexHeading = Object.keys(known.truth).find((heading) => known.truth[heading] === "sex");
    const { raw, asked } = await settled("annuity-reserve", known, shared);
    // A column of words that gives a required field is asked for once the others are settled.
    const { records, wasRefused } = await priced("annuity-reserve", known.file, raw).catch(async ({ message }) => {
      expect(message).toContain("--map sex=COLUMN");
      return {
        ...(await priced("annuity-reserve", known.file, withOptions(raw, [["map", `sex=${sexHeading}`]]))),
        wasRefused: true,
      };
    });
    const reserves = disguise.people.map(({ sex, age, years }, row) => {
      const policy = { ...shared, sex, age: age + 30, income: known.amounts[row], guaranteeYears: years };
      return engine.routes.get("annuity-reserve").prepare(policy).run().results[0].reserve;
    });
    expect(records.map(({ reserve }) => reserve)).toEqual([...reserves, ...(disguise.foreign ? [""] : [])]);
    return asked > 0 || wasRefused;
  }));
