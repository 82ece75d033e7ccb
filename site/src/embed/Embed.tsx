import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Calculator } from "../form/Calculator.tsx";
import { type Question, typedFrom } from "../form/question.ts";
import { type Failure, type Input, routeName } from "../lib/api.ts";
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
  const { site, ctaUrl, ctaText, start } = options;
  const tool = quoteTool(site, (quoted) => (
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
        <Caveats site={site} quoted={quoted} />
      </details>
      <Working site={site} route={quoted.route} input={quoted.answer.input} />
    </>
  ));

  // A changed starting value replaces what was typed there. A new language retypes the rest: 81.500 becomes 81,500.
  const values = useRef<Input>({});
  const previous = useRef<Options>();
  const given = useMemo(() => {
    const before = previous.current;
    previous.current = options;
    return typedFrom(tool.questions, ({ name, initial }: Question) => {
      if (start[name] !== before?.start[name]) return start[name] ?? initial ?? "";
      return before && before.site.lang !== site.lang ? values.current[name] : undefined;
    });
  }, [options]);

  const onFailure = (failure: Failure): void =>
    host.tell({
      vitalicia: "error",
      detail: { code: failure.code, message: failureInWords(failure, site), errors: failure.errors },
    });
  return (
    <Calculator
      site={site}
      tool={tool}
      given={given}
      onTyped={(read) => {
        values.current = read;
      }}
      onAnswer={(quoted) => host.tell({ vitalicia: "quote", detail: detailOf(quoted) })}
      onFailure={onFailure}
    />
  );
}
