import { percentText, text, usualRetirementAge } from "#engine";
import { canRetireNow, exampleAge } from "../../../lib/ages.ts";
import { exampleSex } from "../../../lib/sexes.ts";
import type { Site } from "../../../lib/site.ts";
import { defineTool, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import * as common from "../../../ui/form/common-questions.ts";
import { retiringAt } from "../../../ui/form/fixes.ts";
import type { FormTexts, Question } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { askFutures, type Futures, floorInWords, futuresDetails, futuresHeadline } from "./futures.tsx";
import {
  askRetiringNow,
  hasReachedRetirement,
  type RetiringNow,
  retiringNowDetails,
  retiringNowHeadline,
} from "./retiring-now.tsx";
import { returnQuestions } from "./return-questions.ts";

const YEARS_OF_THE_EXAMPLE = 30;

function questions(site: Site): Question[] {
  const { t, plan, percent } = site;
  const floors = { true: t("With the guarantee", "Con la garantía"), false: t("Without it", "Sin la garantía") };
  const floor = floorInWords(site);
  const { saver } = plan.transferShares;
  const sources = {
    [percentText(saver)]: t(
      `The insurer's: you get ${percent(saver)} of it`,
      `El de la aseguradora: te llega el ${percent(saver)}`,
    ),
    "100%": t("The one credited to you", "El que te acreditan a vos"),
  };
  const usual = usualRetirementAge(plan, exampleSex(plan, "male"));
  const person = [
    ...common.person(site, exampleAge(plan, usual, YEARS_OF_THE_EXAMPLE)),
    common.retirementAge(site, "male"),
  ];
  const isNow = (typed: FormTexts): boolean => hasReachedRetirement(person, typed);
  const whileSaving = (question: Question): Question => ({
    ...question,
    shown: (typed) => !isNow(typed) && (question.shown?.(typed) ?? true),
  });
  const premium = t("Monthly saving, in today's money", "Ahorro por mes, en dinero de hoy");
  const [inflation, realReturn] = common.assumptions(site, { half: false });
  const asTheyAre = t(
    "Give the returns above as they are, without taking it out.",
    "Ingresá los rendimientos de arriba tal cual, sin descontarla.",
  );
  const forSavers = [
    ask.choice("transferShare", t("Which return will you give?", "¿Qué rendimiento vas a ingresar?"), sources, {
      control: "select",
      initial: "100%",
      perPlan: true,
    }),
    ...returnQuestions(site),
    { ...inflation, hint: asTheyAre },
    ask.choice(
      "floorReturns",
      t(`Guaranteed minimum of ${floor} a year`, `Mínimo garantizado del ${floor} anual`),
      floors,
      {
        initial: "true",
        hint: t("The minimum is before inflation.", "El mínimo no descuenta la inflación."),
      },
    ),
    common.savings(site),
    common.policyYears(site),
  ];
  const forRetiring = [
    ask.amount(site, "savings", t("Fund saved", "Fondo acumulado"), {
      hint: t(
        "You have reached your retirement age. To go on saving, raise that age.",
        "Ya tenés tu edad de retiro. Si vas a seguir aportando, subí esa edad.",
      ),
    }),
    inflation,
    realReturn,
  ];
  return [
    whileSaving(common.mainAmount(site, "monthlyPremium", premium, plan.exampleAmounts.monthlyPremium)),
    ...person,
    ...forSavers.map(whileSaving),
    ...forRetiring.map((question) => ({ ...question, shown: isNow })),
    common.saversTables(site),
  ];
}

function tool(site: Site): Tool {
  return defineTool<Futures | RetiringNow>(site, {
    questions: questions(site),
    ask: (call, input) => ("monthlyPremium" in input ? askFutures(call, input) : askRetiringNow(call, input)),
    fixes(refused, { sex, age, retirementAge, savings }) {
      if (!refused.retirementAge && !refused.age) return [];
      const today = Number(age);
      const wanted = Number(retirementAge);
      const changes = { retirementAge: site.plain(today) };
      const now =
        savings && canRetireNow(site.plan, today) ? [{ label: site.t("Retire now", "Retirarme ahora"), changes }] : [];
      return [...retiringAt({ age: today, sex }, site, wanted > today ? wanted : undefined), ...now];
    },
    headline: (answer) => ("asQuote" in answer ? retiringNowHeadline(answer, site) : futuresHeadline(answer, site)),
    details: (answer, isExample) =>
      "asQuote" in answer ? retiringNowDetails(answer, site) : futuresDetails(answer, isExample, site),
  });
}

export default {
  audience: "savers",
  slug: text("projection", "proyeccion"),
  title: text("What if returns vary?", "¿Y si el rendimiento cambia?"),
  summary: text(
    "A thousand possible futures for your savings, and the range of income they give in today's money.",
    "Mil futuros posibles para tu ahorro, y el rango de rentas que dan en dinero de hoy.",
  ),
  calculations: ["projection", "returnFit", "illustration"],
  tool,
} satisfies ToolPage;
