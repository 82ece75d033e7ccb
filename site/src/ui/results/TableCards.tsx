import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { type Fact, Facts } from "./Facts.tsx";

interface TableResult {
  readonly table: string | null;
  readonly warnings: readonly { code: string; message: string }[];
}

export interface TableCard {
  readonly figure: string;
  /** Says what the figure is, where it could be taken for something else. */
  readonly unit?: string;
  readonly difference?: string;
  readonly facts?: readonly Fact[];
}

interface Props<Result> {
  site: Site;
  title: string;
  results: readonly Result[];
  card(result: Result, first: Result): TableCard;
}

/** The answer under each table, side by side, with each table's warnings. */
export function TableCards<Result extends TableResult>({ site, title, results, card }: Props<Result>): JSX.Element {
  return (
    <div class="block">
      <h3>{title}</h3>
      <ul class="cards">
        {results.map((result) => {
          const { figure, unit, difference, facts } = card(result, results[0]);
          return (
            <li class={`card ${site.tone(result.table)}`}>
              <h4>{site.tableName(result.table)}</h4>
              <p class="hint">
                {site.purposeOf(result.table)}
                {unit && <strong class="kind">{unit}</strong>}
              </p>
              <p class="card-figure">{figure}</p>
              {difference && <p class="difference">{difference}</p>}
              {facts && <Facts facts={facts} />}
            </li>
          );
        })}
      </ul>
      <Warnings site={site} results={results} />
    </div>
  );
}

/** Shows each warning once, and names its tables unless it holds for all of them. */
export function Warnings({ site, results }: { site: Site; results: readonly Partial<TableResult>[] }): JSX.Element {
  const messages = new Set(results.flatMap(({ warnings = [] }) => warnings.map(({ message }) => message)));
  return (
    <>
      {[...messages].map((message) => {
        const affected = results.filter(({ warnings }) => warnings?.some((warning) => warning.message === message));
        const names = affected.map(({ table = null }) => site.tableName(table)).join(", ");
        return (
          <p class="warning">
            {affected.length < results.length && <strong>{names}: </strong>}
            {message}
          </p>
        );
      })}
    </>
  );
}
