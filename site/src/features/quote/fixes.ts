import { usualRetirementAge } from "#engine";
import { allowedRetirement, canRetireNow, canSave } from "../../lib/ages.ts";
import { COMPARED_AGES, comparedSexes, PATHS, personPath } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";
import { type Fix, retiringAt, takingBack, together } from "../../ui/form/fixes.ts";
import type { FormTexts, Question } from "../../ui/form/question.ts";
import type { Action } from "../../ui/results/notice.ts";
import { monthsToRetire, type SaverCase } from "./saver-case.ts";
import { whatIfsOn } from "./what-ifs/suggestions.ts";

/** Lists all that might get a refused case priced. */
export function quoteFixes(saver: SaverCase, refused: readonly Question[], typed: FormTexts, site: Site): Fix[] {
  const timing = retirementFixes(saver, typed, site);
  const others = refused.filter(({ name }) => name !== "retirementAge" || timing.length === 0);
  const undoing = whatIfsOn(saver, site).map(({ label, changes }) => ({
    label: site.t(`Stop trying “${label}”`, `Dejar de probar “${label}”`),
    changes,
  }));
  const all = site.t("Undo all that I am trying", "Deshacer todo lo que estoy probando");
  const allOff = undoing.length > 1 ? [{ ...together(undoing, site), label: all }] : undoing;
  return [...timing, ...takingBack(others, typed, site), ...allOff];
}

/** The ways forward for a saver whose ages the plan does not allow, or leave no time for what she asks. */
function retirementFixes(saver: SaverCase, typed: FormTexts, site: Site): Fix[] {
  const { t, plan } = site;
  const { goal, age, values } = saver;
  const person = { age, sex: values.sex };
  const months = monthsToRetire(saver);
  const ifRetiring = (label: string, changes: Fix["changes"]): Fix[] =>
    canRetireNow(plan, age) ? [{ label, changes }] : [];
  const fund = typed.fund || typed.savings || undefined;
  const now =
    goal === "monthlyPremium"
      ? ifRetiring(t("Retire now, with my fund", "Retirarme ahora, con mi fondo"), { goal: "fund", fund })
      : ifRetiring(t("Retire now", "Retirarme ahora"), { retirementAge: site.plain(age) });
  if (goal === "fund") return months === 0 && !canRetireNow(plan, age) ? savingInstead(saver, site) : [];
  if (months > 0) return canSave(plan, age) ? retiringAt(person, site, Number(values.retirementAge)) : now;
  if (goal === "monthlyPremium" || months < 0 || !canRetireNow(plan, age)) return [...now, ...retiringAt(person, site)];
  const withoutIndexation = { label: t("Remove the indexation", "Quitar la indexación"), changes: { indexation: "" } };
  return values.indexation ? [withoutIndexation, ...retiringAt(person, site)] : [];
}

/** Someone too young to retire can leave her fund in the plan, as a single payment, until she may. */
function savingInstead({ age, values }: SaverCase, site: Site): Fix[] {
  const retirementAge = allowedRetirement(site.plan, age, usualRetirementAge(site.plan, values.sex));
  if (retirementAge === undefined) return [];
  const label = site.t(`Pay it in, and retire at ${retirementAge}`, `Aportarlo y retirarme a los ${retirementAge}`);
  const singlePremium = site.plain(Number(values.fund));
  return [{ label, changes: { retirementAge: String(retirementAge), goal: "singlePremium", singlePremium } }];
}

/** Leads to a page whose figures need no request. */
export function prebuiltFigures({ values, age: exactAge }: SaverCase, site: Site): Action {
  const sex = comparedSexes(site.plan).find((each) => each === values.sex);
  const age = Math.floor(exactAge);
  const href = sex && COMPARED_AGES.includes(age) ? personPath({ sex, age }, site) : PATHS.compare[site.lang];
  return { label: site.t("See figures already worked out", "Ver cifras ya calculadas"), href };
}
