import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { wholeAge } from "../../../lib/words.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import { useSteadyHeight } from "../../../ui/results/use-steady-height.ts";
import type { PageState } from "../card.ts";
import type { IllustrationAnswer } from "../illustration/answer.ts";
import { endingWhatIfs } from "../what-ifs/overlay.ts";
import { GapChart } from "./GapChart.tsx";
import type { GapAnswer } from "./request.ts";
import { changesFor, inOrder, wayInWords } from "./ways.ts";
import { verdictInWords } from "./words.ts";

interface Props {
  main: IllustrationAnswer;
  page: PageState;
  /** It is missing while the case is changing. */
  answer?: GapAnswer;
}

interface Applied {
  readonly changes: FormTexts;
  readonly before: FormTexts;
}

/** Says from what age her incomes fall short, and offers the ways to close the gap. */
export function Gap({ main, page, answer }: Props): JSX.Element {
  const { site, typed, hasPaused, onChange } = page;
  const { t } = site;
  const panel = useRef<HTMLDivElement>(null);
  useSteadyHeight(panel, !answer);
  const [applied, setApplied] = useState<readonly Applied[]>([]);
  const last = applied.at(-1);
  const canUndo = last && Object.entries(last.changes).every(([name, text]) => typed[name] === text);
  const apply = (changes: FormTexts): void => {
    const before = Object.keys(endingWhatIfs(changes)).map((name) => [name, typed[name]]);
    setApplied([...(canUndo ? applied : []), { changes, before: Object.fromEntries(before) }]);
    onChange(changes);
  };
  const undo = (): void => {
    setApplied(applied.slice(0, -1));
    onChange(last?.before ?? {});
  };
  const judged = answer?.results[0];
  // A way is worked out from the case on show, and an example's amounts must never become hers.
  const ways = judged && !page.isExample ? inOrder(judged.ways) : [];
  const [verdict, ...more] = judged ? verdictInWords(judged, site) : [];
  // The second tap of a double tap would land on whichever button had taken the place of the first.
  return (
    <div class="gap" ref={panel} aria-busy={!answer}>
      <p role="status" aria-busy={!hasPaused} class="hint">
        <strong>{verdict}</strong> {more.join(" ")}
      </p>
      {answer && <GapChart {...{ site, answer }} />}
      {page.isExample && judged?.ways[0] && (
        <p class="hint">
          {t(
            "Give your own answers above to see what would close the gap.",
            "Completá tus datos arriba para ver cómo cubrir lo que falta.",
          )}
        </p>
      )}
      {ways.map((way) => (
        <button
          key={way.kind}
          type="button"
          class="option"
          onClick={({ detail: taps }) => taps < 2 && apply(changesFor(way, main, page))}
        >
          <span>{wayInWords(way, main, site)}</span>
          <span class="outcome">
            <small>{t("Enough until", "Alcanza hasta")} </small>
            <strong>{`${t("age", "los")} ${wholeAge(way.enoughUntilAge)}`}</strong>
          </span>
        </button>
      ))}
      {canUndo && (
        <button type="button" onClick={({ detail: taps }) => taps < 2 && undo()}>
          {t("Undo that change", "Deshacer ese cambio")}
        </button>
      )}
    </div>
  );
}
