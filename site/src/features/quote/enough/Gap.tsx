import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";
import { useLiveAnswer } from "../../../lib/use-answer.ts";
import { wholeAge } from "../../../lib/words.ts";
import { RangeChart } from "../../../ui/charts/RangeChart.tsx";
import type { FormTexts } from "../../../ui/form/question.ts";
import { Retry } from "../../../ui/results/Retry.tsx";
import { useSteadyHeight } from "../../../ui/results/use-steady-height.ts";
import { type IllustrationAnswer, losesPower, oldAgeRow } from "../illustration/answer.ts";
import { atAge, drawn, spreadFacts } from "../illustration/YearByYear.tsx";
import { whatIfKey } from "../what-ifs/overlay.ts";
import { retiringWithSamePayments, type Ways, waysTo } from "./ways.ts";

// The chart starts ten years before the age that she plans, and leaves a margin around the age that is enough.
const YEARS_BEFORE = 10;
const MARGIN_YEARS = 3;

interface Props {
  site: Site;
  illustrated: IllustrationAnswer;
  typed: FormTexts;
  need: number;
  pension: number;
  /** The case on show is changing, or is not the form's any more. */
  isWaiting: boolean;
  onChange(changes: FormTexts): void;
}

/** Says how far the income is from what she wants, and offers the two ways to close the gap. */
export function Gap({ site, illustrated, typed, need, pension, isWaiting, onChange }: Props): JSX.Element {
  const { t, estimate } = site;
  const wanted = Number((need - pension).toFixed(2));
  const {
    answer: ways,
    failure,
    retry,
  } = useLiveAnswer(wanted > 0 && !isWaiting ? waysTo(wanted, illustrated, site) : undefined, site.lang);
  const panel = useRef<HTMLDivElement>(null);
  const isBusy = isWaiting || (wanted > 0 && !ways && !failure);
  useSteadyHeight(panel, isBusy);
  const [applied, setApplied] = useState<{ changes: FormTexts; before: FormTexts }>();
  const apply = (changes: FormTexts): void => {
    const names = Object.keys(changes).flatMap((name) => [name, whatIfKey(name)]);
    setApplied({ changes, before: Object.fromEntries(names.map((name) => [name, typed[name]])) });
    onChange(changes);
  };
  const canUndo = applied && Object.entries(applied.changes).every(([name, text]) => typed[name] === text);
  const { paying, ages } = ways ?? {};
  const [result] = illustrated.answer.results;
  const isShort = wanted > Number(result.income.projected);
  const later = ages?.byAge.find(
    ({ age, income }) => age > result.payout[0].age && Number(income.projected) >= wanted,
  )?.age;
  const [verdict, ...caveats] = isBusy ? [] : gapInWords(illustrated, need, pension, site);
  const more = estimate(paying?.more ?? 0);
  const total = estimate(paying?.total ?? 0);
  return (
    <div class="gap block" ref={panel} aria-busy={isBusy}>
      <p role="status" class="hint">
        <strong>{verdict}</strong> {caveats.join(" ")}
      </p>
      {failure && <Retry {...{ site, failure, retry }} />}
      {paying && (
        <button type="button" onClick={() => apply(paying.changes)}>
          {paying.isMonthly
            ? t(`Save ${more} more a month: ${total} in all`, `Ahorrar ${more} más por mes: ${total} en total`)
            : t(`Put in ${more} more: ${total} in all`, `Poner ${more} más: ${total} en total`)}
        </button>
      )}
      {isShort && later && (
        <button type="button" onClick={() => apply(retiringWithSamePayments(later, illustrated, site))}>
          {t(`Retire at ${later}, paying the same`, `Retirarme a los ${later}, aportando lo mismo`)}
        </button>
      )}
      {canUndo && !isBusy && (
        // The second tap of a double tap would land here.
        <button type="button" onClick={({ detail: taps }) => taps < 2 && onChange(applied.before)}>
          {t("Undo that change", "Deshacer ese cambio")}
        </button>
      )}
      {ages && <ByAge {...{ site, ages, wanted }} planned={result.payout[0].age} />}
    </div>
  );
}

