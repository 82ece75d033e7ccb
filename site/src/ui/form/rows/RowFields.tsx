import type { JSX, TargetedClipboardEvent } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";
import type { Question } from "../question.ts";
import { useHasScript } from "../use-form.ts";
import { gridText } from "./pasted-cells.ts";
import type { Grid } from "./pasted-rows.ts";

interface Props {
  site: Site;
  question: Question;
  grid: Grid;
  typed: string;
  onChange(typed: string): void;
}

/** Shows a list as rows with a field for each cell. The form holds it as one text, as if it had been pasted. */
export function RowFields({ site: { t }, question, grid, typed, onChange }: Props): JSX.Element {
  const { name, placeholder = "" } = question;
  const { columns } = grid;
  const hasScript = useHasScript();
  const [removed, setRemoved] = useState<{ before: string; after: string }>();
  const [added, setAdded] = useState<{ id: string }>();
  useLayoutEffect(() => added && document.getElementById(added.id)?.focus(), [added]);

  const own = grid.cellsOf(typed);
  const example = grid.cellsOf(placeholder);
  const count = Math.max(1, own.length, example.length);
  const rows = own.length > 0 ? own : Array.from({ length: count }, (): string[] => []);
  const write = (cells: readonly string[][]): void => onChange(gridText(cells, columns.length));
  /** Writes a block of cells over those that start at a row and a place, as a spreadsheet would. */
  const put = (block: readonly string[][], row: number, place: number): void => {
    const cells = Array.from({ length: Math.max(own.length, row + block.length) }, (_, at) => [...(own[at] ?? [])]);
    for (const [down, line] of block.entries())
      for (const [across, cell] of line.entries()) cells[row + down][place + across] = cell;
    write(cells);
  };
  const paste = (event: TargetedClipboardEvent<HTMLElement>, row: number, place: number): void => {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (!/[\t;\n]/.test(pasted.trim())) return;
    event.preventDefault();
    if (typed.trim() === "" && place === 0) onChange(pasted);
    else put(grid.cellsOf(pasted), row, place);
  };
  const add = (): void => {
    const first = columns[0].next?.(rows[rows.length - 1][0] ?? "") ?? "";
    write([...rows, [first]]);
    setAdded({ id: `${name}-${rows.length}-${first ? 1 : 0}` });
  };
  const remove = (row: number, { detail: taps }: MouseEvent): void => {
    // The second tap of a double tap would land on the next row's button.
    if (taps > 1) return;
    const after = gridText(
      own.filter((_, at) => at !== row),
      columns.length,
    );
    setRemoved({ before: typed, after });
    onChange(after);
  };

  const control = (row: number, place: number): JSX.Element => {
    const { heading, keypad, options } = columns[place];
    const cell = rows[row][place] ?? "";
    const suggested = example[row]?.[place];
    const shared = {
      id: `${name}-${row}-${place}`,
      "aria-label": `${heading}, ${t("row", "fila")} ${row + 1}`,
      disabled: !hasScript,
      onInput: (event: { currentTarget: { value: string } }) => put([[event.currentTarget.value]], row, place),
    };
    if (!options) {
      const onPaste = (event: TargetedClipboardEvent<HTMLElement>): void => paste(event, row, place);
      return (
        <input
          {...shared}
          {...{ onPaste }}
          inputMode={keypad}
          autocomplete="off"
          placeholder={suggested}
          value={cell}
        />
      );
    }
    const chosen = options.find(({ matches }) => matches.test(cell))?.label ?? cell;
    return (
      <select {...shared} value={chosen} class={cell ? undefined : "unchosen"}>
        <option value="">{suggested ?? "…"}</option>
        {[...new Set([...options.map((option) => option.label), chosen])].filter(Boolean).map((word) => (
          <option value={word}>{word}</option>
        ))}
      </select>
    );
  };
  return (
    <div class="row-fields">
      <table>
        <thead>
          <tr>
            {columns.map(({ heading }) => (
              <th scope="col">{heading}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((_, row) => (
            <tr>
              {columns.map((_, place) => (
                <td>{control(row, place)}</td>
              ))}
              <td>
                {own.length > 0 && (
                  <button
                    type="button"
                    aria-label={t(`Remove row ${row + 1}`, `Quitar la fila ${row + 1}`)}
                    onClick={(event) => remove(row, event)}
                  >
                    ×
                  </button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="choices">
        <button type="button" disabled={!hasScript} onClick={add}>
          {t("Add a row", "Agregar una fila")}
        </button>
        {removed?.after === typed && (
          <button type="button" onClick={() => onChange(removed.before)}>
            {t("Undo", "Deshacer")}
          </button>
        )}
      </p>
    </div>
  );
}
