import type { JSX } from "preact";
import { caller } from "../../lib/engine/source.ts";
import type { Site } from "../../lib/site.ts";
import { Downloads } from "../../ui/row-file/Downloads.tsx";
import { LeftOutRows } from "../../ui/row-file/LeftOutRows.tsx";
import { TableNotes } from "../../ui/tables/TableNotes.tsx";
import { Deaths } from "./deaths/Deaths.tsx";
import { ByTable, Payments, Sensitivities } from "./Findings.tsx";
import { askWorker } from "./protocol.ts";
import { reasonOf } from "./reasons.ts";
import type { Own, Shown } from "./tool.tsx";
import { Warnings } from "./Warnings.tsx";
import { droppedInWords, exampleInWords, policies } from "./words.ts";

interface Props {
  site: Site;
  shown: Shown;
  own?: Own;
}

/** All that follows the reserve. */
export function Details({ site, shown, own }: Props): JSX.Element {
  const { t, lang } = site;
  const { results, counts, leftOut, fields } = shown;
  const source = own?.source;
  const title = `${t("Not valued", "Sin valuar")}: ${policies(counts.failed, site)}`;
  const failed = <LeftOutRows {...{ site, title, leftOut, reasonOf }} onDrop={own?.onDrop} />;
  if (results[0].totals.inPayment + counts.ended === 0) return failed;

  const notes = own ? droppedInWords(site, source) : [exampleInWords(site)];
  const workbook = (): Promise<Blob> => askWorker(caller(lang), "workbook", { source, fields, notes });
  const name = [t("valuation", "valuacion"), fields.valuationDate, site.plan.id, !own && t("example", "ejemplo")];
  const hasReserve = results[0].totals.inPayment > 0;
  return (
    <>
      {failed}
      {hasReserve && <ByTable {...{ site, results }} />}
      <Deaths {...{ site, source }} summary={shown} />
      {hasReserve && <Payments {...{ site, results }} />}
      {hasReserve && <Sensitivities {...{ site, results }} />}
      <div class="block taking-away">
        <Downloads {...{ site, workbook }} name={name.filter(Boolean).join("-")} printLabel={t("Print", "Imprimir")} />
        <p class="hint">
          {t(
            "The workbook has each policy's reserve under each table, and the basis.",
            "La planilla trae la reserva de cada póliza con cada tabla, y las bases.",
          )}
        </p>
      </div>
      <Warnings {...{ site, results }} />
      <TableNotes site={site} ids={results.map(({ table }) => table)} />
    </>
  );
}
