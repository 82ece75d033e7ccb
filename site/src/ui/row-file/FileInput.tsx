import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { useAnswer } from "../../lib/use-answer.ts";
import { Field } from "../form/Field.tsx";
import { FileChooser } from "../form/FileChooser.tsx";
import * as ask from "../form/question-kinds.ts";
import { PAUSE_MS } from "../form/use-form.ts";
import { failureInWords } from "../results/Retry.tsx";
import { Columns } from "./Columns.tsx";
import { withCorrections } from "./corrections.ts";
import { People } from "./People.tsx";
import { askReader, type Correction, type Preview, type RowFile } from "./protocol.ts";
import { Questions } from "./Questions.tsx";
import type { Vocabulary } from "./vocabulary.ts";

const MOST_BYTES = 20 * 1024 * 1024 + 1;

let lastId = 0;

function clear({ current }: { current: { value: string } | null }): void {
  if (current) current.value = "";
}

interface Props<Previewed extends Preview> {
  site: Site;
  vocabulary: Vocabulary<Previewed>;
  source?: RowFile;
  onChange(source: RowFile | undefined): void;
  onPreview?(preview: Previewed | undefined): void;
  onPlan(id: string): void;
}

/** Takes rows as a file or as pasted cells, asks what it leaves open, and shows how it was understood. */
export function FileInput<Previewed extends Preview>({
  site,
  vocabulary,
  source,
  onChange,
  onPreview,
  onPlan,
}: Props<Previewed>): JSX.Element {
  const { t, lang, plan } = site;
  const { id, noun } = vocabulary;
  const chooser = useRef<HTMLInputElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);
  const [fileName, setFileName] = useState("");
  // The last reading stays while a correction or an edit is read again, so that no control vanishes in use.
  const shown = useRef<Preview>();
  const take = (file: Blob | undefined, name = ""): void => {
    const edited = file && !name && !fileName ? source : undefined;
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

  const { answer, failure, retry } = useAnswer(
    source ? JSON.stringify([source, plan.id]) : null,
    lang,
    (call) => askReader(call, "preview", { source, fields: { plan: plan.id } }),
    fileName || shown.current ? 0 : PAUSE_MS,
  );
  shown.current = answer ?? shown.current;
  const preview = source && shown.current;
  useEffect(() => onPreview?.(preview as Previewed | undefined), [preview]);
  const change = (changes: Partial<RowFile>): void => source && onChange({ ...source, ...changes });
  const correct = (added: readonly Correction[]): void =>
    change({ corrections: withCorrections(source?.corrections ?? [], added, vocabulary.amount.field) });
  const isOtherSheet = (source?.sheet ?? preview?.sheet) !== preview?.sheet;

  return (
    <section class="row-file" aria-label={t(`Your ${noun}`, `Tu ${noun}`)} onDragOver={drop} onDrop={drop}>
      <FileChooser
        id={`${id}-file`}
        label={t(`Drop your ${noun} here, or choose it`, `Soltá acá tu ${noun}, o elegila`)}
        site={site}
        input={chooser}
        chosen={fileName}
        mostBytes={MOST_BYTES}
        onFile={takeFile}
      >
        {`${vocabulary.contents} `}
        <strong>{t("It never leaves your browser.", "Nunca sale de tu navegador.")}</strong>
      </FileChooser>
      <details class="pasting">
        <summary>{t("Or paste its cells", "O pegá sus celdas")}</summary>
        <label for={`${id}-text`} class="unseen">
          {t(`Your ${noun}'s cells`, `Las celdas de tu ${noun}`)}
        </label>
        <textarea
          id={`${id}-text`}
          rows={5}
          wrap="off"
          autocomplete="off"
          spellcheck={false}
          ref={box}
          onInput={takeText}
        />
      </details>
      <div class="notes" aria-live="polite">
        {source && !answer && !failure && !preview && <p class="hint">{t("Reading it…", "Leyéndola…")}</p>}
        {failure && (
          <p class="error">
            {[fileName, failure.errors[0]?.message ?? failureInWords(failure, site)].filter(Boolean).join(": ")}
          </p>
        )}
        {preview && !failure && (
          <p class="understood">
            {[fileName, vocabulary.rows(preview.count)].filter(Boolean).join(": ")}. {preview.leftOut.join(" ")}
          </p>
        )}
      </div>
      {failure && failure.code !== "invalid_input" && (
        <button type="button" onClick={retry}>
          {t("Read it again", "Volver a leerla")}
        </button>
      )}
      {source && preview && preview.sheets.length > 1 && (
        <Field
          site={site}
          question={ask.choice("sheet", t("Sheet", "Hoja"), Object.fromEntries(preview.sheets.entries()), {
            control: "select",
          })}
          typed={{ sheet: String(source.sheet ?? preview.sheet) }}
          onChange={({ sheet }) => change({ sheet: Number(sheet), corrections: [], dropped: [] })}
        />
      )}
      {source && preview && !isOtherSheet && (
        <>
          <Questions
            {...{ site, vocabulary, preview, source, onPlan }}
            isStale={!answer && !failure}
            onCorrect={correct}
          />
          <Columns {...{ site, vocabulary, preview, source }} onCorrect={correct} />
          <People {...{ site, vocabulary, source }} onDropped={(dropped) => change({ dropped })} />
        </>
      )}
      {source && (
        <button
          type="button"
          onClick={() => {
            clear(box);
            takeText();
            chooser.current?.focus();
          }}
        >
          {t(`Remove the ${noun}`, `Quitar la ${noun}`)}
        </button>
      )}
    </section>
  );
}
