import {
  type AnswerOf,
  type CatalogueTable,
  chargedShares,
  fitInWords,
  isGenerational,
  type Plan,
  shownTables,
  type Text,
  text,
} from "#engine";
import { brand, brandColour } from "./brand.ts";
import { engine } from "./engine.ts";

function tablesOfSavers(plan: Plan): Record<"compared" | "ticked" | "allowed", readonly string[]> {
  const [own, ...others] = shownTables(plan, engine.tables.values());
  const isApart = (id: string): number => Number(engine.tables.get(id)?.purpose !== "annuity");
  const shown = [own, ...others];
  return {
    compared: [own, ...others.sort((one, other) => isApart(one) - isApart(other))],
    ticked: plan.comparisonTables ? shown : plan.defaultTables.annuity,
    allowed: plan.comparisonTables || plan.fixedTariff ? shown : [...new Set([own, ...engine.tables.keys()])],
  };
}

/** Says what a table is and whose data it uses, where its figure could otherwise mislead. */
function noteOn({ purpose, description, source, fit }: CatalogueTable): Text | undefined {
  const credit = fit ? fitInWords(fit) : purpose === "population" && source;
  return credit ? text(`${description.en} ${credit.en}`, `${description.es} ${credit.es}`) : undefined;
}

type PastYears = Omit<AnswerOf<"trackRecord">["result"], "years" | "warnings"> & { from: number; to: number };

function pastYearsOf({ id, exampleAmounts: { monthlyPremium } }: Plan): PastYears {
  const { result } = engine.calculations.trackRecord.prepare({ plan: id, monthlyPremium }).run();
  const { years, warnings, ...figures } = result;
  return { from: years[0].year, to: years[years.length - 1].year, ...figures };
}

/** The plans and the catalogue, without any rates, as each page carries them to its script. */
export const siteData = {
  plans: engine.plans.map(({ history, ...plan }) => ({
    ...plan,
    pastYears: history && pastYearsOf(plan),
    chargedShares: chargedShares(plan),
    tables: tablesOfSavers(plan),
  })),
  languages: brand.languages,
  hidden: brand.hide,
  heading: brand.heading,
  logo: brand.logo && {
    src: brand.logo.url,
    width: Math.round(brand.logo.width),
    height: Math.round(brand.logo.height),
  },
  colour: brandColour,
  hasAnalytics: brand.analytics !== undefined,
  sourceParameters: brand.sourceParameters,
  tariff: engine.tariff,
  tables: [...engine.tables.values()].map((table) => {
    const { id, name, plainName, purpose } = table;
    return { id, name, plainName, purpose, isGenerational: isGenerational(table) || undefined, note: noteOn(table) };
  }),
};
