import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import type { WhatIf } from "./what-ifs.ts";

interface Props {
  site: Site;
  whatIfs: readonly WhatIf[];
  /** Says whether the figures are incomes or premiums. */
  subject: string;
  /** The figures by what-if, once they have arrived. */
  figures?: Readonly<Record<string, string>>;
  write(amount: string): string;
  onTap(whatIf: WhatIf): void;
}

export function WhatIfs({ site: { t }, whatIfs, subject, figures, write, onTap }: Props): JSX.Element {
  return (
    <section class="finding what-ifs">
      <h2>{t("What if…?", "¿Y si…?")}</h2>
      <p class="hint">
        {subject}{" "}
        <span class="how-to">
          {t("Tap to try one, and again to undo it.", "Tocá para probar, y otra vez para deshacer.")}
        </span>
      </p>
      {whatIfs.map((whatIf) => {
        const { id, label, isOn } = whatIf;
        const figure = figures?.[id];
        const isRefused = figures && !figure && !isOn;
        return (
          <button key={id} type="button" aria-pressed={isOn} disabled={isRefused} onClick={() => onTap(whatIf)}>
            <span>{label}</span>
            <span class="outcome">
              {isOn && <small>{t("Without it ", "Sin esto ")}</small>}
              <strong>{figure ? write(figure) : figures ? t("n/a", "No aplica") : "…"}</strong>
            </span>
          </button>
        );
      })}
    </section>
  );
}
