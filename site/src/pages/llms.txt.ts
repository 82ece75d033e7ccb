import { attempt, InputError } from "#engine";
import { ADVICE } from "../../../worker/http/openapi/mcp-tools.ts";
import { brand } from "../build/brand.ts";
import { engine } from "../build/engine.ts";
import { navigationAt } from "../features/index.ts";
import { languagesOf } from "../ui/layout/page.ts";

/** A guide for assistants, in the layout of llmstxt.org. It links only to the pages that the insurer keeps, and to the examples that its plan can price. */
export function GET(): Response {
  const { name, siteUrl } = engine.plans[0].brand;
  const { menu, aside, footer } = navigationAt();
  const pages = [...menu, ...aside, ...footer].flatMap((page) =>
    languagesOf(page).map(
      (lang) => `- [${page.name[lang]}](${siteUrl}${page.path[lang]}): in ${lang === "es" ? "Spanish" : "English"}`,
    ),
  );
  const plans = engine.plans.map(({ id, currency }) => `\`${id}\` (${currency})`).join(", ");
  const calculations = [...engine.routes.values()];
  const posted = calculations.filter(({ example }) => Object.values(example).some(Array.isArray));
  const linked = calculations.flatMap((calculation) => {
    const query = new URLSearchParams(calculation.example as Record<string, string>);
    const isAnswered = !(attempt(() => calculation.prepare(calculation.example).run()) instanceof InputError);
    const link = `- [${calculation.name}](${siteUrl}/v1/${calculation.name}?${query}): ${calculation.summary}`;
    return isAnswered && !posted.includes(calculation) ? link : [];
  });
  const sections = [
    `# ${name}`,
    `> Retirement-annuity quotes (seguro de retiro, renta vitalicia): what a saver would get, what she must pay, and whether an offer is fair. Ask the API for a figure, and never work one out yourself.`,
    `The plans are ${plans}; the first is the default.${brand.languages.includes("es") ? " The site is in Spanish first." : ""}`,
    ADVICE.map((line) => `- ${line}`).join("\n"),
    `An MCP server offers the calculations as read-only tools. Send it a POST at \`${siteUrl}/v1/mcp\`; it needs no key.`,
    `Each calculation is a POST of JSON to \`/v1/NAME\`. These take lists, and so only a POST: ${posted.map(({ name, summary }) => `\`${name}\` (${summary})`).join("; ")}. The links below are examples of the others, as a GET.`,
    "## API",
    [
      `- [OpenAPI document](${siteUrl}/v1/openapi.json): every route and field, with its unit and limits`,
      `- [Plans](${siteUrl}/v1/plans): the rates, charges and assumptions in force`,
    ].join("\n"),
    "## Calculations",
    linked.join("\n"),
    "## Pages",
    pages.join("\n"),
  ];
  return new Response(`${sections.join("\n\n")}\n`, { headers: { "content-type": "text/plain; charset=utf-8" } });
}
