import { MOST_TABLES } from "#engine";
import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import type { Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";
import { Unreadable } from "../../ui/form/typed-values.ts";
import { EXAMPLE } from "./example.ts";

const MOST_OTHERS = MOST_TABLES - 1;

/** The plan's own table gives the headline, so it is always valued and has no box to untick. */
function otherTables(site: Site): Question[] {
  const { t, plan, data } = site;
  const [own, ...compared] = plan.tables.compared;
  const others = data.tables.map(({ id }) => id).filter((id) => id !== own);
  if (others.length === 0) return [];
  const question: Question = {
    ...common.tables(site, compared.slice(0, MOST_OTHERS), others),
    label: t(`Compare ${site.tableName(own)} with`, `Comparar ${site.tableName(own)} con`),
    optional: true,
    perPlan: true,
    read(typed: string): { value: string } {
      if (typed.split(",").length <= MOST_OTHERS) return { value: typed };
      throw new Unreadable(t(`Tick ${MOST_OTHERS} tables at most.`, `Marcá ${MOST_OTHERS} tablas como máximo.`));
    },
  };
  return [question];
}

export function bookQuestions(site: Site): Question[] {
  const { t } = site;
  return [
    ask.date(site, "valuationDate", t("Valuation date", "Fecha de valuación"), {
      example: EXAMPLE.valuationDate,
      hint: t("Day, month and year.", "Día, mes y año."),
    }),
    ask.date(site, "experienceFrom", t("Compare deaths since", "Comparar fallecimientos desde"), {
      example: EXAMPLE.experienceFrom,
      optional: true,
      hint: t(
        "Optional. The file must include everyone who has died since that day.",
        "Es opcional. El archivo tiene que incluir a todos los fallecidos desde ese día.",
      ),
    }),
    common.interest(site, { folded: false, half: false }),
    ...common
      .basis(site)
      .filter(({ name }) => name === "mortalityScale")
      .map((scale) => ({ ...scale, half: false })),
    ...otherTables(site),
  ];
}