function gapInWords({ answer }: IllustrationAnswer, need: number, pension: number, site: Site): string[] {
  const { t, estimate } = site;
  if (pension >= need)
    return [t("The pension that you expect is enough by itself.", "La jubilación que esperás ya te alcanza sola.")];
  const [result] = answer.results;
  const lacking = (income: string): number => need - pension - Number(income);
  const old = result.payout[oldAgeRow(result)];
  const [gap, ifLow, ifOld] = [result.income.projected, result.income.low, old.income.projected].map(lacking);
  const short = estimate(Math.abs(gap));
  const low = estimate(ifLow);
  const later = estimate(ifOld);
  const age = wholeAge(old.age);
  const sentences = [
    gap > 0
      ? t(`You would be ${short} a month short.`, `Te faltarían ${short} por mes.`)
      : t("On these assumptions it is enough when you retire.", "Con estos supuestos te alcanza al retirarte."),
    ifLow > Math.max(0, gap) &&
      t(`At the low end of the range, ${low} short.`, `En el piso del rango faltarían ${low}.`),
    ifOld > Math.max(0, gap) &&
      losesPower(result) &&
      t(
        `At ${age}, ${later} short: the income rises less than prices.`,
        `A los ${age} faltarían ${later}: la renta sube menos que los precios.`,
      ),
    pension > 0 &&
      t(
        "It counts on that pension from the day you retire, keeping up with prices.",
        "Cuenta con esa jubilación desde que te retirás, y con que siga a los precios.",
      ),
  ];
  return sentences.filter((sentence) => typeof sentence === "string");
}

function ByAge({
  site,
  ages,
  wanted,
  planned,
}: {
  site: Site;
  ages: NonNullable<Ways["ages"]>;
  wanted: number;
  planned: number;
}): JSX.Element {
  const { t } = site;
  const { byAge, retirementAge } = ages;
  const lastAge = byAge.at(-1)?.age ?? planned;
  const found = retirementAge.projected ?? lastAge;
  const rows = byAge.filter(
    ({ age }) =>
      age >= Math.min(planned - YEARS_BEFORE, found - MARGIN_YEARS) && age <= Math.max(planned, found) + MARGIN_YEARS,
  );
  const from = (age: number | null): string => {
    if (age === null) return t(`not by ${lastAge}`, `ni a los ${lastAge}`);
    return byAge.some((row) => row.age === age) ? t(`from ${age}`, `desde los ${age}`) : t("from today", "desde hoy");
  };
  const { lines, range } = drawn(
    site,
    t("Your income", "Tu renta"),
    rows.map((row) => row.income),
  );
  const title = t("Your income, by the age at which you retire", "Tu renta, según la edad a la que te retires");
  return (
    <>
      <p class="hint">
        <b>{title}.</b>{" "}
        {t(
          `${retirementAge.projected ? `It is enough ${from(retirementAge.projected)}` : `It is not enough by ${lastAge}`}; at the low end of the range, ${from(retirementAge.low)}; on the guarantee alone, ${from(retirementAge.guaranteed)}.`,
          `${retirementAge.projected ? "Alcanza" : "No alcanza"} ${from(retirementAge.projected)}; en el piso del rango, ${from(retirementAge.low)}; con solo la garantía, ${from(retirementAge.guaranteed)}.`,
        )}
      </p>
      {rows.length > 1 && (
        <RangeChart
          {...{ site, title, range }}
          lines={[{ kind: "paid", label: t("Your aim", "Tu meta"), values: rows.map(() => wanted) }, ...lines]}
          ages={rows.map(({ age }) => age)}
          opening={Math.max(
            0,
            rows.findIndex(({ age }) => age === found),
          )}
          figuresAt={(index) => ({
            heading: atAge(rows[index].age, site),
            facts: [
              [t("Your income", "Tu renta"), site.estimate(rows[index].income.projected)],
              ...spreadFacts(site, rows[index].income),
            ],
          })}
        />
      )}
    </>
  );
}
