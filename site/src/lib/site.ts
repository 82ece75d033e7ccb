import type { Language, Plan, Purpose, Text } from "../../../worker/engine/index.ts";
import { type Formats, formatsFor } from "./formats.ts";

/** What pages know of the plan and the catalogue. It travels to the browser in the page. */
export interface SiteData {
  readonly plan: Plan;
  readonly tables: readonly { readonly id: string; readonly name: Text; readonly purpose: Purpose }[];
}

/** The site in one language. */
export interface Site extends Formats {
  readonly lang: Language;
  readonly data: SiteData;
  readonly plan: Plan;
  t(en: string, es: string): string;
  tableName(id: string | null): string;
  purposeOf(id: string | null): string;
  /** The class that gives a table its colour, the same everywhere. */
  tone(id: string | null): string;
}

const TONES = 12;

export function siteIn(lang: Language, data: SiteData): Site {
  const t = (en: string, es: string): string => (lang === "es" ? es : en);
  const indexOf = (id: string | null): number => data.tables.findIndex((table) => table.id === id);
  const purposes: Record<Purpose, string> = {
    annuity: t("Made for annuities", "Hecha para rentas"),
    "life-insurance": t("Made for life insurance", "Hecha para seguros de vida"),
    population: t("General population", "Población general"),
    unstated: t("Purpose not stated", "Uso no declarado"),
  };
  return {
    ...formatsFor(lang, data.plan.currency),
    lang,
    data,
    plan: data.plan,
    t,
    tableName: (id) => data.tables[indexOf(id)]?.name[lang] ?? id ?? "",
    purposeOf: (id) => purposes[data.tables[indexOf(id)]?.purpose ?? "unstated"],
    tone: (id) => (indexOf(id) < 0 ? "tone-own" : `tone-${indexOf(id) % TONES}`),
  };
}

/** The site as the page hands it to a script, in `data-site`. */
export function siteOf(root: HTMLElement): Site {
  const lang = document.documentElement.lang === "en" ? "en" : "es";
  return siteIn(lang, JSON.parse(root.dataset.site ?? ""));
}
