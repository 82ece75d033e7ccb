import type { JSX } from "preact";
import type { CalculationName, Step } from "#engine";
import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { useAnswer } from "../../lib/use-answer.ts";
import { Retry } from "./Retry.tsx";
import { typeset } from "./typeset.tsx";
import { useFold } from "./use-fold.ts";

interface Props {
  site: Site;
  route: CalculationName;
  /** The `input` that the answer echoed. Sending it again gives the same figures. */
  input: Input;
  /** The account whose figures the page does not show, and so not its steps either. */
  leftOut?: string;
}

/** A calculation's working, worked out when it is opened. */
export function Working({ title, ...props }: Props & { title?: string }): JSX.Element {
  const { isOpen, attributes } = useFold();
  return (
    <details class="working" {...attributes}>
      <summary>{title ?? props.site.t("How was this worked out?", "¿Cómo se calculó?")}</summary>
      {isOpen && <WorkingSteps {...props} />}
    </details>
  );
}

function WorkingSteps({ site, route, input, leftOut }: Props): JSX.Element {
  const { answer, failure, retry } = useAnswer(JSON.stringify(input), site.lang, (call) =>
    call(route, { ...input, explain: true }),
  );
  if (failure) return <Retry {...{ site, failure, retry }} />;
  if (!answer) return <p class="hint">{site.t("Loading…", "Cargando…")}</p>;
  const results: { table?: string | null; working?: Step[] }[] = "results" in answer ? answer.results : [answer.result];
  return (
    <>
      {results.map(({ table, working }) => (
        <div class="block">
          {table && <h3 class={`swatch ${site.tone(table)}`}>{site.tableName(table)}</h3>}
          <ol>
            {working
              ?.filter(({ account }) => !leftOut || account !== leftOut)
              .map((step) => (
                <WorkingStep site={site} step={step} />
              ))}
          </ol>
        </div>
      ))}
      <p class="hint">{`${site.t("Version", "Versión")} ${answer.version}`}</p>
    </>
  );
}

function WorkingStep({ site, step }: { site: Site; step: Step }): JSX.Element {
  // Amounts come as strings. Four decimals show that they are not yet rounded.
  const shown = (value: number | string): string =>
    site.plain(Number(value), typeof value === "string" && Math.abs(Number(value)) >= 100 ? 4 : 8);
  return (
    <li>
      <p>{step.label}</p>
      <p class="formula">
        {typeset(step.formula, site.lang)} = <strong>{shown(step.value)}</strong>
      </p>
      <p class="operands">
        {Object.entries(step.values).map(([name, value]) => (
          <span>
            {typeset(name, site.lang)} = {shown(value)}
          </span>
        ))}
      </p>
    </li>
  );
}
