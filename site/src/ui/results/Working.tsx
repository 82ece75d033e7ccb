import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { CalculationName, Step } from "#engine";
import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { useAnswer } from "../../lib/use-answer.ts";
import { Retry } from "./Retry.tsx";
import { typeset } from "./typeset.tsx";

interface Props {
  site: Site;
  route: CalculationName;
  /** The `input` that the answer echoed. Sending it again gives the same figures. */
  input: Input;
  title?: string;
  /** Matches the labels of steps whose figures the page does not show. */
  leftOut?: RegExp;
}

/** The API's working, fetched when it is opened. */
export function Working({ site, route, input, title, leftOut }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const { answer, failure, retry } = useAnswer(isOpen ? JSON.stringify(input) : null, site.lang, (call) =>
    call(route, { ...input, explain: true }),
  );
  const results: { table?: string | null; working?: Step[] }[] = !answer
    ? []
    : "results" in answer
      ? answer.results
      : [answer.result];
  return (
    <details class="working" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title ?? site.t("How was this worked out?", "¿Cómo se calculó?")}</summary>
      {failure && <Retry {...{ site, failure, retry }} />}
      {!answer && !failure && <p class="hint">{site.t("Loading…", "Cargando…")}</p>}
      {results.map(({ table, working }) => (
        <div class="block">
          {table && <h3 class={`swatch ${site.tone(table)}`}>{site.tableName(table)}</h3>}
          <ol>
            {working
              ?.filter(({ label }) => !leftOut?.test(label))
              .map((step) => (
                <WorkingStep site={site} step={step} />
              ))}
          </ol>
        </div>
      ))}
      {answer && <p class="hint">{`${site.t("Version", "Versión")} ${answer.version}`}</p>}
    </details>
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
