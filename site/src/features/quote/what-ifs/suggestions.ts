import { fractionOf, percentText } from "#engine";
import { allowedRetirement } from "../../../lib/ages.ts";
import type { Site } from "../../../lib/site.ts";
import { personInWords } from "../../../lib/words.ts";
import { YEARS_LATER } from "../../../ui/form/fixes.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import { endOfTrial, isOnPastYears } from "../history/trial.ts";
import { returnInWords } from "../illustration/words.ts";
import { isContract } from "../questions.ts";
import { monthsToRetire, type SaverCase } from "../saver-case.ts";
import { NONE, partnerToTry, SUGGESTED, type Suggested, whatIfKey } from "./overlay.ts";

const GUARANTEE_YEARS = 10;
const TERM_YEARS = 20;

/** A change to the case that one tap lays over it, and the next takes away. */
export interface WhatIf {
  readonly name: Suggested | "pastYears";
  readonly label: string;
  readonly isOn: boolean;
  /** What a tap would change in the form now. */
  readonly changes: FormTexts;
}

/** Lists the what-ifs that are worth trying, on or not. Those that matter most for her case come first. */
export function whatIfsFor(saver: SaverCase, site: Site): WhatIf[] {
  const suggested = suggestions(saver, site);
  return byWeight(saver).flatMap((name) => {
    const tried = saver.answers[whatIfKey(name)];
    const value = tried ?? suggested[name];
    if (!value) return [];
    const changes = { [whatIfKey(name)]: tried ? undefined : String(value) };
    return { name, label: labelOf(name, value, saver, site), isOn: Boolean(tried), changes };
  });
}

/** Lists all that lies over her answers now. */
export function whatIfsOn(saver: SaverCase, site: Site): WhatIf[] {
  return [...whatIfsFor(saver, site).filter(({ isOn }) => isOn), ...pastYearsTried(saver, site)];
}

/** The order rests on her own answers alone, so that trying one never moves it from under her finger. */
function byWeight({ answers, age }: SaverCase): Suggested[] {
  const isSaving = Number(answers.retirementAge) > age;
  const first: Suggested[] = isSaving ? ["premiumGrowth", "retirementAge", "partner"] : ["partner", "escalation"];
  // An income that stops is the gravest thing that she can have chosen.
  return [
    ...new Set([
      ...(answers.termYears ? (["termYears"] as const) : []),
      ...first,
      "guaranteeYears",
      ...SUGGESTED,
    ] as const),
  ];
}

function pastYearsTried({ answers }: SaverCase, site: Site): WhatIf[] {
  const { t, plan } = site;
  const inflation = answers[whatIfKey("inflation")];
  const realReturn = answers[whatIfKey("realReturn")];
  if (!inflation && !realReturn) return [];
  const { from, to } = plan.pastYears ?? {};
  const rate = site.percent(fractionOf(inflation));
  const rates = [
    inflation && t(`Inflation of ${rate} a year`, `Inflación del ${rate} anual`),
    realReturn && `${t("The fund", "El fondo")} ${returnInWords(realReturn, site)}`,
  ];
  const label = isOnPastYears(answers, site)
    ? t(`The years ${from} to ${to} come again`, `Se repiten los años ${from} a ${to}`)
    : rates.filter(Boolean).join(". ");
  return [{ name: "pastYears", label, isOn: true, changes: endOfTrial }];
}

function suggestions(saver: SaverCase, { plan }: Site): Record<Suggested, string | number | false> {
  const { answers, values, goal, age } = saver;
  const guarantee = Math.min(GUARANTEE_YEARS, plan.maxGuaranteeYears, Number(values.termYears ?? Infinity));
  const paysMonthly = goal === "monthlyPremium" ? Number(values.monthlyPremium) > 0 : goal === "income";
  const pricesRise = !isContract(values) && values.inflation !== "0%" && monthsToRetire(saver) > 0;
  const planned = Number(answers.retirementAge ?? Math.floor(age));
  const later = allowedRetirement(plan, age, planned + YEARS_LATER) ?? planned;
  return {
    retirementAge: later > planned && later,
    guaranteeYears: answers.guaranteeYears ? NONE : guarantee,
    partner: answers.partner ? NONE : "true",
    cashRefund: answers.cashRefund ? NONE : "true",
    // An income that is credited inflation loses the technical rate each year, so a step of that size keeps its worth.
    escalation: fractionOf(answers.escalation) ? NONE : plan.interest > 0 && percentText(plan.interest),
    termYears: answers.termYears ? NONE : TERM_YEARS,
    premiumGrowth: paysMonthly && pricesRise && (answers.premiumGrowth === "0%" ? NONE : "0%"),
  };
}

function labelOf(name: Suggested, value: unknown, saver: SaverCase, site: Site): string {
  const { t } = site;
  const age = site.plain(Number(value));
  const years = site.age(Number(value));
  const rate = site.percent(fractionOf(value));
  const { survivorSex, survivorAge, survivorShare } = partnerToTry(saver, site.plan);
  const who = personInWords(survivorSex, Number(survivorAge), site).toLowerCase();
  const share = site.percent(fractionOf(survivorShare));
  const [adding, leavingOut] = {
    retirementAge: [t(`I retire at ${age}`, `Me retiro a los ${age}`), t("No retirement age", "Sin edad de retiro")],
    guaranteeYears: [
      t(`${years} are paid even if I die`, `Se pagan ${years} aunque yo fallezca`),
      t("No guaranteed years", "Sin años garantizados"),
    ],
    partner: [
      t(`My partner (${who}) keeps getting ${share}`, `Mi pareja (${who}) sigue cobrando el ${share}`),
      t("My partner is left nothing", "Mi pareja no sigue cobrando"),
    ],
    cashRefund: [
      t("My heirs get what I do not collect", "Mis herederos reciben lo que no cobre"),
      t("No refund to my heirs", "Sin devolución a mis herederos"),
    ],
    escalation: [
      t(`I start with less, and it rises an extra ${rate} a year`, `Empiezo con menos y sube un ${rate} extra por año`),
      t("No set yearly rise", "Sin suba fija por año"),
    ],
    termYears: [
      t(`I am paid for ${years} at most`, `Cobro ${years} como máximo`),
      t("I am paid for life", "Cobro de por vida"),
    ],
    premiumGrowth: [
      value === "0%"
        ? t("I never raise my saving", "Nunca subo mi aporte")
        : t(`I raise my saving ${rate} a year`, `Subo mi aporte un ${rate} por año`),
      t("I raise my saving with inflation", "Subo mi aporte con la inflación"),
    ],
  }[name];
  return value === NONE ? leavingOut : adding;
}
