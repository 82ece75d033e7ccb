import type { Site } from "../../../lib/site.ts";
import { todaysMoney } from "../../../lib/words.ts";
import type { FormTexts, Question } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { type LISTS, namesOf, ROWS } from "./lists.ts";

type Shown = (typed: FormTexts) => boolean;

export function scheduleQuestions(site: Site, isToday: Shown, paysMonthly: Shown): Question[] {
  const { t } = site;
  const isSaving: Shown = (typed) => isToday(typed) && typed.goal !== "fund";
  const numbered = (label: string, row: number): string => (row > 1 ? `${label} (${row})` : label);
  const called = { pauses: t("the pause", "la pausa"), topUps: t("the extra payment", "el aporte extra") };
  /** A row appears once the one before it is begun, and stays for as long as it or a later one has an answer. */
  const rowOf = (list: keyof typeof LISTS, row: number, applies: Shown): Partial<Question> => {
    const fromTheOneBefore = ROWS.filter((each) => each >= row - 1).flatMap((each) => namesOf(list, each));
    return {
      optional: true,
      half: true,
      row: { names: namesOf(list, row), words: numbered(called[list], row) },
      shown: (typed) => applies(typed) && (row === 1 || fromTheOneBefore.some((name) => typed[name])),
    };
  };
  const pauses = ROWS.flatMap((row) => {
    const [from, to] = namesOf("pauses", row);
    const more = rowOf("pauses", row, paysMonthly);
    return [
      ask.age(site, from, numbered(t("I stop saving at", "Dejo de ahorrar a los"), row), more),
      ask.age(site, to, numbered(t("I start again at", "Retomo a los"), row), {
        ...more,
        hint: t("Empty: never.", "Vacío: no retomo."),
      }),
    ];
  });
  const money = todaysMoney(site);
  const topUps = ROWS.flatMap((row) => {
    const [age, amount] = namesOf("topUps", row);
    const more = rowOf("topUps", row, isSaving);
    return [
      ask.age(site, age, numbered(t("Extra payment at", "Aporte extra a los"), row), { ...more, perPlan: true }),
      ask.amount(site, amount, numbered(t(`How much, in ${money}`, `Cuánto, en ${money}`), row), more),
    ];
  });
  return [
    ask.check(
      "thirteenthPremium",
      t("I add half a saving with each aguinaldo", "Sumo medio aporte con cada aguinaldo"),
      { shown: paysMonthly },
    ),
    ...pauses,
    ...topUps,
    ask.percent(site, "lumpSumShare", t("Share in cash on retiring", "Parte en efectivo al retirarme"), {
      optional: true,
      perPlan: false,
      shown: isToday,
    }),
    ask.percent(site, "taxRate", t("My income-tax rate", "Mi alícuota de Ganancias"), {
      optional: true,
      shown: (typed) => isSaving(typed) && site.plan.taxDeduction !== undefined,
      hint: t("The top one that you pay.", "La más alta que pagás."),
    }),
  ];
}
