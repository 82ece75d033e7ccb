import type { JSX } from "preact";
import { text } from "../../../worker/engine/index.ts";
import { Chart } from "../charts/Chart.tsx";
import { barsByTable } from "../charts/chart-spec.ts";
import {
  annuityFormQuestions,
  interestQuestion,
  personQuestions,
  stepQuestion,
  tablesQuestion,
} from "../form/common-questions.ts";
import { amountQuestion, choiceQuestion, percentText, rateQuestion, yearsQuestion } from "../form/question-kinds.ts";
import { defineTool, type Tool, type ToolPage } from "../form/tool.ts";
import { differenceInWords } from "../lib/formats.ts";
import type { Site } from "../lib/site.ts";
import { TableCards } from "../results/TableCards.tsx";
import { Working } from "../results/Working.tsx";
import { type Checked, impliedRate, inflationWarning, offerHeadline, type Rise } from "../verdicts/offer.ts";

function tool(site: Site): Tool {
  const { t } = site;
  const rises: Record<Rise, string> = {
    never: t("No, or it is not promised", "No, o no lo promete"),
    set: t("Yes, by a set percentage", "Sí, un porcentaje fijo"),
    prices: t("Yes, with inflation", "Sí, con la inflación"),
  };
  // The example offers about a tenth less than is fair at 65.
  const { fund } = site.plan.exampleAmounts;
  return defineTool(site, {
    questions: [
      amountQuestion(site, "fund", t("Fund they ask for", "Fondo que te piden"), { example: fund }),
      amountQuestion(site, "income", t("Monthly income they offer", "Renta mensual que te ofrecen"), {
        example: Math.round((fund * (0.042 + 0.7 * site.plan.interest)) / 12),
      }),
      choiceQuestion(
        "rise",
        t("Does the contract raise that income each year?", "¿El contrato sube esa renta cada año?"),
        rises,
        { initial: "never", local: true },
      ),
      stepQuestion(site, {
        shown: ({ rise }) => rise === "set",
        folded: false,
        optional: false,
        hint: t("The one written in the contract, not inflation.", "La que figura en el contrato, no la inflación."),
      }),
      interestQuestion(site, {
        shown: ({ rise }) => rise === "set",
        folded: false,
        half: false,
        hint: t(
          "What your fund could earn elsewhere, inflation included. A large rise goes with a large interest.",
          "Lo que tu fondo ganaría en otro lado, inflación incluida. Una suba grande va con un interés grande.",
        ),
      }),
      rateQuestion(site, "realInterest", t("Yearly interest above inflation", "Interés anual sobre la inflación"), {
        shown: ({ rise }) => rise === "prices",
        initial: percentText(site.plan.assumptions.realReturn),
        half: false,
        hint: t(
          "What your fund could earn elsewhere. 0 just keeps up.",
          "Lo que tu fondo ganaría en otro lado. Con 0, le empata.",
        ),
      }),
      ...personQuestions(site, 65),
      yearsQuestion(site, "deferYears", t("Payments start in", "Empezás a cobrar en"), {
        folded: true,
        optional: true,
        half: false,
      }),
      ...annuityFormQuestions(site).filter(({ name }) => name !== "escalation"),
      interestQuestion(site, { shown: ({ rise }) => rise === "never" }),
      tablesQuestion(site),
    ],
    ask: async (call, { realInterest, ...input }, { rise }) => ({
      ...(await call("offerCheck", { interest: realInterest, ...input })),
      rise: rise as Rise,
    }),
    headline: (checked) => offerHeadline(checked, site),
    details: (checked) => <Details site={site} checked={checked} />,
  });
}

function Details({ site, checked }: { site: Site; checked: Checked }): JSX.Element {
  const { t, money, percent } = site;
  const { input, results } = checked;
  const warning = inflationWarning(checked, site);
  return (
    <>
      {warning && <p class="warning">{warning}</p>}
      <Chart
        site={site}
        spec={{
          kind: "bars",
          unit: "money",
          title: t("The offer against the fair income", "La oferta frente a la renta justa"),
          bars: [
            { name: t("The offer", "La oferta"), tone: "tone-own", value: input.income },
            ...barsByTable(site, results, (result) => result.fairIncome),
          ],
        }}
      />
      <TableCards
        site={site}
        title={t("Fair income under each table", "Renta justa según cada tabla")}
        results={results}
        card={(result) => ({
          figure: money(result.fairIncome),
          difference: `${t("Offer", "Oferta")}: ${differenceInWords(String(input.income), result.fairIncome, site)}`,
          facts: [
            [
              t("Value for each 100 handed over", "Valor por cada 100 que entregás"),
              site.number(100 * result.moneysWorth, 1),
            ],
            [
              checked.rise === "prices"
                ? t("Yearly rate above inflation", "Tasa anual sobre la inflación")
                : t("Yearly rate the offer pays", "Tasa anual que paga la oferta"),
              impliedRate(result, site),
            ],
            [
              t("Fund recovered at", "Recuperás el fondo a los"),
              result.breakEvenAge === null
                ? t("Never: payments end first", "Nunca: los pagos terminan antes")
                : site.age(result.breakEvenAge),
            ],
            [t("Chance of living to then", "Probabilidad de llegar"), percent(result.breakEvenProbability, 0)],
          ],
        })}
      />
      <Working site={site} route="offerCheck" input={input} />
    </>
  );
}

export default {
  audience: "savers",
  slug: text("fair-offer", "oferta-justa"),
  title: text("Is this offer fair?", "¿Es justa esta oferta?"),
  summary: text(
    "Compare an insurer's offer with what your fund is worth, and see when you would get it back.",
    "Compará la oferta de una aseguradora con lo que vale tu fondo, y mirá cuándo lo recuperarías.",
  ),
  tool,
} satisfies ToolPage;
