import { usualRetirementAge } from "#engine";
import { allowedRetirement, canRetireNow, canSave } from "../../lib/ages.ts";
import { COMPARED_AGES, comparedSexes, PATHS, personPath } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";
import { type Fix, retiringAt } from "../../ui/form/fixes.ts";
import type { Action } from "../../ui/results/notice.ts";
import { monthsToRetire, type SaverCase } from "./saver-case.ts";

/** The ways forward for a saver whose ages the plan does not allow, or leave no time for what she asks. */
export function retirementFixes(saver: SaverCase, site: Site): Fix[] {
  const { t, plan } = site;
  const { goal, age, values } = saver;
  const months = monthsToRetire(saver);
  const wanted = Number(values.retirementAge);
  const ifRetiring = (label: string, changes: Fix["changes"]): Fix[] =>
    canRetireNow(plan, age) ? [{ label, changes }] : [];
  const withFund = ifRetiring(t("Retire now, with my fund", "Retirarme ahora, con mi fondo"), { goal: "fund" });
  const now =
    goal === "monthlyPremium"
      ? withFund
      : ifRetiring(t("Retire now", "Retirarme ahora"), { retirementAge: site.plain(age) });
  if (goal === "fund") return months === 0 && !canRetireNow(plan, age) ? savingInstead(saver, site) : [];
  if (months > 0 && !canSave(plan, age)) return now;
  if (months > 0) return allowedRetirement(plan, age, wanted) === wanted ? [] : retiringAt(age, site, wanted);
  if (goal === "monthlyPremium" || months < 0 || !canRetireNow(plan, age)) return [...now, ...retiringAt(age, site)];
  const withoutIndexation = { label: t("Remove the indexation", "Quitar la indexación"), changes: { indexation: "" } };
  return values.indexation ? [withoutIndexation, ...retiringAt(age, site)] : [];
}

/** Someone too young to retire can leave her fund in the plan, as a single payment, until she may. */
function savingInstead({ age, values }: SaverCase, site: Site): Fix[] {
  const singlePremium = site.plain(Number(values.fund));
  return retiringAt(age, site, usualRetirementAge(site.plan, values.sex)).map(({ changes }) => ({
    label: site.t(
      `Pay it in, and retire at ${changes.retirementAge}`,
      `Aportarlo y retirarme a los ${changes.retirementAge}`,
    ),
    changes: { ...changes, goal: "singlePremium", singlePremium },
  }));
}

/** Leads to a page whose figures need no request. */
export function prebuiltFigures({ values, age: exactAge }: SaverCase, site: Site): Action {
  const sex = comparedSexes(site.plan).find((each) => each === values.sex);
  const age = Math.floor(exactAge);
  const href = sex && COMPARED_AGES.includes(age) ? personPath({ sex, age }, site) : PATHS.compare[site.lang];
  return { label: site.t("See figures already worked out", "Ver cifras ya calculadas"), href };
}
