import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";
import { useAnswer } from "../../../lib/use-answer.ts";
import { Field } from "../../../ui/form/Field.tsx";
import { FileChooser } from "../../../ui/form/FileChooser.tsx";
import * as ask from "../../../ui/form/question-kinds.ts";
import { PAUSE_MS } from "../../../ui/form/use-form.ts";
import { failureInWords } from "../../../ui/results/Retry.tsx";
import { askWorker, type Correction, type Payroll, type Preview } from "../protocol.ts";
import { people } from "../words.ts";
import { Columns } from "./Columns.tsx";
import { withCorrections } from "./corrections.ts";
import { People } from "./People.tsx";
import { Questions } from "./Questions.tsx";

const MOST_BYTES = 20 * 1024 * 1024 + 1;

let lastId = 0;

function clear({ current }: { current: { value: string } | null }): void {
  if (current) current.value = "";
}

interface Props {
  site: Site;
  payroll?: Payroll;
  onChange(payroll: Payroll | undefined): void;
  onPreview(preview: Preview | undefined): void;
  onPlan(id: string): void;
}

/** Takes a payroll as a file or as pasted cells, asks what it leaves open, and shows how it was understood. */
export function PayrollInput({ site, payroll, onChange, onPreview, onPlan }: Props): JSX.Element {
  const { t, lang, plan } = site;
  const needsSex = plan.sexes.some((sex) => sex !== "unisex");
  const chooser = useRef<HTMLInputElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);
  const [fileName, setFileName] = useState("");
  // The last reading stays while a correction or an edit is read again, so that no control vanishes in use.
  const shown = useRef<Preview>();
  const take = (file: Blob | undefined, name = ""): void => {
    const edited = file && !name && !fileName ? payroll : undefined;
    if (!edited) shown.current = undefined;
    setFileName(name);
    onChange(file && { corrections: [], dropped: [], ...edited, id: ++lastId, file });
  };
  const takeFile = (file: File): void => {
    clear(box);
    take(file, file.name);
  };
  const takeText = (): void => {
    const pasted = box.current?.value;
    clear(chooser);
    take(pasted?.trim() ? new Blob([pasted]) : undefined);
  };
  // Cells may have been pasted before the script arrived.
  useEffect(() => void (box.current?.value && takeText()), []);
  const drop = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type !== "drop" || !chooser.current) return;
    chooser.current.files = event.dataTransfer.files;
    chooser.current.dispatchEvent(new Event("change"));
  };

  const { answer, failure } = useAnswer(
    payroll ? JSON.stringify([payroll, plan.id]) : null,
    lang,
    (call) => askWorker(call, "preview", { payroll: payroll as Payroll, fields: { plan: plan.id } }),
    fileName || shown.current ? 0 : PAUSE_MS,
  );
  shown.current = answer ?? shown.current;
  const preview = payroll && shown.current;
  useEffect(() => onPreview(preview), [preview]);
  const change = (changes: Partial<Payroll>): void => payroll && onChange({ ...payroll, ...changes });
  const correct = (added: readonly Correction[]): void =>
    change({ corrections: withCorrections(payroll?.corrections ?? [], added) });
  const isOtherSheet = (payroll?.sheet ?? preview?.sheet) !== preview?.sheet;

  return (
    <section class="payroll" aria-label={t("Your payroll", "Tu nómina")} onDragOver={drop} onDrop={drop}>
      <FileChooser
        id="payroll-file"
        label={t("Drop your payroll here, or choose it", "Soltá acá tu nómina, o elegila")}
        site={site}
        input={chooser}
        chosen={fileName}
        mostBytes={MOST_BYTES}
        onFile={takeFile}
      >
        {t(
          `A workbook or CSV with each person's ${needsSex ? "sex, " : ""}date of birth or age, and gross salary. `,
          `Una planilla o un CSV con ${needsSex ? "el sexo, " : ""}el nacimiento o la edad, y el sueldo bruto de cada persona. `,
        )}
        <strong>{t("It never leaves your browser.", "Nunca sale de tu navegador.")}</strong>
      </FileChooser>
      <details class="pasting">
        <summary>{t("Or paste its cells", "O pegá sus celdas")}</summary>
        <label for="payroll-text" class="unseen">
          {t("Your payroll's cells", "Las celdas de tu nómina")}
        </label>
        <textarea
          id="payroll-text"
          rows={5}
          wrap="off"
          autocomplete="off"
          spellcheck={false}
          ref={box}
          onInput={takeText}
        />
      </details>
      <div class="notes" aria-live="polite">
        {payroll && !answer && !failure && !preview && <p class="hint">{t("Reading it…", "Leyéndola…")}</p>}
        {failure && (
          <p class="error">
            {[fileName, failure.errors[0]?.message ?? failureInWords(failure, site)].filter(Boolean).join(": ")}
          </p>
        )}
        {preview && !failure && (
          <p class="understood">
            {[fileName, people(preview.count, site)].filter(Boolean).join(": ")}. {preview.leftOut.join(" ")}
          </p>
        )}
      </div>
      {payroll && preview && preview.sheets.length > 1 && (
        <Field
          site={site}
          question={ask.choice("sheet", t("Sheet", "Hoja"), Object.fromEntries(preview.sheets.entries()), {
            control: "select",
          })}
          typed={{ sheet: String(payroll.sheet ?? preview.sheet) }}
          onChange={({ sheet }) => change({ sheet: Number(sheet), corrections: [], dropped: [] })}
        />
      )}
      {payroll && preview && !isOtherSheet && (
        <>
          <Questions {...{ site, preview, payroll, onPlan }} isStale={!answer && !failure} onCorrect={correct} />
          <Columns {...{ site, preview, payroll }} onCorrect={correct} />
          <People {...{ site, payroll }} onDropped={(dropped) => change({ dropped })} />
        </>
      )}
      {payroll && (
        <button
          type="button"
          onClick={() => {
            clear(box);
            takeText();
            chooser.current?.focus();
          }}
        >
          {t("Remove the payroll", "Quitar la nómina")}
        </button>
      )}
    </section>
  );
}
