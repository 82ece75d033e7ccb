import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { text } from "#engine";
import { OFFERS_SLUG } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";
import { Calculator } from "../../ui/calculator/Calculator.tsx";
import { defineTool, type Headline, type Tool, type ToolPage } from "../../ui/calculator/tool.ts";
import type { FormTexts } from "../../ui/form/question.ts";
import { OfferDetails } from "./OfferDetails.tsx";
import { OfferFields } from "./OfferFields.tsx";
import { offerHeadline } from "./one-offer.ts";
import { offerQuestions } from "./questions.ts";
import { askRanking, type Ranked } from "./ranking.ts";
import { rankingHeadline } from "./several-offers.ts";
import { useLink } from "./use-link.ts";

function tool(site: Site): Tool {
  const headline = (ranked: Ranked): Headline =>
    (ranked.offers.length > 1 ? rankingHeadline : offerHeadline)(ranked, site);
  return defineTool(site, {
    questions: offerQuestions(site),
    Fields: OfferFields,
    ask: (call, input, values) => askRanking(call, input, values, site),
    headline,
    details: (ranked) => <OfferDetails site={site} ranked={ranked} headline={headline(ranked)} />,
  });
}

function View({ site, given }: { site: Site; given?: FormTexts }): JSX.Element {
  const linked = useLink(site, (under) => tool(under).questions);
  const shown = useRef<FormTexts>();
  // A shared link scrolls to its result, which on a phone is several screens below the form.
  const showResult = (): void => {
    const result = document.querySelector(".result");
    const isUntouched = document.activeElement === document.body;
    if (linked !== shown.current && isUntouched && result && result.getBoundingClientRect().top > innerHeight)
      result.scrollIntoView();
    shown.current = linked;
  };
  return (
    <div class="offers">
      <Calculator site={site} toolIn={tool} given={linked ?? given} storageKey="offers" onAnswer={showResult} />
    </div>
  );
}

export default {
  audience: "savers",
  slug: OFFERS_SLUG,
  title: text("Which offer is best, and is it fair?", "¿Qué oferta conviene, y es justa?"),
  summary: text(
    "Check an insurer's offer against what your fund is worth, or put up to six in order.",
    "Compará la oferta de una aseguradora con lo que vale tu fondo, u ordená hasta seis.",
  ),
  tool,
  View,
} satisfies ToolPage;
