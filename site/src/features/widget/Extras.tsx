import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { useSteadyHeight } from "../../ui/results/use-steady-height.ts";
import type { QuoteAnswer } from "../quote/index.ts";
import { askedFigure, FundFinding, IncomeFinding, kindInWords } from "../quote/index.ts";
import type { Options } from "./options.ts";

interface Props {
  site: Site;
  chart: Options["chart"];
  answered?: QuoteAnswer;
  isWaiting: boolean;
}

/** What the host may add under the button: the figure under each of its tables, and a chart. */
export function Extras({ site, chart, answered, isWaiting }: Props): JSX.Element {
  const panel = useRef<HTMLDivElement>(null);
  useSteadyHeight(panel, isWaiting);
  const illustrated = answered?.main.view === "today" ? answered.main : undefined;
  const results = illustrated?.answer.results ?? [];
  const Chart = chart === "fund" && results[0]?.monthsToRetirement > 0 ? FundFinding : IncomeFinding;
  return (
    <div class="extras" ref={panel}>
      {illustrated && Boolean(answered?.saver.values.table) && (
        <p class="hint tables">
          {site.t("By mortality table: ", "Según la tabla de mortalidad: ")}
          {results
            .map((result) => {
              const { amount, kind } = askedFigure(illustrated, result);
              const table = `${site.tableName(result.table)} (${site.purposeOf(result.table).toLowerCase()})`;
              return `${table}, ${site.estimate(amount)}${kind === "income" ? "" : ` (${kindInWords(kind, site)})`}`;
            })
            .join("; ")}
          .
        </p>
      )}
      {illustrated && chart !== "none" && <Chart site={site} main={illustrated} Heading="h2" />}
    </div>
  );
}
