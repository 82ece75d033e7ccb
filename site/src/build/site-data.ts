import { chargedShare, text } from "#engine";
import { engine } from "./engine.ts";

/** The plans and the catalogue, without any rates, as each page carries them to its script. */
export const siteData = {
  plans: engine.plans.map((plan) => ({ ...plan, chargedShare: chargedShare(plan) })),
  tables: [...engine.tables.values()].map(({ id, name, plainName, purpose, description, source }) => {
    const note = text(`${description.en} ${source.en}`, `${description.es} ${source.es}`);
    return { id, name, plainName, purpose, note: purpose === "population" ? note : undefined };
  }),
};
