import { messageFor } from "../home/contact.ts";
import { routeName } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import type { WidgetAnswer } from "./ask.ts";

/** What the host is told of a quote. docs/widget.md promises each of these. */
export function detailOf(answered: WidgetAnswer, site: Site): object {
  const { contract, main } = answered;
  const { summary, link } = messageFor(answered, location.origin, site);
  return { route: routeName(contract.route), ...contract.answer, illustration: main.answer, summary, link };
}
