import { text } from "#engine";
import { OFFERS_SLUG } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";
import { defineTool, type Tool, type ToolPage } from "../../ui/calculator/tool.ts";
import { textsFromLink } from "./link.ts";
import { caseInWords, OfferDetails } from "./OfferDetails.tsx";
import { OfferFields } from "./OfferFields.tsx";
import { offerHeadline } from "./one-offer.ts";
import { offerQuestions } from "./questions.ts";
import { askRanking } from "./ranking.ts";
import { rankingHeadline } from "./several-offers.ts";

function tool(site: Site): Tool {
  return defineTool(site, {
    questions: offerQuestions(site),
    Fields: OfferFields,
    ask: (call, input, values) => askRanking(call, input, values, site),
    headline: (ranked) => (ranked.input.offers.length > 1 ? rankingHeadline : offerHeadline)(ranked, site),
    details: (ranked) => <OfferDetails site={site} ranked={ranked} />,
    caseInWords: (ranked) => caseInWords(ranked, site),
    link: { kind: "offers", read: (link, saved) => textsFromLink(link, saved, (under) => tool(under).questions) },
  });
}

export default {
  audience: "savers",
  slug: OFFERS_SLUG,
  title: text("Which offer is best, and is it fair?", "¿Qué oferta conviene, y es justa?"),
  summary: text(
    "Check an insurer's offer against what your fund is worth, or put up to six in order.",
    "Compará la oferta de una aseguradora con lo que vale tu fondo, u ordená hasta seis.",
  ),
  calculations: ["offerRanking", "lifeExpectancy"],
  tool,
} satisfies ToolPage;
