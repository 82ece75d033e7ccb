import { fractionOf } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { listInWords } from "../../../lib/words.ts";
import type { CategoryRates } from "../protocol.ts";
import type { Design } from "./design.ts";

/** Each part of a design, in words that can stand in its sentence or in a table. A part that it lacks is empty. */
export function partsOf(
  design: Design,
  site: Site,
): Record<"employer" | "match" | "employee" | "base" | "past", string> {
  const { t, wholeMoney } = site;
  const { categories, bands, salaryCap, matchShare, matchUpTo, pastServiceShare } = design;
  const share = (rate: unknown): string => `${t("", "el ")}${site.percent(fractionOf(rate))}`;
  const ofAll = bands.length > 0 ? t(", of the whole salary", ", de todo el sueldo") : "";
  const byCategory = (side: Exclude<keyof CategoryRates, "category">): string => {
    const own = categories?.rates.flatMap((row) =>
      row[side] ? `${row.category} ${site.percent(fractionOf(row[side]))}` : [],
    );
    return own?.length
      ? ` (${t("instead", "en cambio")}, ${own.join(", ")}${side === "employerRate" ? ofAll : ""})`
      : "";
  };
  const above = bands.map(({ fromSalary, rate }) =>
    t(
      `${share(rate)} of the part above ${wholeMoney(fromSalary)}`,
      `${share(rate)} de lo que pase de ${wholeMoney(fromSalary)}`,
    ),
  );
  const upTo = bands[0]
    ? t(` up to ${wholeMoney(bands[0].fromSalary)}`, ` hasta ${wholeMoney(bands[0].fromSalary)}`)
    : "";
  const ofSalary = `${share(design.employerRate)} ${t("of the salary", "del sueldo")}${upTo}`;
  const limit = matchUpTo ? t(`, counted up to ${share(matchUpTo)}`, `, contado hasta ${share(matchUpTo)}`) : "";
  const base = [
    salaryCap &&
      t(`on a salary of at most ${wholeMoney(salaryCap)}`, `sobre un sueldo de ${wholeMoney(salaryCap)} como máximo`),
    design.thirteenthPremium && t("also on the aguinaldo", "también sobre el aguinaldo"),
  ].filter((part) => typeof part === "string");
  return {
    employer: listInWords([ofSalary, ...above], site) + byCategory("employerRate"),
    match: fractionOf(matchShare)
      ? `${share(matchShare)} ${t("of what the employee pays", "de lo que aporte el empleado")}${limit}`
      : "",
    employee: share(design.employeeRate) + byCategory("employeeRate"),
    base: listInWords(base, site),
    past: fractionOf(pastServiceShare)
      ? `${share(pastServiceShare)} ${t("of what it would have paid in the years already worked", "de lo que habría aportado en los años ya trabajados")}`
      : "",
  };
}

/** `hasOwnRates` says that some people's rates come from the payroll itself. */
export function designInWords(design: Design, site: Site, hasOwnRates = false): string {
  const { t } = site;
  const { employer, match, employee, base, past } = partsOf(design, site);
  const fromRows = t("the rate in each person's row", "el porcentaje de cada fila");
  const rate = !hasOwnRates
    ? employer
    : design.employerRate
      ? `${fromRows}${t(", or else ", " o, si falta, ")}${employer}`
      : fromRows;
  const parts = [
    `${t("The employer pays", "La empresa aporta")} ${rate}${match && `, ${t("plus", "más")} ${match}`}`,
    `${t("the employee pays", "el empleado,")} ${employee}`,
    base && `${t("both", "los dos,")} ${base}`,
    past && `${t("and once, the employer pays", "y una sola vez, la empresa paga")} ${past}`,
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}
