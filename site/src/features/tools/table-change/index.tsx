import { text } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { riseInWords } from "../../../lib/words.ts";
import { defineTool, type Headline, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import * as common from "../../../ui/form/common-questions.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { forAnySex, technicalAnnuityQuestions } from "../technical-questions.ts";
import { ChangeDetails } from "./ChangeDetails.tsx";
import { askChange, type Change } from "./change.ts";

function headline({ input, results: [from, to] }: Change, site: Site): Headline {
  const { t, money } = site;
  const cost = Number(to.reserve) - Number(from.reserve);
  const [before, after] = [from, to].map(
    ({ reserve, table }) => `${money(reserve)} ${t("under", "con")} ${site.tableName(table)}`,
  );
  const share = Number(from.reserve) > 0 ? ` (${site.percent(Math.abs(cost) / Number(from.reserve), 1)})` : "";
  const sentence =
    from.table === to.table
      ? t(
          `The reserve is ${before}. Both tables are the same one.`,
          `La reserva es de ${before}. Las dos tablas son la misma.`,
        )
      : t(
          `The reserve goes from ${before} to ${after}. The income does not change, so the difference${share} is the insurer's.`,
          `La reserva pasa de ${before} a ${after}. La renta no cambia, así que la diferencia${share} corre por cuenta de la aseguradora.`,
        );
  return {
    label:
      cost < 0
        ? t("Changing table today frees", "Cambiar de tabla hoy libera")
        : t("Changing table today costs", "Cambiar de tabla hoy cuesta"),
    figure: money(Math.abs(cost)),
    sentence: sentence + riseInWords(site, input),
  };
}

function tool(site: Site): Tool {
  const { t, plan, data } = site;
  const names = Object.fromEntries(data.tables.map(({ id }) => [id, site.tableName(id)]));
  const [own] = plan.tables.compared;
  const others = data.tables.filter(({ id }) => id !== own);
  // The example moves to a generational table, so that it also shows what improving mortality costs.
  const example = others.filter(({ isGenerational }) => isGenerational).pop() ?? others[0];
  const select = { control: "select", formOnly: true } as const;
  return defineTool(site, {
    questions: [
      ask.amount(site, "income", t("Each payment", "Importe de cada pago"), { example: plan.exampleAmounts.income }),
      ...common.person(forAnySex(site), 65, t("Age at the start", "Edad al inicio")),
      ask.years(site, "elapsedYears", t("Years passed", "Transcurridos"), { initial: 0 }),
      ask.choice("from", t("Today's table", "Tabla actual"), names, { ...select, initial: own }),
      ask.choice("to", t("New table", "Tabla nueva"), names, { ...select, initial: example?.id ?? own }),
      ...technicalAnnuityQuestions(site).filter(({ name }) => name !== "table"),
    ],
    ask: (call, input, { from, to }) => askChange(call, input, [String(from), String(to)], site),
    filledFrom: { table: "to" },
    headline: (change) => headline(change, site),
    details: (change) => <ChangeDetails {...{ site, change }} />,
  });
}

export default {
  audience: "professionals",
  slug: text("table-change", "cambio-de-tabla"),
  title: text("The cost of changing table", "El costo de cambiar de tabla"),
  summary: text(
    "One annuity's reserve through the years under each table, and what moving to another would cost the insurer.",
    "La reserva de una renta a lo largo de los años con cada tabla, y cuánto le costaría a la aseguradora pasar a otra.",
  ),
  calculations: ["annuityReserve"],
  tool,
} satisfies ToolPage;
