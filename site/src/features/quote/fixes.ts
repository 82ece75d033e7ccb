import { COMPARED_AGES, COMPARED_SEXES, PATHS, personPath } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";
import { type Fix, retiringLater } from "../../ui/form/fixes.ts";
import type { Action } from "../../ui/results/notice.ts";
import { monthsToRetire, type SaverCase } from "./saver-case.ts";

/** The ways forward for a saver whose retirement age leaves no time for what she asks. */
export function retirementFixes(saver: SaverCase, site: Site): Fix[] {
  const { t } = site;
  const { goal, age, values } = saver;
  const months = monthsToRetire(saver);
  if (goal === "fund" || !(months <= 0)) return [];
  const orLater = (label: string, changes: Fix["changes"]): Fix[] => [{ label, changes }, retiringLater(age, site)];
  if (goal === "monthlyPremium")
    return orLater(t("Retire now, with my fund", "Retirarme ahora, con mi fondo"), { goal: "fund" });
  if (months < 0) return orLater(t("Retire now", "Retirarme ahora"), { retirementAge: site.plain(age) });
  return values.indexation ? orLater(t("Remove the indexation", "Quitar la indexación"), { indexation: "" }) : [];
}

/** Leads to a page whose figures need no request. */
export function prebuiltFigures({ values, age: exactAge }: SaverCase, site: Site): Action {
  const [sex, age] = [COMPARED_SEXES.find((each) => each === values.sex), Math.floor(exactAge)];
  const href = sex && COMPARED_AGES.includes(age) ? personPath({ sex, age }, site) : PATHS.compare[site.lang];
  return { label: site.t("See figures already worked out", "Ver cifras ya calculadas"), href };
}
