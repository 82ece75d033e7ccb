import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";
import { Field } from "../../../ui/form/Field.tsx";
import * as ask from "../../../ui/form/question-kinds.ts";
import { Cells, kindOf } from "./Cells.tsx";
import type { Settings } from "./reading.ts";
import type { TableFileState } from "./use-table-file.ts";
import { unitLabels } from "./words.ts";

interface Props {
  site: Site;
  state: TableFileState;
}

/** Shows the cells that were read, with the controls that correct their columns, units and base year. */
export function Corrections({ site, state }: Props): JSX.Element {
  const { t } = site;
  const { previews, marked, settings, reading } = state;
  const root = useRef<HTMLDivElement>(null);
  // A scale by calendar year is left out until there is a base year, so the field must show for that too.
  const improves =
    previews.some(({ marks }) => marks.some((mark) => kindOf(mark) === "improvement")) ||
    Boolean(
      settings.baseYear ||
        reading?.lacksBaseYear ||
        reading?.table?.baseYear ||
        reading?.codes.includes("improvement_lost"),
    );
  const maySelect = settings.select || reading?.codes.includes("ultimate_only") || previews.length === 0;
  const stated = !settings.baseYear.trim() && reading?.table?.baseYear;
  const whichYear = stated
    ? t(`The file says ${stated}.`, `El archivo dice ${stated}.`)
    : t("The calendar year of its rates, such as 2012.", "El año calendario de sus tasas, por ejemplo 2012.");
  const baseYear = ask.number(site, "baseYear", t("Base year", "Año base"), {
    keypad: "numeric",
    optional: true,
    placeholder: String(stated || ""),
    hint: reading?.lacksBaseYear ? undefined : whichYear,
  });
  const undo = (): void => {
    state.undoMarks();
    root.current?.querySelector<HTMLElement>(".scroller")?.focus();
  };
  return (
    <div class="corrections" ref={root}>
      <p class="hint" hidden={previews.length === 0}>
        {t(
          "Over each column is what it was taken as. Change any that is wrong.",
          "Arriba de cada columna dice cómo se la tomó. Cambiá la que esté mal.",
        )}
      </p>
      {previews.map((preview, index) => {
        const { sheet, blocks } = preview;
        const from = t(`from row ${blocks[0].rows[0].line}`, `desde la fila ${blocks[0].rows[0].line}`);
        const caption = `${sheet === undefined ? t("The file", "El archivo") : `${t("Sheet", "Hoja")} «${sheet}»`}, ${from}`;
        return (
          <div key={index}>
            {previews.length > 1 && <p class="cells-title">{caption}</p>}
            <Cells {...{ site, preview, caption }} onMark={(position, mark) => state.mark(index, position, mark)} />
          </div>
        );
      })}
      {marked && previews.length > 0 && (
        <button type="button" onClick={undo}>
          {t("Undo my changes to the columns", "Deshacer mis cambios en las columnas")}
        </button>
      )}
      <div class="settings">
        <Setting
          {...{ site, state }}
          name="units"
          label={t("Units of its rates", "Unidad de sus tasas")}
          options={unitLabels(site)}
        />
        {maySelect && (
          <Field
            site={site}
            question={ask.check("select", t("Keep its select rates", "Conservar sus tasas selectas"))}
            typed={settings}
            onChange={state.set}
          />
        )}
        {improves && (
          <>
            <Setting
              {...{ site, state }}
              name="improvementUnits"
              label={t("Units of its improvement", "Unidad de su mejora")}
              options={unitLabels(site)}
            />
            <Field
              site={site}
              question={baseYear}
              typed={settings}
              error={reading?.lacksBaseYear ? whichYear : undefined}
              onChange={state.set}
            />
          </>
        )}
      </div>
    </div>
  );
}

interface SettingProps extends Props {
  name: keyof Settings;
  label: string;
  options: Record<string, string>;
}

export function Setting({ site, state, name, label, options }: SettingProps): JSX.Element {
  const question = ask.choice(name, label, options, { control: "select", optional: true });
  return <Field site={site} question={question} typed={state.settings} onChange={state.set} />;
}
