import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { InlineTable } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { Field } from "../../../ui/form/Field.tsx";
import { FileChooser } from "../../../ui/form/FileChooser.tsx";
import * as ask from "../../../ui/form/question-kinds.ts";
import { Corrections, Setting } from "./Corrections.tsx";
import { NamedCells } from "./NamedCells.tsx";
import { awaitsChoice, choicesIn, namesCells } from "./reading.ts";
import { useTableFile } from "./use-table-file.ts";
import { readInWords } from "./words.ts";

const MOST_BYTES = 5 * 1024 * 1024 + 1;

/** A table in doubt is held back until the person has checked it. */
export interface Picked {
  readonly table?: InlineTable;
  readonly isInDoubt?: boolean;
}

interface Props {
  site: Site;
  onPick(picked: Picked): void;
}

/** Reads a table file in the browser, and lets the person choose one of its tables and correct how it was read. */
export function TablePicker({ site, onPick }: Props): JSX.Element {
  const { t } = site;
  const [chosen, setChosen] = useState<File>();
  const input = useRef<HTMLInputElement>(null);
  const state = useTableFile(chosen, site);
  const { file, settings, reading, failure, isOpening } = state;
  // The tick belongs to one reading, so any change to the file or its settings asks again.
  const [accepted, accept] = useState<unknown>();
  const isInDoubt = Boolean(reading?.doubts.length) && accepted !== reading;
  useLayoutEffect(() => onPick(isInDoubt ? { isInDoubt } : { table: reading?.table }), [reading, isInDoubt]);

  const choices = file ? choicesIn(file, site) : {};
  const count = file?.tables.length ?? 0;
  const error = failure ?? reading?.error;
  return (
    <div class="table-picker">
      <FileChooser
        id="table-file"
        label={t("Drop your table here, or choose it", "Soltá acá tu tabla, o elegila")}
        site={site}
        input={input}
        chosen={chosen?.name}
        mostBytes={MOST_BYTES}
        onFile={setChosen}
      >
        {t(
          "XTbML, CSV or a workbook (.xlsx, .xls, .ods), up to 5 MB. It is read and priced in your browser, and sent nowhere.",
          "XTbML, CSV o una planilla (.xlsx, .xls, .ods), hasta 5 MB. Se lee y se calcula en tu navegador, y no se envía.",
        )}
      </FileChooser>
      {Object.keys(choices).length > 1 && (
        <Setting
          {...{ site, state }}
          name="which"
          label={t("Table to use", "Tabla a usar")}
          options={
            count === 1
              ? { "": choices["table 1"], ...otherThanFirst(choices) }
              : { "": t("Choose…", "Elegí…"), ...choices }
          }
        />
      )}
      <div id="table-file-notes" class="notes" aria-live="polite">
        {isOpening && <p class="hint">{t("Reading the file…", "Leyendo el archivo…")}</p>}
        {file && awaitsChoice(file, settings) && (
          <p class="understood">
            {t(`The file holds ${count} tables. Choose one.`, `El archivo tiene ${count} tablas. Elegí una.`)}
          </p>
        )}
        {error && <p class="error">{error}</p>}
        {reading?.lacksBaseYear && (
          <p class="error">
            {t(
              "The table has improvement. Write its base year below, to price it.",
              "La tabla tiene mejora. Escribí abajo su año base para poder calcular.",
            )}
          </p>
        )}
        {reading?.table && <p class="understood">{readInWords(reading.table, site)}</p>}
        {reading?.columns.map((column) => (
          <p class="hint column-read">{column}</p>
        ))}
        {[...(reading?.warnings ?? []), ...(reading?.doubts ?? [])].map((warning) => (
          <p class="warning">{warning}</p>
        ))}
      </div>
      {reading?.table && reading.doubts.length > 0 && (
        <Field
          site={site}
          question={ask.check(
            "accepted",
            t("I checked it: price it as it was read", "Lo revisé: calcular tal como se leyó"),
            {
              hint: t(
                "It may have been read wrong, so it is not priced until you tick this or correct it below.",
                "Puede estar mal leída, así que no se calcula hasta que marques esto o la corrijas abajo.",
              ),
            },
          )}
          typed={{ accepted: isInDoubt ? "" : "true" }}
          onChange={() => accept(isInDoubt ? reading : undefined)}
        />
      )}
      {(state.previews.length > 0 || namesCells(settings)) && <Corrections key={settings.which} {...{ site, state }} />}
      {file && file.contents.sheets.length > 0 && <NamedCells {...{ site, state }} />}
    </div>
  );
}

function otherThanFirst(choices: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(choices).slice(1));
}
