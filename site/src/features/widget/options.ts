import {
  type Contact,
  currencyName,
  type Plan,
  readCurrency,
  readingsOf,
  SEXES,
  sexNamed,
  type Text,
  text,
  usualRetirementAge,
} from "#engine";
import type { Rgb } from "../../lib/colours.ts";
import { type Site, type SiteData, siteIn } from "../../lib/site.ts";
import { quoteHeading } from "../../lib/words.ts";
import type { Attribute, Attributes } from "./protocol.ts";
import { readColour } from "./read-colour.ts";

export const FONT_SIZES = { min: 12, max: 24, usual: 16 } as const;
export const RADII = { min: 0, max: 32, usual: 10 } as const;
const AGES = { min: 0, max: 120 };
const AMOUNTS = { min: 0, max: 1e13 };
const LONGEST_TEXT = 80;

export interface Options {
  readonly site: Site;
  /** The plans that the visitor may choose from. `site` is under the first. */
  readonly plans: readonly Plan[];
  readonly colour: Rgb | undefined;
  readonly theme: "light" | "dark" | "auto";
  readonly fontSize: number;
  readonly radius: number;
  readonly heading: string | undefined;
  readonly chart: "none" | "income" | "fund";
  readonly contact: Contact;
  /** The button opens the insurer's form, unless the host has given it a link of its own. */
  readonly hasForm: boolean;
  readonly ctaText: string;
  readonly referral: string | undefined;
  /** Starting values, by question. */
  readonly start: Readonly<Record<string, string | number | undefined>>;
}

type Reader<Value> = readonly [expected: Text, read: (written: string) => Value | undefined];

function word<const Word extends string>(...words: Word[]): Reader<Word> {
  return [
    text(words.join(" or "), words.join(" o ")),
    (written) => words.find((candidate) => candidate === written.toLowerCase()),
  ];
}

/** No attribute has three decimals, so `81.500` and `81,500` are both read as thousands, in any language. */
function numberFrom(written: string): number {
  const { grouped, ungrouped } = readingsOf(written.replace(/\s*px$/i, ""));
  return Number(grouped ?? ungrouped);
}

function numberIn({ min, max }: { min: number; max: number }): Reader<number> {
  return [
    text(`a number from ${min} to ${max}`, `un número entre ${min} y ${max}`),
    (written) => [numberFrom(written)].find((value) => value >= min && value <= max),
  ];
}

function amountIn(currency: string): Reader<number> {
  const [range, read] = numberIn(AMOUNTS);
  return [
    text(`${range.en}, in ${currencyName(currency)}`, `${range.es}, en ${currencyName(currency)}`),
    (written) => {
      const { digits, currency: named = currency } = readCurrency(written, currency, []);
      return named === currency ? read(digits) : undefined;
    },
  ];
}

function someOf<Item extends { id: string }>(items: readonly Item[]): Reader<Item[]> {
  const ids = items.map(({ id }) => id).join(", ");
  return [
    text(`some of ${ids}`, `uno o más de ${ids}`),
    (written) => {
      const wanted = new Set(written.toLowerCase().match(/[^\s,]+/g));
      const chosen = [...wanted].flatMap((name) => items.filter(({ id }) => id === name));
      return chosen.length > 0 && chosen.length === wanted.size ? chosen : undefined;
    },
  ];
}

// An amount is ignored when its plan is unknown, because its currency may differ from the first plan's.
const OF_UNKNOWN_PLAN: Reader<number> = [text("a plan that exists", "un plan que exista"), () => undefined];

const SHORT_TEXT: Reader<string> = [
  text(`up to ${LONGEST_TEXT} characters`, `hasta ${LONGEST_TEXT} caracteres`),
  (written) => (written.length > LONGEST_TEXT ? undefined : written),
];

/** People leave out the scheme of a web or e-mail address. */
function link(written: string): string | undefined {
  const [, mailbox, domain] =
    /^([\w.+-]+@)?((?:[\p{L}\d-]+\.)+(?!(?:html?|php|aspx?|pdf)\b)\p{L}{2,})(?::\d+)?(?:[/?#]|$)/u.exec(written) ?? [];
  try {
    const { protocol, href } = new URL(domain ? (mailbox ? "mailto:" : "https://") + written : written);
    return /^(https?|mailto|tel):$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}

/** Reads the widget's attributes. A bad one is reported and falls back to its default. */
export function readOptions(
  attributes: Attributes,
  data: SiteData,
  onBad: (name: Attribute, expected: Text) => void,
): Options {
  const option = <Value>(name: Attribute, [expected, read]: Reader<Value>): Value | undefined => {
    const written = attributes[name]?.trim();
    if (!written) return undefined;
    const value = read(written);
    if (value === undefined) onBad(name, expected);
    return value;
  };
  const [languages, readLanguage] = word(...data.languages);
  const lang = option("lang", [languages, (written) => readLanguage(written.split(/\b/)[0])]);
  const named = option("plan", someOf(data.plans));
  const plans = named ?? data.plans.slice(0, 1);
  const site = siteIn(lang ?? data.languages[0], data).withPlan(plans[0].id);
  const age = numberIn(AGES);
  const amount = named || !attributes.plan?.trim() ? amountIn(site.plan.currency) : OF_UNKNOWN_PLAN;
  const amounts = {
    monthlyPremium: option("monthly-premium", amount),
    income: option("income", amount),
    fund: option("fund", amount),
  };
  const { name, contactUrl, contacts, leadForm } = site.plan.brand;
  const links = text(
    "a web address such as www.example.com/contact, an e-mail address, or tel: and a number",
    "una dirección como www.miempresa.com.ar/contacto, un e-mail, o tel: y un número",
  );
  const hostsUrl = option("cta-url", [links, link]);
  const url = hostsUrl ?? contactUrl;
  const heading = option("heading", SHORT_TEXT) ?? quoteHeading(site);
  const ages = { age: option("age", age), retirementAge: option("retirement-age", age) };
  const sex = option("sex", [word(...SEXES)[0], sexNamed]);
  const isRetiring = (ages.age ?? -1) >= (ages.retirementAge ?? usualRetirementAge(site.plan, sex));
  const tables = data.tables.filter(({ id }) => !site.plan.fixedTariff || site.plan.tables.allowed.includes(id));
  return {
    site,
    plans,
    colour: option("color", [text("a colour such as #c2185b", "un color como #c2185b"), readColour]),
    theme: option("theme", word("light", "dark", "auto")) ?? "light",
    fontSize: option("font-size", numberIn(FONT_SIZES)) ?? FONT_SIZES.usual,
    radius: option("radius", numberIn(RADII)) ?? RADII.usual,
    heading: heading.toLowerCase() === "none" ? undefined : heading,
    // A bare `chart` attribute, with no value, turns the chart on.
    chart: option("chart", word("income", "fund", "none")) ?? (attributes.chart === "" ? "income" : "none"),
    contact: contacts.find((contact) => contact.url === url) ?? { url },
    hasForm: Boolean(leadForm) && !hostsUrl,
    referral: option("referral", SHORT_TEXT),
    ctaText: option("cta-text", SHORT_TEXT) ?? site.t(`Talk to ${name}`, `Hablar con ${name}`),
    start: {
      plan: site.plan.id,
      ...amounts,
      goal: Object.entries(amounts).find(([, value]) => value !== undefined)?.[0] ?? (isRetiring ? "fund" : undefined),
      ...ages,
      sex,
      table: option("tables", someOf(tables))
        ?.map(({ id }) => id)
        .join(","),
    },
  };
}
