import type { Site } from "../../lib/site.ts";
import type { Prebuilt } from "../../lib/use-answer.ts";
import type { QuoteAnswer } from "../quote/index.ts";
import type { Options } from "./options.ts";

/** Every visit downloads the example, so it goes without its other tables and its years of saving. No event may carry it. */
export function lightened(example: Prebuilt<QuoteAnswer> | undefined): Prebuilt<QuoteAnswer> | undefined {
  const main = example?.answer.main;
  if (!example || main?.view !== "today") return example;
  const answer = { ...main.answer, results: [{ ...main.answer.results[0], saving: [] }] };
  return { ...example, answer: { ...example.answer, main: { ...main, answer } } };
}

/** The prebuilt example is in the site's first language, and cannot draw the fund's chart. */
export function suits({ lang, data }: Site, chart: Options["chart"]): boolean {
  return lang === data.languages[0] && chart !== "fund";
}
