import { type Language, readingsOf, type Text, text } from "../../../worker/engine/index.ts";
import type { Attribute, Attributes } from "../../widget/protocol.ts";
import { type Site, type SiteData, siteIn } from "../lib/site.ts";
import { type Rgb, readColour } from "./brand-colour.ts";

export const FONT_SIZES = { min: 12, max: 24, usual: 16 } as const;
export const RADII = { min: 0, max: 32, usual: 10 } as const;
const AGES = { min: 0, max: 120 };
const AMOUNTS = { min: 0, max: 1e13 };
const LONGEST_BUTTON_TEXT = 80;

export interface Options {
  readonly site: Site;
  readonly colour: Rgb | undefined;
  readonly theme: "light" | "dark" | "auto";
  readonly fontSize: number;
  readonly radius: number;
  readonly ctaUrl: string;
  readonly ctaText: string;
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

/** The same in any `lang`: nothing here has three decimals, so `81.500` and `81,500` are both thousands. */
function numberFrom(written: string): number {
  const { grouped, ungrouped } = readingsOf(written.replace(/^\$\s*|\s*px$/gi, ""));
  return Number(grouped ?? ungrouped);
}

function within({ min, max }: { min: number; max: number }): Reader<number> {
  return [
    text(`a number from ${min} to ${max}`, `un número entre ${min} y ${max}`),
    (written) => [numberFrom(written)].find((value) => value >= min && value <= max),
  ];
}

function link(written: string): string | undefined {
  try {
    const { protocol, href } = new URL(written);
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
  const lang = option("lang", [
    text("es or en", "es o en"),
    (written) => /^(es|en)\b/.exec(written.toLowerCase())?.[1] as Language,
  ]);
  const site = siteIn(lang ?? "es", data);
  const ids = data.tables.map(({ id }) => id);
  const tables = (written: string): string | undefined => {
    const chosen = written
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    return chosen.length > 0 && chosen.every((id) => ids.includes(id)) ? chosen.join(",") : undefined;
  };

  const age = within(AGES);
  const amount = within(AMOUNTS);
  const amounts = {
    monthlyPremium: option("monthly-premium", amount),
    income: option("income", amount),
    fund: option("fund", amount),
  };
  const { name, contactUrl } = data.plan.brand;
  return {
    site,
    colour: option("color", [text("a colour such as #0e5a55", "un color como #0e5a55"), readColour]),
    theme: option("theme", word("light", "dark", "auto")) ?? "light",
    fontSize: option("font-size", within(FONT_SIZES)) ?? FONT_SIZES.usual,
    radius: option("radius", within(RADII)) ?? RADII.usual,
    ctaUrl:
      option("cta-url", [
        text(
          "a link that starts with https://, http://, mailto: or tel:",
          "un enlace que empiece con https://, http://, mailto: o tel:",
        ),
        link,
      ]) ?? contactUrl,
    ctaText:
      option("cta-text", [
        text(`up to ${LONGEST_BUTTON_TEXT} characters`, `hasta ${LONGEST_BUTTON_TEXT} caracteres`),
        (written) => (written.length > LONGEST_BUTTON_TEXT ? undefined : written),
      ]) ?? site.t(`Talk to ${name}`, `Hablar con ${name}`),
    start: {
      ...amounts,
      goal: Object.entries(amounts).find(([, value]) => value !== undefined)?.[0],
      age: option("age", age),
      retirementAge: option("retirement-age", age),
      sex: option("sex", word("male", "female", "unisex")),
      table: option("tables", [text(`some of ${ids.join(", ")}`, `alguna de ${ids.join(", ")}`), tables]),
    },
  };
}
