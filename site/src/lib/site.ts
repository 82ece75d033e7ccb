import type { Hideable } from "#brand";
import { type AnswerOf, clockIn, type Language, type Plan, type Purpose, type Scale, type Text, yearOf } from "#engine";
import { type Formats, formatsFor } from "./formats.ts";
import type { Prebuilt } from "./use-answer.ts";

/** What pages know of the plans and the catalogue. It travels to the browser in the page. */
export interface SiteData {
  readonly plans: readonly SitePlan[];
  readonly tables: readonly SiteTable[];
  /** Names the saved tariff that equals today's plans. */
  readonly tariff: string | null;
  /** The first is the default. */
  readonly languages: readonly Language[];
  readonly hidden: readonly Hideable[];
  readonly heading?: Text;
  readonly logo?: { readonly src: string; readonly width: number; readonly height: number };
  readonly colour: readonly number[];
  readonly hasAnalytics: boolean;
  /** The query parameters that credit a lead. */
  readonly sourceParameters: readonly string[];
}

export interface SitePlan extends Plan {
  readonly pastYears?: PastYears;
  /** The share of a premium that does not reach the fund, by policy year, as the engine works it out. */
  readonly chargedShares: Scale;
  /** The tables of the savers' pages. Each list starts with the one that the plan sells. */
  readonly tables: {
    /** Those that pages set side by side, the ones for annuities first. */
    readonly compared: readonly string[];
    readonly ticked: readonly string[];
    /** Those that a link or a widget may ask for. */
    readonly allowed: readonly string[];
  };
}

/** What `track-record` gives for the plan's example of a monthly premium, from one year to another. */
export type PastYears = Omit<AnswerOf<"trackRecord">["result"], "years" | "warnings"> & { from: number; to: number };

interface SiteTable {
  readonly id: string;
  readonly name: Text;
  readonly plainName?: Text;
  readonly purpose: Purpose;
  readonly isGenerational?: boolean;
  /** A fitted table and a population's have this note, which says what they are and whose data they use. */
  readonly note?: Text;
}

/** The site in one language, under one plan. */
export interface Site extends Formats {
  readonly lang: Language;
  readonly data: SiteData;
  readonly plan: SitePlan;
  /** Gives the site under another plan, or under the first if there is no such plan. */
  withPlan(planId: string | null | undefined): Site;
  /** Says whether the insurer keeps this part of the site. */
  shows(part: Hideable): boolean;
  /** Picks the words of the site's language. */
  t(en: string, es: string): string;
  /** Today's date in the plan's time zone. */
  today(): string;
  /** A generational table's name ends in the year from which it is projected. */
  tableName(id: string | null): string;
  /** Says whether a table counts in headlines and ranges. The plan's own always does. */
  isForAnnuities(id: string | null): boolean;
  purposeOf(id: string | null): string;
  /** Names the CSS class that gives a table the same colour on every page. */
  tone(id: string | null): string;
}

const TONES = 12;

export function siteIn(lang: Language, data: SiteData): Site {
  const sites: Site[] = data.plans.map((plan) =>
    siteUnder(plan, lang, data, (id) => sites.find((site) => site.plan.id === id) ?? sites[0]),
  );
  return sites[0];
}

function siteUnder(plan: SitePlan, lang: Language, data: SiteData, withPlan: Site["withPlan"]): Site {
  const t = (en: string, es: string): string => (lang === "es" ? es : en);
  const indexOf = (id: string | null): number => data.tables.findIndex((table) => table.id === id);
  const today = (): string => clockIn(plan.timeZone).today();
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
    withPlan,
    shows: (part) => !data.hidden.includes(part),
    t,
    today,
    tableName(id) {
      const table = data.tables[indexOf(id)];
      if (!table) return id ?? t("Without a table", "Sin tabla");
      return table.isGenerational
        ? `${table.name[lang]} ${t("for", "para")}\u00a0${yearOf(today())}`
        : table.name[lang];
    },
    isForAnnuities: (id) => id === plan.defaultTables.annuity[0] || data.tables[indexOf(id)]?.purpose === "annuity",
    purposeOf: (id) => (id === null ? "" : purposes[data.tables[indexOf(id)]?.purpose ?? "unstated"]),
    tone: (id) => (indexOf(id) < 0 ? "tone-own" : `tone-${indexOf(id) % TONES}`),
  };
}

/** Calls off the notice that the page's script did not load. */
export function markScriptStarted(): void {
  document.documentElement.classList.add("script-started");
}

export function exampleOf<Answer>(root: HTMLElement): Prebuilt<Answer> | undefined {
  return JSON.parse(root.dataset.example ?? "null") ?? undefined;
}

/** Rebuilds the site in the browser, from the `data-site` attribute of the element that a script takes over. */
export function siteOf(root: HTMLElement): Site {
  markScriptStarted();
  const lang = document.documentElement.lang === "en" ? "en" : "es";
  return siteIn(lang, JSON.parse(root.dataset.site ?? ""));
}
