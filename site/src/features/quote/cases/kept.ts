import type { Site } from "../../../lib/site.ts";
import type { Requests } from "../../../lib/use-answer.ts";
import { howPaid, onMinimum, personInWords, todaysMoney, wholeAge } from "../../../lib/words.ts";
import { isComplete, parseForm, stillNeeded } from "../../../ui/form/question.ts";
import { answerTo, refusalIn } from "../batch.ts";
import { type IllustrationAnswer, oldAgeRow } from "../illustration/answer.ts";
import { assumptionsInWords } from "../illustration/words.ts";
import { textsFromLink } from "../opened-link.ts";
import { pageQuestions } from "../page-questions.ts";
import { caseOf, requestFor, type SaverCase } from "../saver-case.ts";
import { scheduleInWords } from "../schedule/words.ts";
import { answerInWords } from "../words.ts";

/** A kept case is a quote's link, and so is priced anew on today's terms. */
export interface Kept {
  readonly site: Site;
  readonly saver: SaverCase;
  /** Its answer, or else why it has none. */
  readonly outcome: IllustrationAnswer | string;
}

export function keptCases(fragments: readonly string[], anyPlan: Site): Requests<Kept[]> {
  const cases = fragments.map((fragment) => {
    const texts = { goal: "monthlyPremium", ...textsFromLink(fragment, anyPlan), view: "today" } as Record<
      string,
      string
    >;
    const site = anyPlan.withPlan(texts.plan);
    const form = parseForm(pageQuestions(site), texts);
    const saver = caseOf(form, site);
    const trouble = isComplete(form) ? "" : (Object.values(form.errors)[0] ?? stillNeeded(form.missing, site));
    return { site, saver, trouble, request: requestFor(saver, site) };
  });
  return {
    key: fragments.join(),
    requests: Object.fromEntries(cases.map(({ request }, column) => [`case${column}`, request])),
    read: (responses) =>
      cases.map(({ site, saver, trouble, request }, column) => {
        const response = responses[`case${column}`];
        const refusal = trouble || refusalIn(response);
        return { site, saver, outcome: refusal || (answerTo(request, response.body) as IllustrationAnswer) };
      }),
  };
}

/** What one case puts in and gets, by the label of each row. A row that it lacks is empty. */
export function rowsOf({
  site,
  saver,
  outcome,
}: Kept): Record<"given" | "got" | "terms", [label: string, value: string][]> {
  const { t, estimate, plan, lang } = site;
  const { partner, survivorSex, survivorAge, policyYears } = saver.values;
  const person: [string, string][] = [
    ["Plan", t(`${plan.name[lang]}, in ${todaysMoney(site)}`, `${plan.name[lang]}, en ${todaysMoney(site)}`)],
    [t("Who", "Quién"), personInWords(saver.values.sex, saver.age, site)],
    [t("Partner", "Pareja"), partner ? personInWords(survivorSex, Number(survivorAge), site) : ""],
  ];
  const warnings = t("Take note", "Tené en cuenta");
  if (typeof outcome === "string") return { given: person, got: [[warnings, outcome]], terms: [] };
  const { input, results } = outcome.answer;
  const [result] = results;
  const { income, payout } = result;
  const old = payout[oldAgeRow(result)];
  const inOldAge = (amount: string): string => `${estimate(amount)} ${t("at", "a los")} ${wholeAge(old.age)}`;
  const any = (amount: unknown, write = site.wholeMoney): string => (Number(amount) > 0 ? write(String(amount)) : "");
  return {
    given: [
      ...person,
      [t("Retirement age", "Edad de retiro"), site.age(payout[0].age)],
      [t("Monthly saving", "Ahorro por mes"), any(result.monthlyPremium)],
      [t("Single payment", "Aporte único"), any(result.singlePremium)],
      [t("Already saved", "Ya ahorrado"), any(input.savings)],
      [t("The policy has run", "La póliza lleva"), policyYears ? site.age(Number(policyYears)) : ""],
    ],
    got: [
      [t("Monthly income", "Renta por mes"), estimate(income.projected)],
      [
        t("Range, and it could be less", "Rango, y podría ser menos"),
        `${estimate(income.low)} ${t("to", "a")} ${estimate(income.high)}`,
      ],
      [onMinimum(site), estimate(income.guaranteed)],
      [t("In old age", "Más adelante"), inOldAge(old.income.projected)],
      [
        t("In old age, at the minimum interest", "Más adelante, con el interés mínimo"),
        inOldAge(old.income.guaranteed),
      ],
      [t("Cash on retiring", "Efectivo al retirarte"), any(result.lumpSum.projected, estimate)],
      [t("Paid in, in all", "Aportado en total"), estimate(result.paidIn)],
      [
        t("Share that charges take", "Parte que se llevan los gastos"),
        result.costShare ? site.percent(result.costShare, 1) : "",
      ],
      [warnings, answerInWords(outcome, site).warnings.join(" ")],
    ],
    terms: [
      [t("Along the way", "En el camino"), scheduleInWords(saver.values, site).join("; ")],
      [t("It is paid", "Se cobra"), howPaid(input, site, (share) => estimate(share * Number(income.projected)))],
      [t("Assumptions", "Supuestos"), assumptionsInWords(outcome, site)],
    ],
  };
}
