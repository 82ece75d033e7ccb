import type { JSX } from "preact";
import { useHasScript } from "../form/use-typed.ts";
import type { Site } from "../lib/site.ts";
import { CopyButton } from "./CopyButton.tsx";

/** A result in words, and the link that opens it again. */
export interface Message {
  readonly subject: string;
  readonly summary: string;
  readonly link: string;
}

export function ShareAndPrint({ site, message }: { site: Site; message?: Message }): JSX.Element {
  const { t } = site;
  const hasScript = useHasScript();
  // Closing the sheet rejects, and is no fault.
  const share = (): void =>
    void navigator.share({ title: message?.subject, text: message?.summary, url: message?.link }).catch(() => {});
  return (
    <fieldset class="actions" disabled={!hasScript || !message}>
      {hasScript && "share" in navigator ? (
        <button type="button" onClick={share}>
          {t("Share", "Compartir")}
        </button>
      ) : (
        <CopyButton site={site} label={t("Copy link", "Copiar enlace")} text={message?.link ?? ""} />
      )}
      <button type="button" onClick={() => print()}>
        {t("Print", "Imprimir")}
      </button>
    </fieldset>
  );
}
