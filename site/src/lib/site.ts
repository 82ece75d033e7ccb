import type { Language, Plan, Purpose, Text } from "../../../worker/engine/index.ts";
import { type Formats, formatsFor } from "./formats.ts";

/** What pages know of the plans and the catalogue. It travels to the browser in the page. */
export interface SiteData {
  readonly plans: readonly Plan[];
  readonly tables: readonly SiteTable[];
}

export interface SiteTable {
  readonly id: string;
  readonly name: Text;
  readonly plainName?: Text;
  readonly purpose: Purpose;
  /** What a population table is and whose data it uses, to be said beside its figure. */
  readonly note?: Text;
}

/** The site in one language, under one plan. */
export interface Site extends Formats {
  readonly lang: Language;
  readonly data: SiteData;
  readonly plan: Plan;
  /** The same under another plan; under the first when there is no such plan. */
  on(planId: string | null | undefined): Site;
  t(en: string, es: string): string;
  tableName(id: string | null): string;
  purposeOf(id: string | null): string;
  /** The class that gives a table its colour, the same everywhere. */
  tone(id: string | null): string;
}

const TONES = 12;

export function siteIn(lang: Language, data: SiteData): Site {
  const sites: Site[] = data.plans.map((plan) =>
    siteUnder(plan, lang, data, (id) => sites.find((site) => site.plan.id === id) ?? sites[0]),
  );
  return sites[0];
}

function siteUnder(plan: Plan, lang: Language, data: SiteData, on: Site["on"]): Site {
  const t = (en: string, es: string): string => (lang === "es" ? es : en);
  const indexOf = (id: string | null): number => data.tables.findIndex((table) => table.id === id);
  const purposes: Record<Purpose, string> = {
    annuity: t("Made for annuities", "Hecha para rentas"),
    "life-insurance": t("Made for life insurance", "Hecha para seguros de vida"),
    population: t("General population", "Población general"),
    unstated: t("Purpose not stated", "Uso no declarado"),
  };
  return {
    ...formatsFor(lang, plan.currency),
    lang,
    data,
    plan,
    on,
    t,
    tableName: (id) => data.tables[indexOf(id)]?.name[lang] ?? id ?? t("Without a table", "Sin tabla"),
    purposeOf: (id) => (id === null ? "" : purposes[data.tables[indexOf(id)]?.purpose ?? "unstated"]),
    tone: (id) => (indexOf(id) < 0 ? "tone-own" : `tone-${indexOf(id) % TONES}`),
  };
}

/** The site as the page hands it to a script, in `data-site`. */
export function siteOf(root: HTMLElement): Site {
  const lang = document.documentElement.lang === "en" ? "en" : "es";
  return siteIn(lang, JSON.parse(root.dataset.site ?? ""));
}

/** The share of a premium that does not reach the fund. */
export function chargesOf({ charges: { admin, sales, levy } }: Plan): number {
  return (admin + sales + levy) / (1 + levy);
}
