import { fractionOf, type Input, percentText } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { personInWords } from "../../lib/words.ts";
import { isContract } from "./questions.ts";
import type { SaverCase } from "./saver-case.ts";

const GUARANTEE_YEARS = 10;
const TERM_YEARS = 20;
const YEARS_LATER = 5;

/** A change to the case that one tap makes, and the next undoes. */
export interface WhatIf {
  readonly id: string;
  readonly label: string;
  readonly isOn: boolean;
  /** The answers that a tap would change now. An empty text clears one. */
  readonly values: Input;
}

/** `partner` is what was last typed about a partner. `beforeLater` undoes a later retirement, while that is on. */
export function whatIfsFor(saver: SaverCase, site: Site, partner: Input = {}, beforeLater?: Input): WhatIf[] {
  const { t, plan, plain } = site;
  const { values } = saver;
  const age = Number(saver.age.toFixed(2));
  const whatIf = (id: string, label: string, isOn: boolean, on: Input, off: Input): WhatIf => ({
    id,
    label,
    isOn,
    values: isOn ? off : on,
  });

  const retirementAge = Number(values.retirementAge ?? Math.floor(age)) + (beforeLater ? 0 : YEARS_LATER);
  const waiting = values.goal === "fund" && { goal: "monthlyPremium", monthlyPremium: 0, savings: values.fund };
  const later = whatIf(
    "later",
    t(`I retire at ${plain(retirementAge)}`, `Me retiro a los ${plain(retirementAge)}`),
    Boolean(beforeLater),
    { retirementAge, ...waiting },
    beforeLater ?? {},
  );

  const guaranteed = Number(values.guaranteeYears ?? 0);
  const guarantee =
    guaranteed || Math.min(GUARANTEE_YEARS, plan.maxGuaranteeYears, Number(values.termYears ?? Infinity));
  const term = Number(values.termYears ?? TERM_YEARS);
  // An income that is credited inflation loses the technical rate each year, so a step of that size keeps its worth.
  const step = fractionOf(values.escalation) || plan.interest;
  const paysMonthly = values.goal === "monthlyPremium" ? Number(values.monthlyPremium) > 0 : values.goal === "income";
  const pricesRise = !isContract(values) && values.inflation !== "0%" && Number(values.retirementAge) > age;
  const all = [
    later,
    guarantee > 0 &&
      whatIf(
        "guarantee",
        t(`${site.age(guarantee)} are paid even if I die`, `Se pagan ${site.age(guarantee)} aunque yo fallezca`),
        guaranteed > 0,
        { guaranteeYears: guarantee },
        { guaranteeYears: "" },
      ),
    whatIf("partner", ...partnerOf(site, { ...values, ...partner }, age), { partner: "" }),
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

/** Describes the partner that was typed, or else one of the other sex and the same age. */
function partnerOf(site: Site, values: Input, age: number): [label: string, isOn: boolean, on: Input] {
  const { t } = site;
  const { survivorAge = age, survivorShare = "70%" } = values;
  const survivorSex = values.survivorSex ?? { male: "female", female: "male" }[String(values.sex)] ?? "unisex";
  const who = personInWords(survivorSex, Number(survivorAge), site).toLowerCase();
  const share = site.percent(fractionOf(survivorShare));
  return [
    t(`My partner (${who}) goes on with ${share}`, `Mi pareja (${who}) sigue cobrando el ${share}`),
    Boolean(values.partner),
    { partner: "true", survivorSex, survivorAge, survivorShare },
  ];
}
