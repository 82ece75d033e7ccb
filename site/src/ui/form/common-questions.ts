import { MOST_TABLES, type Plan, percentText, retirementAgesOfSaver, type Sex, usualRetirementAge } from "#engine";
import { ageOf } from "../../lib/ages.ts";
import type { Input } from "../../lib/api.ts";
import { exampleSex } from "../../lib/sexes.ts";
import type { Site } from "../../lib/site.ts";
import type { Question } from "./question.ts";
import * as ask from "./question-kinds.ts";
import { agesAround, amountsAround } from "./Slider.tsx";
import { Unreadable } from "./typed-values.ts";

/** With only one plan on offer the question is hidden, but the plan is still sent. */
export function plan({ lang, data }: Site, offered: readonly Plan[] = data.plans): Question {
  const names = Object.fromEntries(offered.map(({ id, name }) => [id, name[lang]]));
  const control = offered.length === 1 ? "hidden" : offered.length > 3 ? "select" : "radios";
  return ask.choice("plan", "Plan", names, { control, initial: offered[0].id });
}

/**
 * Offers the sexes that the plan sells. Another may come from a link, a widget's host or the last plan.
 * A plan that has only unisex rates prices it on them, and any other plan asks again.
 */
export function sex(site: Site, more: Partial<Question> = {}): Question {
  const { t, plan } = site;
  const labels = { female: t("Woman", "Mujer"), male: t("Man", "Hombre"), unisex: "X" };
  const label = t("Sex on the ID", "Sexo en el documento");
  const question = ask.choice("sex", label, labels, { example: exampleSex(plan, "male"), ...more });
  const options = question.options?.filter(({ value }) => plan.sexes.includes(value as Sex));
  const whom = { female: t("women", "mujeres"), male: t("men", "hombres"), unisex: "X" };
  const sold = plan.sexes.map((each) => whom[each]).join(t(" or ", " o "));
  const words = `${question.label}: ${t("this plan is only for", "este plan es solo para")} ${sold}.`;
  const shared = t("one rate for women and men alike", "una misma tarifa para mujeres y hombres");
  const [first, second] = plan.sexes;
  const isAllUnisex = first === "unisex";
  return {
    ...question,
    options,
    control: isAllUnisex ? "hidden" : "radios",
    sole: second ? undefined : { value: first, words },
    read(typed: string): { value: string; understood?: string } {
      if (isAllUnisex) return { value: first };
      if (plan.sexes.includes(typed as Sex)) return { value: typed, understood: typed === "unisex" ? shared : "" };
      throw new Unreadable(words);
    },
  };
}

export function person(site: Site, exampleAge: number, ageLabel: string = site.t("Age", "Edad")): Question[] {
  return [sex(site), ask.age(site, "age", ageLabel, { example: exampleAge })];
}

/** Until a sex is chosen, the default is that of the example's sex. */
export function retirementAge(site: Site, ofExample: Sex, more: Partial<Question> = {}): Question {
  const usual = (sex: unknown): number => usualRetirementAge(site.plan, sex || exampleSex(site.plan, ofExample));
  const stops = (values: Input): number[] => {
    const age = ageOf(values, site) || 0;
    return agesAround(usual(values.sex), age, retirementAgesOfSaver(site.plan, age));
  };
  return ask.age(site, "retirementAge", site.t("Retirement age", "Edad de retiro"), {
    initial: usual(undefined),
    initialFor: ({ sex }) => usual(sex),
    slider: { stops, write: site.age },
    ...more,
  });
}

/** A saver's main amount has an example, and a slider around it that starts at the least that the plan takes. */
export function mainAmount(site: Site, name: string, label: string, example: number): Question {
  const { minimumPremiums, charges, chargedShares } = site.plan;
  const overTheFee = charges.monthlyFee / (1 - chargedShares[0].charge) + 0.01;
  const least = {
    monthlyPremium: Math.max(minimumPremiums.monthly, overTheFee),
    singlePremium: minimumPremiums.single,
  }[name];
  return ask.amount(site, name, label, {
    example,
    slider: { stops: () => amountsAround(example, least), write: site.wholeMoney },
  });
}

/** The plan's assumptions, from which today's money is worked out. */
export function assumptions(site: Site, more: Partial<Question> = { folded: true }): Question[] {
  const { t, plan } = site;
  return [
    ask.rate(site, "inflation", t("Yearly inflation", "Inflación anual"), {
      initial: percentText(plan.assumptions.inflation),
      hint: t("On average, over all the years ahead.", "En promedio, en todos los años que vienen."),
      ...more,
    }),
    ask.rate(site, "realReturn", t("Return above inflation", "Rendimiento sobre la inflación"), {
      initial: percentText(plan.assumptions.realReturn),
      hint: t("What you are credited. 0 just keeps up.", "Lo que te acreditan. Con 0, le empata."),
      ...more,
    }),
  ];
}

export function savings(site: Site, more: Partial<Question> = {}): Question {
  const label = site.t("Already saved in the plan", "Ya ahorrado en el plan");
  return ask.amount(site, "savings", label, { folded: true, optional: true, ...more });
}

