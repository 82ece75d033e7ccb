import built from "../../../tables/generated/columns.json" with { type: "json" };
import { allCalculations, createEngine, type Engine, type EngineData, type Language, text } from "../../../worker/engine/index.ts";
import { type Site, siteIn } from "./site.ts";

/** For build time only: it holds every table's columns. */
export const engine: Engine = createEngine(built as unknown as EngineData, allCalculations);

const sites: Partial<Record<Language, Site>> = {};

/** One for each language, since hundreds of pages share its number formats. */
export function builtSite(lang: Language): Site {
  sites[lang] ??= siteFor(lang);
  return sites[lang];
}

function siteFor(lang: Language): Site {
  return siteIn(lang, {
    plans: engine.plans,
    tables: [...engine.tables.values()].map(({ id, name, plainName, purpose, description, source }) => ({
      id,
      name,
      plainName,
      purpose,
      note:
        purpose === "population" ? text(`${description.en} ${source.en}`, `${description.es} ${source.es}`) : undefined,
    })),
  });
}
