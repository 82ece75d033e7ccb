import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Calculator } from "../form/Calculator.tsx";
import { inOtherLanguage, type Typed, typedFrom } from "../form/question.ts";
import type { Tool } from "../form/tool.ts";
import { type Failure, routeName } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { Caveats } from "../quote/Caveats.tsx";
import { quoteTool } from "../quote/quote-tool.tsx";
import type { Quoted } from "../quote/quoted.ts";
import { failureInWords } from "../results/Retry.tsx";
import { Working } from "../results/Working.tsx";
import type { Host } from "./host.ts";
import type { Options } from "./options.ts";

function detailOf({ route, answer }: Quoted): object {
  return { route: routeName(route), ...answer };
}

/** The site's own quote form and result, compact. */
export function Embed({ options, host }: { options: Options; host: Host }): JSX.Element {
  const { site, plans, ctaUrl, ctaText, start } = options;
  const toolIn = (under: Site): Tool<Quoted> =>
    quoteTool(
      under,
      (quoted) => (
        <>
          <a
            class="button primary"
            href={ctaUrl}
            target="_blank"
            rel="noopener"
            onClick={() => host.tell({ vitalicia: "cta", detail: { url: ctaUrl, ...detailOf(quoted) } })}
          >
            {ctaText}
          </a>
          <p class="hint">{site.t("An estimate, before taxes.", "Es una estimación, sin impuestos.")}</p>
          <details>
            <summary>{site.t("What is guaranteed?", "¿Qué está garantizado?")}</summary>
            <Caveats site={under} quoted={quoted} />
          </details>
          <Working site={site} route={quoted.route} input={quoted.answer.input} />
        </>
      ),
      plans,
    );

  const held = useRef<Typed>({});
  const previous = useRef<Options>();
  const given = useMemo(() => {
    const before = previous.current;
    previous.current = options;
    const typed = held.current;
    const keepsPlan = before?.start.plan === start.plan && plans.some(({ id }) => id === typed.plan);
    const { questions } = toolIn(site.on(keepsPlan ? typed.plan : site.plan.id));
    const changedStarts = typedFrom(questions, ({ name, initial }) =>
      start[name] === before?.start[name] ? undefined : (start[name] ?? initial ?? ""),
    );
    // Starting amounts are in the currency of the first plan on offer.
    const startsAnew = !keepsPlan || questions.some(({ name, perPlan }) => perPlan && name in changedStarts);
    const changes = { ...changedStarts, ...(startsAnew && { plan: site.plan.id }) };
    if (before?.site.lang === site.lang) return changes;
    // A new language gets a new form with the answers retyped, so 81.500 is never read by English rules.
    const kept = questions.filter(({ perPlan }) => !perPlan || (changes.plan ?? typed.plan) === typed.plan);
    const asTyped = Object.fromEntries(kept.filter(({ name }) => name in typed).map(({ name }) => [name, typed[name]]));
    return { ...inOtherLanguage(asTyped, kept), ...changes };
  }, [options]);

  const onFailure = (failure: Failure): void =>
    host.tell({
      vitalicia: "error",
      detail: { code: failure.code, message: failureInWords(failure, site), errors: failure.errors },
    });
  return (
    <Calculator
      key={site.lang}
      site={site}
      toolIn={toolIn}
      given={given}
      onTyped={(typed) => {
        held.current = typed;
      }}
      onAnswer={(quoted) => host.tell({ vitalicia: "quote", detail: detailOf(quoted) })}
      onFailure={onFailure}
    />
  );
}