/** The plan's charges fall as a policy ages, so savings that are already in one go on from its own years. */
export function policyYears(site: Site, more: Partial<Question> = {}): Question {
  return ask.years(site, "policyYears", site.t("Years that policy has run", "Años que lleva esa póliza"), {
    folded: true,
    optional: true,
    half: false,
    perPlan: true,
    keypad: "decimal",
    shown: (typed) => Boolean(typed.savings),
    hint: site.t("If you leave it empty, it counts as new.", "Si lo dejás vacío, la contamos como nueva."),
    ...more,
  });
}

export function step(site: Site, more: Partial<Question> = {}): Question {
  return ask.rate(site, "escalation", site.t("Set yearly rise of the income", "Suba fija de la renta por año"), {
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

export const withPartner: Partial<Question> = { folded: true, shown: (typed) => Boolean(typed.partner) };

/** What an annuity promises besides its income. */
export function terms(site: Site): Record<"guaranteeYears" | "termYears" | "cashRefund", Question> {
  const { t } = site;
  return {
    guaranteeYears: ask.years(site, "guaranteeYears", t("Guaranteed years", "Años garantizados"), {
      folded: true,
      optional: true,
      hint: t("If you die sooner, your heirs are paid.", "Si fallecés antes, cobran tus herederos."),
    }),
    termYears: ask.years(site, "termYears", t("Paid for at most", "Cobrar solo por"), {
      folded: true,
      optional: true,
      hint: t("Leave empty to be paid for life.", "Dejalo vacío para cobrar de por vida."),
    }),
    cashRefund: ask.check(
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

export function partner(site: Site, more: Partial<Question> = withPartner): Question[] {
  const { t } = site;
  return [
    sex(site, {
      ...more,
      name: "survivorSex",
      label: t("Partner's sex", "Sexo de tu pareja"),
      example: undefined,
    }),
    ask.age(site, "survivorAge", t("Partner's age", "Edad de tu pareja"), more),
  ];
}

export function annuityForm(site: Site): Question[] {
  const { t } = site;
  const { guaranteeYears, termYears, cashRefund } = terms(site);
  return [
    guaranteeYears,
    termYears,
    step(site),
    cashRefund,
    ask.check("partner", t("My partner goes on being paid after I die", "Que mi pareja siga cobrando si fallezco"), {
      folded: true,
      formOnly: true,
    }),
    ...partner(site),
    ask.percent(site, "survivorShare", t("Share they get", "Parte que cobra"), {
      ...withPartner,
      initial: "70%",
      perPlan: false,
    }),
  ];
}

export function interest(site: Site, more: Partial<Question> = {}): Question {
  const label = site.t("Yearly interest", "Interés anual");
  const hint = site.t(
    `The plan's is ${site.percent(site.plan.interest)}.`,
    `El del plan es ${site.percent(site.plan.interest)}.`,
  );
  return ask.rate(site, "interest", label, {
    folded: true,
    initial: percentText(site.plan.interest),
    hint,
    ...more,
  });
}

export function indexation(site: Site): Question {
  return ask.rate(site, "indexation", site.t("Yearly indexation", "Indexación anual"), {
    folded: true,
    optional: true,
    hint: site.t(
      "This is not inflation. Fill it in only if every amount goes up month by month, from today.",
      "No es la inflación. Completala solo si todos los importes suben mes a mes, desde hoy.",
    ),
  });
}

function scaleQuestion(site: Site): Question {
  return ask.percent(
    site,
    "mortalityScale",
    site.t("Share of the table's mortality", "Mortalidad respecto de la tabla"),
    { folded: true, initial: "100%", perPlan: false },
  );
}

/** The plan's own tables come first, since the first one ticked gives the headline figure. */
export function tables(
  site: Site,
  defaults: readonly string[] = site.plan.defaultTables.annuity,
  allowed: readonly string[] = site.data.tables.map(({ id }) => id),
  listed: readonly string[] = allowed,
): Question {
  const ids = new Set([...defaults, ...listed, ...allowed]);
  const tooMany = site.t(`Tick ${MOST_TABLES} tables at most.`, `Marcá ${MOST_TABLES} tablas como máximo.`);
  return {
    name: "table",
    label: site.t("Mortality tables", "Tablas de mortalidad"),
    control: "checkboxes",
    folded: true,
    initial: defaults.join(","),
    options: [...ids].map((id) => ({
      value: id,
      label: site.tableName(id),
      tone: site.tone(id),
      isUnlisted: !listed.includes(id),
    })),
    read(typed) {
      if (typed.split(",").length > MOST_TABLES) throw new Unreadable(tooMany);
      return { value: typed };
    },
  };
}

/** A fixed tariff is not the saver's to change. Its question is then hidden, and any text in it reads as the plan's own. */
export function ofTariff({ plan }: Site, question: Question): Question {
  if (!plan.fixedTariff) return question;
  return { ...question, control: "hidden", folded: false, optional: true, read: () => ({ value: question.initial }) };
}

/** The tables that the plan lets a saver choose among. */
export function saversTables(site: Site): Question {
  return ofTariff(site, comparedTables(site));
}

/** Lists the tables that savers compare. A link may still bring another that the plan allows. */
export function comparedTables(site: Site): Question {
  const { ticked, allowed, compared } = site.plan.tables;
  return tables(site, ticked, allowed, compared);
}

export function basis(site: Site, defaults?: readonly string[]): Question[] {
  return [interest(site), scaleQuestion(site), tables(site, defaults)];
}
