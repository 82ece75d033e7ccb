import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import type { UnderTable } from "./protocol.ts";
import { REPEATED_ID } from "./words.ts";

const SAID_IN_HEADLINE = ["rows_failed", REPEATED_ID];

/** Shows the warnings of the plan's table, which include the book's own. Those of the other tables fold away. */
export function Warnings({
  site,
  results: [own, ...others],
}: {
  site: Site;
  results: readonly UnderTable[];
}): JSX.Element {
  const inSight = own.warnings.filter(({ code }) => !SAID_IN_HEADLINE.includes(code));
  const folded = others.flatMap(({ table, warnings }) =>
    warnings
      .filter(({ message }) => !own.warnings.some((said) => said.message === message))
      .map(({ message }) => `${site.tableName(table)}: ${message}`),
  );
  return (
    <>
      {inSight.map(({ message }) => (
        <p class="warning">{message}</p>
      ))}
      {folded.length > 0 && (
        <details class="table-notes">
          <summary>{site.t("Warnings about the other tables", "Advertencias sobre las otras tablas")}</summary>
          {folded.map((message) => (
            <p class="hint">{message}</p>
          ))}
        </details>
      )}
    </>
  );
}
