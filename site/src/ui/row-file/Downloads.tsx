import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ON_TODAYS_TARIFF } from "../../lib/engine/deployment.ts";
import type { Site } from "../../lib/site.ts";
import { useHasScript } from "../form/use-form.ts";

// Safari may read a download's address well after the click.
const ADDRESS_KEPT_MS = 60_000;

interface Props {
  site: Site;
  name: string;
  printLabel: string;
  workbook(): Promise<Blob>;
}

export function Downloads({ site: { t }, name, printLabel, workbook }: Props): JSX.Element {
  const [state, setState] = useState<"busy" | "failed">();
  const download = async (): Promise<void> => {
    if (state === "busy") return;
    setState("busy");
    try {
      const href = URL.createObjectURL(await workbook());
      Object.assign(document.createElement("a"), { href, download: `${name}.xlsx` }).click();
      setTimeout(URL.revokeObjectURL, ADDRESS_KEPT_MS, href);
      setState(undefined);
    } catch {
      setState("failed");
    }
  };
  return (
    <fieldset class="actions" disabled={!useHasScript()}>
      <button type="button" class="primary" {...ON_TODAYS_TARIFF} aria-busy={state === "busy"} onClick={download}>
        {state === "busy" ? t("Preparing it…", "Preparándola…") : t("Download the workbook", "Descargar la planilla")}
      </button>
      <button type="button" {...ON_TODAYS_TARIFF} onClick={() => print()}>
        {printLabel}
      </button>
      {state === "failed" && (
        <p class="error" role="alert">
          {t("The workbook could not be made. Try again.", "No se pudo armar la planilla. Probá de nuevo.")}
        </p>
      )}
    </fieldset>
  );
}
