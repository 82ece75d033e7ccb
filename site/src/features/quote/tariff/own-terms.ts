import { fractionOf } from "#engine";
import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";

/** Names the terms of a request, or of a link, that are not the plan's. */
export function otherTerms({ interest, indexation, table }: Input, site: Site): string[] {
  const { t, plan, percent } = site;
  const rate = fractionOf(interest ?? plan.interest);
  const rise = fractionOf(indexation);
  const [first] = String(table ?? plan.defaultTables.annuity).split(",");
  const terms = [
    rate !== plan.interest && t(`an interest of ${percent(rate)}`, `un interés del ${percent(rate)}`),
    rise !== 0 && t(`an indexation of ${percent(rise)}`, `una indexación del ${percent(rise)}`),
    first !== plan.defaultTables.annuity[0] &&
      t(`the ${site.tableName(first)} table`, `la tabla ${site.tableName(first)}`),
  ];
  return terms.filter((term) => term !== false);
}

/** Warns that a figure is not the insurer's. The warning goes wherever the figure does: on paper, and in a message. */
export function notOurQuote(input: Input, site: Site): string[] {
  const terms = otherTerms(input, site).join("; ");
  const { name } = site.plan.brand;
  if (!terms) return [];
  return [
    site.t(
      `This is not a quote from ${name}. It uses terms that are not the plan's: ${terms}.`,
      `Esta no es una cotización de ${name}. Usa condiciones que no son las del plan: ${terms}.`,
    ),
  ];
}
