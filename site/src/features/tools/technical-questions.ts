import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import type { Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";

/** Every option of an annuity and its basis, for professionals. */
export function technicalAnnuityQuestions(site: Site): Question[] {
  const { t } = site;
  const frequencies = Object.fromEntries([1, 2, 3, 4, 6, 12].map((count) => [count, String(count)]));
  const timings = { arrears: t("In arrears", "Vencidos"), advance: t("In advance", "Adelantados") };
  const methods = { woolhouse: "Woolhouse", udd: t("Each payment (UDD)", "Pago a pago (UDD)") };
  return [
    ...common.annuityForm(site),
    ask.percent(site, "survivorMortalityScale", t("Partner's mortality", "Mortalidad de tu pareja"), {
      ...common.withPartner,
      optional: true,
      perPlan: false,
      hint: t(
        "As a share of the table's. Empty: as the annuitant's.",
        "Respecto de la tabla. Vacío: igual que el titular.",
      ),
    }),
    ask.choice("frequency", t("Payments a year", "Pagos por año"), frequencies, {
      control: "select",
      initial: "12",
      folded: true,
    }),
    ask.choice("timing", t("Payments", "Pagos"), timings, { initial: "arrears", folded: true }),
    ask.choice("method", t("Method", "Método"), methods, { initial: "woolhouse", folded: true }),
    common.indexation(site),
    ...common.basis(site),
  ];
}
