import { type Question, readForm, type Typed, typedFrom } from "../form/question.ts";
import { percentText } from "../form/question-kinds.ts";
import { personInWords } from "../illustration/words.ts";
import { fractionOf, type Input } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { ageIn } from "./ask.ts";
import { isContract } from "./questions.ts";

const GUARANTEE_YEARS = 10;
const TERM_YEARS = 20;
const YEARS_LATER = 5;

/** A change to the form that one tap makes, and the next undoes. */
export interface WhatIf {
  readonly id: string;
  readonly label: string;
  readonly isOn: boolean;
  /** What a tap does now. */
  readonly changes: Typed;
}

/** The last tap that put retirement off: what it set, and what was there. */
export interface Postponed {
  readonly to: Typed;
  readonly from: Typed;
}

/** The form must be complete. */
export function whatIfsFor(site: Site, questions: readonly Question[], typed: Typed, postponed?: Postponed): WhatIf[] {
  const { t, plan, plain } = site;
  const { values } = readForm(questions, typed);
  const age = Number(ageIn(values, site).toFixed(2));
  const whatIf = (id: string, label: string, isOn: boolean, on: Input, off: Input): WhatIf => ({
    id,
    label,
    isOn,
    changes: typedFrom(questions, ({ name }) => (isOn ? off : on)[name]),
  });

  const isPostponed = Object.entries(postponed?.to ?? { none: "" }).every(([name, value]) => typed[name] === value);
  const retirementAge = Number(values.retirementAge ?? Math.floor(age)) + (isPostponed ? 0 : YEARS_LATER);
  const waiting = values.goal === "fund" && { goal: "monthlyPremium", monthlyPremium: 0, savings: values.fund };
  const later = whatIf(
    "later",
    t(`I retire at ${plain(retirementAge)}`, `Me retiro a los ${plain(retirementAge)}`),
    isPostponed,
    { retirementAge, ...waiting },
    {},
  );

  const guaranteed = Number(values.guaranteeYears ?? 0);
  const guarantee =
    guaranteed || Math.min(GUARANTEE_YEARS, plan.maxGuaranteeYears, Number(values.termYears ?? Infinity));
  const term = Number(values.termYears ?? TERM_YEARS);
  // What the technical rate takes from an income that is credited inflation.
  const step = fractionOf(values.escalation) || plan.interest;
  const paysMonthly = values.goal === "monthlyPremium" ? Number(values.monthlyPremium) > 0 : values.goal === "income";
  const pricesRise = !isContract(values) && values.inflation !== "0%" && Number(values.retirementAge) > age;
  const all = [
    postponed && isPostponed ? { ...later, changes: postponed.from } : later,
    guarantee > 0 &&
      whatIf(
        "guarantee",
        t(`${site.age(guarantee)} are paid even if I die`, `Se pagan ${site.age(guarantee)} aunque yo fallezca`),
        guaranteed > 0,
        { guaranteeYears: guarantee },
        { guaranteeYears: "" },
      ),
    whatIf("partner", ...partnerOf(site, questions, typed, age), { partner: "" }),
    whatIf(
      "refund",
      t("My heirs get what I do not collect", "Mis herederos reciben lo que no cobre"),
      Boolean(values.cashRefund),
      { cashRefund: "true" },
      { cashRefund: "" },
    ),
    step > 0 &&
      whatIf(
        "step",
        t(
          `I start with less, and it rises an extra ${site.percent(step)} a year`,
          `Empiezo con menos y sube un ${site.percent(step)} extra por año`,
        ),
        fractionOf(values.escalation) > 0,
        { escalation: percentText(step) },
        { escalation: "" },
      ),
    whatIf(
      "term",
      t(`I am paid for ${site.age(term)} at most`, `Cobro ${site.age(term)} como máximo`),
      values.termYears !== undefined,
      { termYears: term },
      { termYears: "" },
    ),
    paysMonthly &&
      pricesRise &&
      whatIf(
        "level",
        t("I never raise my saving", "Nunca subo mi aporte"),
        values.premiumGrowth === "0%",
        { premiumGrowth: "0%" },
        { premiumGrowth: "" },
      ),
  ];
  return all.filter((each) => each !== false);
}

/** The partner that was typed before, or else one of the other sex and the same age. */
function partnerOf(
  site: Site,
  questions: readonly Question[],
  typed: Typed,
  age: number,
): [label: string, isOn: boolean, on: Input] {
  const { t } = site;
  const { values } = readForm(questions, { ...typed, partner: "true" });
  const { survivorAge = age, survivorShare = "70%" } = values;
  const survivorSex = values.survivorSex ?? { male: "female", female: "male" }[String(values.sex)] ?? "unisex";
  const who = personInWords(survivorSex, Number(survivorAge), site).toLowerCase();
  const share = site.percent(fractionOf(survivorShare));
  return [
    t(`My partner (${who}) goes on with ${share}`, `Mi pareja (${who}) sigue cobrando el ${share}`),
    Boolean(typed.partner),
    { partner: "true", survivorSex, survivorAge, survivorShare },
  ];
}
