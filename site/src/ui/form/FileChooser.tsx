import type { ComponentChildren, JSX, RefObject } from "preact";
import { useEffect } from "preact/hooks";
import type { Site } from "../../lib/site.ts";

interface Props {
  site: Site;
  id: string;
  label: string;
  /** Says which files it takes. */
  children: ComponentChildren;
  input: RefObject<HTMLInputElement>;
  /** The name of the file in use. */
  chosen?: string;
  /** One byte past the reader's limit is enough for it to refuse the file. */
  mostBytes: number;
  onFile(file: File): void;
}

/** A control for choosing or dropping a file, which also takes a corrected file of the same name. */
export function FileChooser({
  site: { t },
  id,
  label,
  children,
  input,
  chosen,
  mostBytes,
  onFile,
}: Props): JSX.Element {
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
      {/* A browser words its own button in its own language, so the control lies unseen over ours. */}
      <div class="drop">
        <span class="choose" aria-hidden="true">
          {t("Choose a file", "Elegir archivo")}
        </span>
        <span aria-hidden="true">{chosen}</span>
        <input id={id} type="file" title="" aria-describedby={`${id}-hint`} ref={input} onChange={take} />
      </div>
      <div class="notes" id={`${id}-hint`}>
        <p class="hint">{children}</p>
      </div>
    </div>
  );
}
