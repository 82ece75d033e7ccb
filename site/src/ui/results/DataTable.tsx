import type { JSX } from "preact";

/** Text, or text with a table's colour. */
export type Cell = string | { readonly text: string; readonly tone: string };

export interface TableData {
  readonly head: readonly Cell[];
  /** Each row starts with its heading. A short row's last cell spans the remaining columns. */
  readonly rows: readonly (readonly Cell[])[];
}

interface Props extends TableData {
  readonly caption: string;
  readonly quiet?: boolean;
  /** On a phone each row becomes a block of labelled figures, so that no column is out of sight. */
  readonly stacks?: boolean;
}

function content(cell: Cell): JSX.Element | string {
  return typeof cell === "string" ? cell : <span class={`swatch ${cell.tone}`}>{cell.text}</span>;
}

export function DataTable({ caption, head, rows, quiet, stacks }: Props): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a table wider than a phone must scroll by keyboard too.
    <div class="scroller" tabIndex={0}>
      <table class={stacks ? "stacking" : undefined}>
        <caption class={quiet ? "unseen" : undefined}>{caption}</caption>
        <thead>
          <tr>
            {head.map((cell) => (
              <th scope="col">{content(cell)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells]) => (
            <tr>
              <th scope="row">{content(heading)}</th>
              {cells.map((cell, index) => {
                const span = index === cells.length - 1 ? head.length - cells.length : 1;
                return (
                  <td colSpan={span > 1 ? span : undefined} data-label={stacks ? head[index + 1] : undefined}>
                    {content(cell)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
