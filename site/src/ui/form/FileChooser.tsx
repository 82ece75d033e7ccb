import type { ComponentChildren, JSX, RefObject } from "preact";
import { useEffect } from "preact/hooks";

interface Props {
  id: string;
  label: string;
  /** Says which files it takes. */
  children: ComponentChildren;
  input: RefObject<HTMLInputElement>;
  /** One byte past the reader's limit is enough for it to refuse the file. */
  mostBytes: number;
  onFile(file: File): void;
}

/** A control for choosing or dropping a file, which also takes a corrected file of the same name. */
export function FileChooser({ id, label, children, input, mostBytes, onFile }: Props): JSX.Element {
  const take = async (): Promise<void> => {
    const file = input.current?.files?.[0];
    if (!file || !input.current) return;
    // The bytes are copied now, since the file on disk may change.
    const bytes = await file
      .slice(0, mostBytes)
      .arrayBuffer()
      .catch(() => "");
    const copy = new File([bytes], file.name);
    // A browser reports no change when the file that it holds is chosen again. Holding the copy prevents that.
    const held = new DataTransfer();
    held.items.add(copy);
    input.current.files = held.files;
    onFile(copy);
  };
  // A file may have been chosen before the script arrived.
  useEffect(() => void take(), []);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input id={id} class="drop" type="file" aria-describedby={`${id}-hint`} ref={input} onChange={take} />
      <div class="notes" id={`${id}-hint`}>
        <p class="hint">{children}</p>
      </div>
    </div>
  );
}
