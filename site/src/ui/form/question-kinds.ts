// Other files import this one as `ask`, and write `ask.amount(…)`.
import type { Site } from "../../lib/site.ts";
import type { Option, Question } from "./question.ts";
import { readAmount } from "./typed-amount.ts";
import { readCount, readDate, readPercentage, readPlainNumber } from "./typed-values.ts";

function inLocalDigits(site: Site, value: string, decimals: number, fewestIfAny = 0): string {
  const parsed = Number(value);
  if (!/^-?[\d.]+(e[-+]?\d+)?$/.test(value) || Number.isNaN(parsed)) return value;
  return fewestIfAny && !Number.isInteger(parsed) ? site.number(parsed, fewestIfAny) : site.plain(parsed, decimals);
}

export function amount(site: Site, name: string, label: string, more: Partial<Question> = {}): Question {
  return {
    name,
    label,
    control: "text",
    keypad: "decimal",
    unit: site.wholeMoney(0).replace("0", "").trim(),
    unitLeads: true,
    grouped: true,
    perPlan: true,
    read(typed: string): { value: number; understood: string } {
      const value = readAmount(typed, site);
      return { value, understood: site.money(value) };
    },
    format: (value) => inLocalDigits(site, value, 2, 2),
    ...more,
  };
}

export function number(site: Site, name: string, label: string, more: Partial<Question> = {}): Question {
  return {
    name,
    label,
    control: "text",
    keypad: "decimal",
    read(typed: string): { value: number; understood?: string } {
      const value = readPlainNumber(typed, site);
      return { value, understood: /[.,]/.test(typed) ? site.plain(value, 6) : undefined };
    },
    format: (value) => inLocalDigits(site, value, 6),
    ...more,
  };
}

export function count(site: Site, name: string, label: string, more: Partial<Question> = {}): Question {
  return number(site, name, label, {
    grouped: true,
    read: (typed) => ({ value: readCount(typed, site) }),
    ...more,
  });
}

export function years(site: Site, name: string, label: string, more: Partial<Question> = {}): Question {
  return number(site, name, label, { keypad: "numeric", unit: site.t("years", "años"), half: true, ...more });
}

export function age(site: Site, name: string, label: string, more: Partial<Question> = {}): Question {
  return years(site, name, label, {
    keypad: "decimal",
    read(typed: string): { value: number; understood?: string } {
      const value = readPlainNumber(typed, site);
      return { value, understood: Number.isInteger(value) ? undefined : site.age(value) };
    },
    ...more,
  });
}

/** `initial` and `example` are percentages with their sign, as `percentText` writes them. */
export function percent(site: Site, name: string, label: string, more: Partial<Question> = {}): Question {
  return {
    name,
    label,
    control: "text",
    keypad: "decimal",
    unit: "%",
    perPlan: true,
    half: true,
    read(typed: string): { value: string; understood?: string } {
      const value = readPercentage(typed, site);
      // Someone who types 0.04 may mean 4%, so a value under 1 is spelled out beside the field.
      const mayMislead = value !== 0 && Math.abs(value) < 1;
      return {
        value: `${value}%`,
        understood: mayMislead
          ? site.t(`${site.plain(value, 6)}%, under 1%`, `${site.plain(value, 6)} %, menos del 1 %`)
          : undefined,
      };
    },
    format: (value) => inLocalDigits(site, value.replace("%", ""), 8),
    ...more,
  };
}

/** A percentage that may be negative. */
export function rate(site: Site, name: string, label: string, more: Partial<Question> = {}): Question {
  return percent(site, name, label, { signed: true, ...more });
}

export function date(site: Site, name: string, label: string, more: Partial<Question> = {}): Question {
  return {
    name,
    label,
    control: "text",
    keypad: "numeric",
    hint: site.t("Day, month and year: 25/04/1970 or 25041970.", "Día, mes y año: 25/04/1970 o 25041970."),
    read(typed: string): { value: string; understood: string } {
      const value = readDate(typed, site);
      return { value, understood: site.date(value) };
    },
    format: (value) => value.split("-").reverse().join("/"),
    ...more,
  };
}

export function choice(
  name: string,
  label: string,
  labels: Record<string, string>,
  more: Partial<Question> = {},
): Question {
  const options: Option[] = Object.entries(labels).map(([value, optionLabel]) => ({ value, label: optionLabel }));
  return {
    name,
    label,
    control: "radios",
    options,
    format: (value) => (Object.hasOwn(labels, value) ? value : ""),
    ...more,
  };
}

export function check(name: string, label: string, more: Partial<Question> = {}): Question {
  return { name, label, control: "checkbox", optional: true, ...more };
}
