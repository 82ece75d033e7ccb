import type { Plan } from "#engine";
import { fractionOf } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import type { Question } from "./question.ts";
import {
  ageQuestion,
  amountQuestion,
  checkQuestion,
  choiceQuestion,
  percentQuestion,
  percentText,
  type QuestionOverrides,
  rateQuestion,
  yearsQuestion,
} from "./question-kinds.ts";

/** With only one plan on offer the question is hidden, but the plan is still sent. */
export function planQuestion({ lang, data }: Site, offered: readonly Plan[] = data.plans): Question {
  const names = Object.fromEntries(offered.map(({ id, name }) => [id, name[lang]]));
  const control = offered.length === 1 ? "hidden" : offered.length > 3 ? "select" : "radios";
  return choiceQuestion("plan", "Plan", names, { control, initial: offered[0].id });
}

export function sexQuestion(site: Site, more: QuestionOverrides = {}): Question {
  const { t } = site;
  const labels = { female: t("Woman", "Mujer"), male: t("Man", "Hombre"), unisex: t("Unisex", "Unisex") };
  return choiceQuestion("sex", t("Sex", "Sexo"), labels, { example: "male", ...more });
}

export function personQuestions(site: Site, exampleAge: number, ageLabel: string = site.t("Age", "Edad")): Question[] {
  return [sexQuestion(site), ageQuestion(site, "age", ageLabel, { example: exampleAge })];
}

export function retirementAgeQuestion(site: Site, more: QuestionOverrides = {}): Question {
  return ageQuestion(site, "retirementAge", site.t("Retirement age", "Edad de retiro"), {
    initial: site.plan.retirementAge,
    ...more,
  });
}

export function savingsQuestion(site: Site, more: QuestionOverrides = {}): Question {
  const label = site.t("Already saved in the plan", "Ya ahorrado en el plan");
  return amountQuestion(site, "savings", label, { folded: true, optional: true, ...more });
}

export function stepQuestion(site: Site, more: QuestionOverrides = {}): Question {
  return rateQuestion(site, "escalation", site.t("Set yearly rise of the income", "Suba fija de la renta por año"), {
    folded: true,
    optional: true,
    half: false,
    hint: site.t(
      "It starts lower, and goes up this much on each anniversary. This is not inflation.",
      "Empieza más baja y sube eso en cada aniversario. No es la inflación.",
    ),
    ...more,
  });
}

export const withPartner: QuestionOverrides = { folded: true, shown: (typed) => Boolean(typed.partner) };

/** What an annuity promises besides its income. */
export function termQuestions(site: Site): Record<"guaranteeYears" | "termYears" | "cashRefund", Question> {
  const { t } = site;
  return {
    guaranteeYears: yearsQuestion(site, "guaranteeYears", t("Guaranteed years", "Años garantizados"), {
      folded: true,
      optional: true,
      hint: t("If you die sooner, your heirs are paid.", "Si fallecés antes, cobran tus herederos."),
    }),
    termYears: yearsQuestion(site, "termYears", t("Paid for at most", "Cobrar solo por"), {
      folded: true,
      optional: true,
      hint: t("Leave empty to be paid for life.", "Dejalo vacío para cobrar de por vida."),
    }),
    cashRefund: checkQuestion(
      "cashRefund",
      t("My heirs get what I did not live to collect", "Que mis herederos reciban lo que no llegue a cobrar"),
      {
        folded: true,
        hint: t(
          "The fund less the payments made, with no adjustment for inflation.",
          "El fondo menos lo ya cobrado, sin ajuste por inflación.",
        ),
      },
    ),
  };
}

export function partnerQuestions(site: Site, more: QuestionOverrides = withPartner): Question[] {
  const { t } = site;
  return [
    sexQuestion(site, {
      ...more,
      name: "survivorSex",
      label: t("Partner's sex", "Sexo de tu pareja"),
      example: undefined,
    }),
    ageQuestion(site, "survivorAge", t("Partner's age", "Edad de tu pareja"), more),
  ];
}

export function annuityFormQuestions(site: Site): Question[] {
  const { t } = site;
  const { guaranteeYears, termYears, cashRefund } = termQuestions(site);
  return [
    guaranteeYears,
    termYears,
    stepQuestion(site),
    cashRefund,
    checkQuestion(
      "partner",
      t("My partner goes on being paid after I die", "Que mi pareja siga cobrando si fallezco"),
      {
        folded: true,
        formOnly: true,
      },
    ),
    ...partnerQuestions(site),
    percentQuestion(site, "survivorShare", t("Share they get", "Parte que cobra"), {
      ...withPartner,
      initial: "70%",
      perPlan: false,
    }),
  ];
}

export function interestQuestion(site: Site, more: QuestionOverrides = {}): Question {
  const label = site.t("Yearly interest", "Interés anual");
  const hint = site.t(
    `The plan's is ${site.percent(site.plan.interest)}.`,
    `El del plan es ${site.percent(site.plan.interest)}.`,
  );
  return rateQuestion(site, "interest", label, {
    folded: true,
    initial: percentText(site.plan.interest),
    hint,
    ...more,
  });
}

export function indexationQuestion(site: Site): Question {
  return rateQuestion(site, "indexation", site.t("Yearly indexation", "Indexación anual"), {
    folded: true,
    optional: true,
    hint: site.t(
      "This is not inflation. Fill it in only if every amount goes up month by month, from today.",
      "No es la inflación. Completala solo si todos los importes suben mes a mes, desde hoy.",
    ),
  });
}

/** States any indexation or step that a figure assumes, to follow the figure's own sentence. */
export function riseInWords({ t, percent }: Site, input: { indexation?: unknown; escalation?: unknown }): string {
  const [indexation, step] = [fractionOf(input.indexation), fractionOf(input.escalation)];
  const [even, yearly] = [percent(indexation), percent(step)];
  const sentences = [
    indexation &&
      t(` It assumes that each payment rises by ${even} a year.`, ` Supone que cada pago sube un ${even} por año.`),
    step &&
      t(` The payments step by ${yearly} on each anniversary.`, ` Los pagos varían un ${yearly} en cada aniversario.`),
  ];
  return sentences.filter(Boolean).join("");
}

function scaleQuestion(site: Site): Question {
  return percentQuestion(
    site,
    "mortalityScale",
    site.t("Share of the table's mortality", "Mortalidad respecto de la tabla"),
    { folded: true, initial: "100%", perPlan: false },
  );
}

/** The plan's own tables come first, since the first one ticked gives the headline figure. */
export function tablesQuestion(site: Site, defaults: readonly string[] = site.plan.defaultTables.annuity): Question {
  const ids = new Set([...defaults, ...site.data.tables.map(({ id }) => id)]);
  return {
    name: "table",
    label: site.t("Mortality tables", "Tablas de mortalidad"),
    control: "checkboxes",
    folded: true,
    initial: defaults.join(","),
    options: [...ids].map((id) => ({ value: id, label: site.tableName(id), tone: site.tone(id) })),
  };
}

export function basisQuestions(site: Site, defaults?: readonly string[]): Question[] {
  return [interestQuestion(site), scaleQuestion(site), tablesQuestion(site, defaults)];
}
