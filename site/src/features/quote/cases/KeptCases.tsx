import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { ON_TODAYS_TARIFF } from "../../../lib/engine/deployment.ts";
import type { Site } from "../../../lib/site.ts";
import { useLiveAnswer } from "../../../lib/use-answer.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import { CopyButton } from "../../../ui/results/CopyButton.tsx";
import { PrintedHeading } from "../../../ui/results/PrintedHeading.tsx";
import { Retry } from "../../../ui/results/Retry.tsx";
import type { PageState } from "../card.ts";
import { KEPT_CASES } from "../questions.ts";
import { type Kept, keptCases, rowsOf } from "./kept.ts";
import { openKept } from "./set-aside.tsx";

interface Props {
  page: PageState;
  fragment: string;
  names: string;
}

/** Shows the kept cases in columns. None is called the best, and no amount is compared across currencies. */
export function KeptCases({ page, fragment, names }: Props): JSX.Element {
  const { site, typed, onChange } = page;
  const { t } = site;
  const slots = KEPT_CASES.filter((name) => typed[name]);
  const fragments = slots.map((name) => typed[name] as string);
  const asked = useMemo(() => (slots.length > 0 ? keptCases(fragments, site) : undefined), [fragments.join()]);
  const { answer: cases, failure, retry } = useLiveAnswer(asked, site.lang);
  const table = useMemo(() => cases && <Rows cases={cases} site={site} />, [cases]);
  const [removed, setRemoved] = useState<FormTexts>();
  const undo = removed && Object.keys(removed).every((name) => !typed[name]) && (
    <button type="button" onClick={() => onChange(removed)}>
      {t("Bring back the case", "Recuperar el caso")}
    </button>
  );
  const printAlone = usePrintingAlone();
  if (failure) return <Retry {...{ site, failure, retry }} />;
  if (!cases) return <>{undo}</>;
  const inEachColumn = (cell: (column: number) => ComponentChildren): JSX.Element[] =>
    slots.map((_, column) => <td>{cell(column)}</td>);
  const remove = (column: number): void => {
    setRemoved({ [slots[column]]: fragments[column] });
    onChange({ [slots[column]]: "" });
  };
  const priced = cases.find(({ outcome }) => typeof outcome !== "string")?.outcome;
  const hasCurrencies = new Set(cases.map((kept) => kept.site.plan.currency)).size > 1;
  const link = `${location.origin}${location.pathname}${fragment || `${fragments[0]}&${new URLSearchParams(slots.map((name, column) => [name, fragments[column]]))}`}`;
  return (
    <>
      {typeof priced === "object" && <PrintedHeading site={site} words={names} answer={priced.answer} />}
      <table class={`of-${slots.length}`}>
        <caption class="hint">
          {t(
            "What differs is marked. These are estimates, and no offer.",
            "Lo que cambia está marcado. Son estimaciones, no ofertas.",
          )}{" "}
          {hasCurrencies &&
            t(
              "Amounts in different currencies are not converted, and cannot be compared.",
              "Los importes en monedas distintas no se convierten, y no se pueden comparar.",
            )}
        </caption>
        <thead>
          <tr>
            <td />
            {slots.map((_, column) => (
              <th scope="col">{`${t("Case", "Caso")} ${column + 1}`}</th>
            ))}
          </tr>
        </thead>
        {table}
        <tfoot>
          <tr>
            <td />
            {inEachColumn((column) => (
              <>
                <button
                  type="button"
                  aria-label={t(`Open case ${column + 1}`, `Abrir el caso ${column + 1}`)}
                  onClick={() => openKept(fragments[column], page)}
                >
                  {t("Open", "Abrir")}
                </button>
                <button
                  type="button"
                  aria-label={t(`Remove case ${column + 1}`, `Quitar el caso ${column + 1}`)}
                  onClick={({ detail: taps }) => taps < 2 && remove(column)}
                >
                  {t("Remove", "Quitar")}
                </button>
              </>
            ))}
          </tr>
        </tfoot>
      </table>
      <div class="actions">
        {undo}
        <CopyButton site={site} label={t("Copy their link", "Copiar su enlace")} text={link} />
        <button type="button" {...ON_TODAYS_TARIFF} onClick={printAlone}>
          {t("Print the cases", "Imprimir los casos")}
        </button>
      </div>
    </>
  );
}

/** Gives the function that prints the cases and nothing else. */
function usePrintingAlone(): () => void {
  useEffect(() => {
    const end = (): void => document.documentElement.classList.remove("printing-cases");
    addEventListener("afterprint", end);
    return () => removeEventListener("afterprint", end);
  }, []);
  return () => {
    document.documentElement.classList.add("printing-cases");
    print();
  };
}

function Rows({ cases, site }: { cases: readonly Kept[]; site: Site }): JSX.Element {
  const columns = cases.map(rowsOf);
  const group = (part: keyof (typeof columns)[number]): JSX.Element => {
    const cells = columns.map((column) => new Map(column[part]));
    const labels = new Set(cells.flatMap((column) => [...column.keys()]));
    const rows = [...labels].map((label) => ({ label, values: cells.map((column) => column.get(label) || "—") }));
    return (
      <tbody class={part}>
        {rows
          .filter(({ values }) => values.some((value) => value !== "—"))
          .map(({ label, values }) => {
            const differs = new Set(values).size > 1;
            const isMarked = differs && part !== "got";
            return (
              <tr class={isMarked ? "differs" : differs || part === "got" ? undefined : "shared"}>
                <th scope="row">
                  {label}
                  {isMarked && <span class="badge">{site.t("differs", "cambia")}</span>}
                </th>
                {values.map((value) => (
                  <td>{value}</td>
                ))}
              </tr>
            );
          })}
      </tbody>
    );
  };
  return (
    <>
      {group("given")}
      {group("got")}
      {group("terms")}
    </>
  );
}
