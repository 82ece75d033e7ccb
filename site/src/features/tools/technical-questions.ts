import { SEXES } from "#engine";
import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import type { Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";

/** The technical routes price any sex, so a professional's questions offer all three, whatever the plan sells. */
export function forAnySex(site: Site): Site {
  return { ...site, plan: { ...site.plan, sexes: SEXES } };
}

/** Every option of an annuity and its basis, for professionals. */
export function technicalAnnuityQuestions(site: Site): Question[] {
  const { t } = site;
  const frequencies = Object.fromEntries([1, 2, 3, 4, 6, 12].map((count) => [count, String(count)]));
  const timings = { arrears: t("In arrears", "Vencidos"), advance: t("In advance", "Adelantados") };
  const methods = {
    "": t("The plan's, or UDD above 6%", "El del plan, o UDD sobre el 6 %"),
    woolhouse: "Woolhouse",
    udd: t("Each payment (UDD)", "Pago a pago (UDD)"),
  };
  return [
    ...common.annuityForm(forAnySex(site)),
    ask.percent(site, "survivorMortalityScale", t("Partner's mortality", "Mortalidad de tu pareja"), {
      ...common.withPartner,
      optional: true,
      perPlan: false,
      half: false,
      hint: t(
        "As a share of the table's. Needed if the annuitant's is not 100%.",
        "Respecto de la tabla. Hace falta si la del titular no es 100 %.",
      ),
    }),
    ask.choice("frequency", t("Payments a year", "Pagos por año"), frequencies, {
      control: "select",
      initial: "12",
      folded: true,
    }),
    ask.choice("timing", t("Payments", "Pagos"), timings, { initial: site.plan.timing, folded: true, perPlan: true }),
    ask.choice("method", t("Method", "Método"), methods, { control: "select", optional: true, folded: true }),
    common.indexation(site),
    ...common.basis(site),
  ];
}
