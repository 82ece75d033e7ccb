import type { InlineTable, Sex } from "#engine";
import type { FoundTable, Measure, Units } from "#mortality-tables";
import type { Site } from "../../../lib/site.ts";

/** Removes the command-line options that the readers' messages name in parentheses, since the page has controls. */
export function withoutOptions(message: string): string {
  return message.replace(/ \(--[a-z][^()]*\)/g, "");
}

export function sexLabels({ t }: Site): Record<Sex, string> {
  return { male: t("men", "varones"), female: t("women", "mujeres"), unisex: "unisex" };
}

/** Each measure's name, and the short one that fits over a column. */
export function measureLabels({ t }: Site): Record<Measure, [string, string]> {
  return {
    rates: [t("Chances of dying", "Probabilidades de muerte"), "qx"],
    survivors: [t("Survivors", "Sobrevivientes"), "lx"],
    survival: [t("Chances of surviving", "Probabilidades de supervivencia"), "px"],
    improvement: [t("Yearly improvement", "Mejora anual"), t("Improvement,", "Mejora,")],
    lambda: [t("Improvement as λ", "Mejora como λ"), "λ"],
  };
}

export function unitLabels({ t }: Site): Record<Units | "", string> {
  return {
    "": t("Tell from the file", "Deducir del archivo"),
    fraction: t("Fractions", "Fracciones"),
    percent: t("Percent", "Por ciento"),
    "per-mille": t("Per mille", "Por mil"),
    "per-100000": t("Per 100,000", "Por 100.000"),
  };
}

export function tableLabel({ sheets, heading, year = "", columns }: FoundTable, site: Site): string {
  const sexes = columns.map(({ sex, firstAge, lastAge }) =>
    [sex ? sexLabels(site)[sex] : site.t("ages", "edades"), firstAge !== undefined && `${firstAge}–${lastAge}`]
      .filter(Boolean)
      .join(" "),
  );
  const named = [sheets.join(", "), heading];
  const dated = named.some((words) => words.includes(year)) ? named : [year, ...named];
  return [...new Set(dated), sexes.join(", ")].filter(Boolean).join(" · ");
}

/** Gives each sex's ages and one rate, which the person can check against the publication to spot a misreading. */
export function readInWords(table: InlineTable, site: Site): string {
  const { t, lang } = site;
  const figure = (value: number, digits = 6): string =>
    String(Number(value.toPrecision(digits))).replace(".", lang === "es" ? "," : ".");
  const columns = Object.entries(sexLabels(site)).flatMap(([sex, name]) => {
    const column = table[sex as Sex];
    if (!column) return [];
    const { firstAge, q, improvement, improvementByYear, select } = column;
    const at = Math.max(0, Math.min(65 - firstAge, q.length - 1));
    const fall = improvement && figure(100 * improvement[Math.min(at, improvement.length - 1)], 3);
    const byYear =
      improvementByYear &&
      t(
        `, improving by calendar year from ${table.baseYear}`,
        `, con mejora por año calendario desde ${table.baseYear}`,
      );
    const selected = select ? t(", with select rates", ", con tasas selectas") : "";
    const improves =
      fall &&
      t(
        `, improving ${fall}% a year from ${table.baseYear}`,
        `, con mejora del ${fall}\u00a0% anual desde ${table.baseYear}`,
      );
    return `${name}: ${firstAge}–${firstAge + q.length - 1} (q${firstAge + at} = ${figure(q[at])}${improves ?? byYear ?? ""}${selected})`;
  });
  return `${t("Ages read", "Edades leídas")}, ${columns.join("; ")}`;
}
