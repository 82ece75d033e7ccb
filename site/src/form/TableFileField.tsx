import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { InlineTable } from "../../../worker/engine/index.ts";
import type { ReadOptions } from "../../../worker/engine/table-files/index.ts";
import type { Site } from "../lib/site.ts";
import { Field } from "./Field.tsx";
import { choiceQuestion } from "./question-kinds.ts";

interface Reading {
  readonly table?: InlineTable;
  readonly warnings?: readonly string[];
  readonly error?: string;
}

async function read(file: File, units: string, { lang, t }: Site): Promise<Reading> {
  const reader = await import("../../../worker/engine/table-files/index.ts").catch(() => null);
  if (!reader)
    return {
      error: t(
        "The file reader could not load. Reload the page.",
        "No se pudo cargar el lector de archivos. Recargá la página.",
      ),
    };
  try {
    // One byte past the limit is enough for the reader to refuse the file.
    const bytes = new Uint8Array(await file.slice(0, reader.MAX_FILE_BYTES + 1).arrayBuffer());
    const { table, warnings } = await reader.readTableFile(bytes, {
      units: (units || undefined) as ReadOptions["units"],
    });
    return {
      table: { ...table, name: file.name.slice(0, 100) },
      warnings: warnings.map(({ message }) => message[lang]),
    };
  } catch (error) {
    return {
      error:
        error instanceof reader.TableFileError
          ? error.text[lang]
          : t("The file could not be opened.", "No se pudo abrir el archivo."),
    };
  }
}

/** A table file, dropped or picked, and read in the browser. */
export function TableFileField({
  site,
  onTable,
}: {
  site: Site;
  onTable(table: InlineTable | undefined): void;
}): JSX.Element {
  const { t } = site;
  const [file, setFile] = useState<File>();
  const [units, setUnits] = useState("");
  const [reading, setReading] = useState<Reading>({});
  const picker = useRef<HTMLInputElement>(null);
  const takeFile = (): void => setFile(picker.current?.files?.[0]);
  // One may have been chosen before the script arrived.
  useEffect(takeFile, []);
  useEffect(() => {
    let isCurrent = true;
    setReading({});
    if (file) read(file, units, site).then((outcome) => isCurrent && setReading(outcome));
    return () => {
      isCurrent = false;
    };
  }, [file, units]);
  useEffect(() => onTable(reading.table), [reading]);

  const columns = [
    ["male", t("men", "varones")],
    ["female", t("women", "mujeres")],
    ["unisex", "unisex"],
  ] as const;
  const ages = columns.flatMap(([sex, name]) => {
    const column = reading.table?.[sex];
    return column ? `${name}: ${column.firstAge}–${column.firstAge + column.q.length - 1}` : [];
  });
  const unitLabels = {
    "": t("Tell from the file", "Deducir del archivo"),
    fraction: t("Fractions", "Fracciones"),
    percent: t("Percent", "Por ciento"),
    "per-mille": t("Per mille", "Por mil"),
  };
  return (
    <div class="questions file-questions">
      <div class="field">
        <label for="table-file">{t("Drop your table here, or choose it", "Soltá acá tu tabla, o elegila")}</label>
        <input
          id="table-file"
          class="drop"
          type="file"
          aria-describedby="table-file-notes"
          ref={picker}
          onChange={takeFile}
        />
        <div id="table-file-notes" class="notes" aria-live="polite">
          {reading.error && <p class="error">{reading.error}</p>}
          {reading.table && <p class="understood">{`${t("Ages read", "Edades leídas")}, ${ages.join("; ")}`}</p>}
          {reading.warnings?.map((warning) => (
            <p class="warning">{warning}</p>
          ))}
          <p class="hint">
            {t(
              "XTbML, CSV or Excel (.xlsx), up to 5 MB. Its rates are sent to be priced, and not stored.",
              "XTbML, CSV o Excel (.xlsx), hasta 5 MB. Sus tasas se envían para calcular y no se guardan.",
            )}
          </p>
        </div>
      </div>
      <Field
        site={site}
        question={choiceQuestion("units", t("Units of its rates", "Unidad de sus tasas"), unitLabels, {
          control: "select",
          optional: true,
        })}
        typed={{ units }}
        onChange={(changes) => setUnits(changes.units)}
      />
    </div>
  );
}
