import { DEATHS_OF_MEN, UNIFORM_YEARS } from "../../../lib/published-data.ts";
import type { Site } from "../../../lib/site.ts";
import type { FormTexts, Question } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { column, numberColumn } from "../../../ui/form/rows/columns.ts";
import { rowsQuestion } from "../../../ui/form/rows/pasted-rows.ts";
import { readCount, readPlainNumber } from "../../../ui/form/typed-values.ts";

/** Asks how likely death is within the term, and how many lives to simulate, whenever `applies` holds. */
export function lifetimeQuestions(site: Site, applies: (typed: FormTexts) => boolean): Question[] {
  const { t } = site;
  const models = {
    table: t("The mortality tables", "Las tablas de mortalidad"),
    uniform: t("Uniform lifetime", "Vida uniforme"),
    deaths: t("Death counts by age", "Defunciones por edad"),
    given: t("A given probability", "Una probabilidad dada"),
  };
  const under = (model: keyof typeof models): Partial<Question> => ({
    half: false,
    perPlan: false,
    shown: (typed) => applies(typed) && typed.model === model,
  });
  const age = (cell: string): number => readPlainNumber(cell, site);
  return [
    ask.choice("model", t("Lifetime model of the option", "Modelo de vida de la opción"), models, {
      control: "select",
      initial: "table",
      formOnly: true,
      shown: applies,
    }),
    ask.years(site, "maxYears", t("Longest remaining life", "Vida restante máxima"), {
      ...under("uniform"),
      initial: UNIFORM_YEARS,
    }),
    rowsQuestion(
      site,
      "deaths",
      t("Deaths", "Defunciones"),
      {
        hint: t(
          "One band a line: from; to, excluded; deaths. The example is Argentine men in 2017 (DEIS).",
          "Un tramo por línea: desde; hasta, sin incluir; defunciones. El ejemplo es el de los varones argentinos en 2017 (DEIS).",
        ),
        columns: [
          column("from", t("From", "Desde"), age, site.plain),
          column("to", t("To", "Hasta"), age, site.plain),
          numberColumn("count", t("Deaths", "Defunciones"), (cell) => readCount(cell, site), site.plain),
        ],
      },
      {
        ...under("deaths"),
        example: DEATHS_OF_MEN.map(({ from, to, count }) => `${from}; ${to}; ${count}`).join("\n"),
      },
    ),
    ask.percent(site, "probability", t("Chance of dying in the term", "Probabilidad de fallecer en el plazo"), {
      ...under("given"),
      example: "5%",
    }),
    ask.count(site, "paths", t("Lives to simulate", "Vidas a simular"), {
      optional: true,
      shown: applies,
      hint: t("Beside the exact value. Up to a million.", "Junto al valor exacto. Hasta un millón."),
    }),
  ];
}
