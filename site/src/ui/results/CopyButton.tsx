import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Site } from "../../lib/site.ts";

export function CopyButton({ site: { t }, label, text }: { site: Site; label: string; text: string }): JSX.Element {
  const [outcome, setOutcome] = useState<{ text: string; words: string }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, words: t("Copied", "Copiado") });
    } catch {
      setOutcome({ text, words: t("Could not copy: select it by hand.", "No se pudo copiar: seleccionalo a mano.") });
    }
  };
  return (
    <>
      <button type="button" onClick={copy}>
        {label}
      </button>
      <span class="copied" aria-live="polite">
        {outcome?.text === text && outcome.words}
      </span>
    </>
  );
}
