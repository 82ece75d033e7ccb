import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";

interface NamesState {
  /** The names as the paper prints them. */
  readonly words: string;
  readonly labels: readonly string[];
  change(place: number, name: string): void;
}

/** The client's and the adviser's names are kept apart from the form, so that no link, event or request can hold them. */
export function useNames({ t }: Site): NamesState {
  const [names, setNames] = useState<Record<number, string>>({});
  const labels = [t("Prepared for", "Preparada para"), t("Prepared by", "Preparada por")];
  const words = labels
    .map((label, place) => (names[place]?.trim() ? `${label} ${names[place].trim()}. ` : ""))
    .join("");
  return { words, labels, change: (place, name) => setNames({ ...names, [place]: name }) };
}

export function Names({ site: { t }, labels, change }: NamesState & { site: Site }): JSX.Element {
  return (
    <details class="names">
      <summary>{t("Names, for the printout only", "Nombres, solo para imprimir")}</summary>
      {labels.map((label, place) => (
        <label>
          {label}
          <span class="box">
            <input
              maxLength={80}
              autocomplete="off"
              onInput={({ currentTarget }) => change(place, currentTarget.value)}
            />
          </span>
        </label>
      ))}
    </details>
  );
}
