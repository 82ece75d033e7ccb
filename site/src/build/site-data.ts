import { chargedShares, type Plan, shownTables, text } from "#engine";
import { brand, brandColour } from "./brand.ts";
import { engine } from "./engine.ts";

function tablesOfSavers(plan: Plan): Record<"besideTheFigure" | "ticked" | "onOffer", readonly string[]> {
  const shown = shownTables(plan, engine.tables.values());
  const all = [...new Set([...plan.defaultTables.annuity, ...engine.tables.keys()])];
  return {
    besideTheFigure: shown,
    ticked: plan.comparisonTables ? shown : plan.defaultTables.annuity,
    onOffer: plan.comparisonTables || plan.fixedTariff ? shown : all,
  };
}

/** The plans and the catalogue, without any rates, as each page carries them to its script. */
export const siteData = {
  plans: engine.plans.map(({ history, ...plan }) => ({
    ...plan,
    hasHistory: history !== undefined,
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
  tables: [...engine.tables.values()].map(({ id, name, plainName, purpose, description, source }) => {
    const note = text(`${description.en} ${source.en}`, `${description.es} ${source.es}`);
    return { id, name, plainName, purpose, note: purpose === "population" ? note : undefined };
  }),
};
