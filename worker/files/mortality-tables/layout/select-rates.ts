import type { Warning } from "../../../engine/index.ts";
import { type Place, refusal, warning } from "../../sheets/index.ts";
import { abridgedList } from "../lists.ts";
import { MOST_COLUMNS_NAMED } from "../names.ts";
import type { Heading } from "./headings.ts";
import { namesOpenDuration, namesUltimate } from "./roles.ts";
import type { Section } from "./section.ts";

export function ultimateOnly(place: Place, selects: readonly Heading[] = []): Warning {
  const numbers = abridgedList(
    selects.map(({ position }) => String(position + 1)),
    MOST_COLUMNS_NAMED,
  );
  const [en, es] = selects.length > 1 ? ["columns", "las columnas"] : ["column", "la columna"];
  return warning(
    "ultimate_only",
    place,
    `This is a select-and-ultimate table. Only its ultimate rates are taken${numbers && `, not ${en} ${numbers}`}. The select rates can be kept too (--select).`,
    `Es una tabla selecta y última. Se toman solo sus tasas últimas${numbers && `, no ${es} ${numbers}`}. También se pueden conservar las selectas (--select).`,
  );
}

/** Marks the select columns as unusable, and pairs each ultimate column with the attained ages of its rates. */
export function withSelectRates(all: readonly Heading[], section: Section, place: Place): readonly Heading[] {
  const inSymbols = all.some(({ role, label }) => role === "select" && label.includes("["));
  const isUltimate = ({ role, label, cells }: Heading): boolean =>
    namesUltimate(label) ||
    namesOpenDuration(cells.at(-1) ?? "") ||
    (inSymbols && role === "rates" && !/\[x/i.test(label));
  const ultimates = all.filter(isUltimate).length;
  const isSelect = (heading: Heading): boolean =>
    !isUltimate(heading) &&
    (heading.role === "select" || (ultimates > 0 && /^\d\d?$|\[x\]/i.test(heading.cells.at(-1) ?? "")));
  const selects = all.filter(isSelect);
  if (selects.length === 0) return all;

  const agesHeaded = (pattern: RegExp): number[] =>
    section.agePositions.filter((position) =>
      section.headings.some(({ cells }) => pattern.test(cells[position] ?? "")),
    );
  const attained = agesHeaded(/attained|alcanzada|erreicht|x ?\+ ?\d/i);
  const atIssue = agesHeaded(/issue|entry|emisi|\[x\]/i);
  const fault = refusal(
    "ambiguous_columns",
    place,
    'These are select rates, or lapse rates by duration. Give the ultimate mortality in a column headed "ultimate", beside one headed "attained age".',
    'Son tasas selectas, o de caducidad por duración. Poné la mortalidad última en una columna titulada "última", junto a otra titulada "edad alcanzada".',
  );
  const note = ultimateOnly(place, selects);
  return all.map((heading): Heading => {
    if (isSelect(heading)) return { ...heading, role: "select", fault };
    if (!isUltimate(heading)) return heading.role === "rates" ? { ...heading, role: "other", fault } : heading;
    const ultimate = { ...heading, role: "rates", note } as const;
    const own = attained.find((position) => position === heading.position + 1) ?? attained[0];
    if (attained.length === 1 || own === heading.position + 1) return { ...ultimate, agePosition: own };
    const [, years] = /x ?\+ ?(\d\d?)/i.exec(heading.label.normalize("NFKD")) ?? [];
    if (years) return attained.includes(heading.agePosition) ? ultimate : { ...ultimate, ageShift: Number(years) };
    // British tables list "Durations 2+" and qx by attained age. Other tables list rows by age at issue, so the
    // ultimate rate belongs to a later age, which is not guessed.
    const isBritish = !/ultim/i.test(heading.label) && !atIssue.includes(heading.agePosition);
    return isBritish || selects.length <= ultimates || attained.includes(heading.agePosition)
      ? ultimate
      : { ...ultimate, fault };
  });
}
