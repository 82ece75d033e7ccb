import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { InlineTable } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { Corrections, Setting } from "./Corrections.tsx";
import { awaitsChoice, choicesIn } from "./reading.ts";
import { useTableFile } from "./use-table-file.ts";
import { readInWords } from "./words.ts";

interface Props {
  site: Site;
  onTable(table: InlineTable | undefined): void;
}

/** Reads a table file in the browser, and lets the person choose one of its tables and correct how it was read. */
export function TablePicker({ site, onTable }: Props): JSX.Element {
  const { t } = site;
  const [chosen, setChosen] = useState<File>();
  const input = useRef<HTMLInputElement>(null);
  const takeFile = (): void => setChosen(input.current?.files?.[0]);
  // A file may have been chosen before the script arrived.
  useEffect(takeFile, []);
  const state = useTableFile(chosen, site);
  const { file, settings, reading, failure, isOpening } = state;
  useLayoutEffect(() => onTable(reading?.table), [reading]);

  const choices = file ? choicesIn(file, site) : {};
  const count = file?.tables.length ?? 0;
  const error = failure ?? reading?.error;
  return (
    <div class="table-picker">
      <div class="field">
        <label for="table-file">{t("Drop your table here, or choose it", "Soltá acá tu tabla, o elegila")}</label>
        <input
          id="table-file"
          class="drop"
          type="file"
          aria-describedby="table-file-hint"
          ref={input}
          onChange={takeFile}
        />
        <div class="notes">
          <p id="table-file-hint" class="hint">
            {t(
              "XTbML, CSV or a workbook (.xlsx, .xls, .ods), up to 5 MB. It is read and priced in your browser, and sent nowhere.",
              "XTbML, CSV o una planilla (.xlsx, .xls, .ods), hasta 5 MB. Se lee y se calcula en tu navegador, y no se envía.",
            )}
          </p>
        </div>
      </div>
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
        {reading?.warnings.map((warning) => (
          <p class="warning">{warning}</p>
        ))}
      </div>
      {state.previews.length > 0 && <Corrections key={settings.which} {...{ site, state }} />}
    </div>
  );
}

function otherThanFirst(choices: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(choices).slice(1));
}
