import type { JSX } from "preact";
import type { Message } from "../../lib/contact.ts";
import { ON_TODAYS_TARIFF } from "../../lib/engine/deployment.ts";
import type { Site } from "../../lib/site.ts";
import { useHasScript } from "../form/use-form.ts";
import { CopyButton } from "./CopyButton.tsx";

export function ShareAndPrint({ site, message }: { site: Site; message?: Message }): JSX.Element {
  const { t } = site;
  const hasScript = useHasScript();
  // The promise rejects when the person closes the sharing sheet, which is not an error.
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
      <button type="button" {...ON_TODAYS_TARIFF} onClick={() => print()}>
        {t("Print", "Imprimir")}
      </button>
    </fieldset>
  );
}
