import { allowedRetirement } from "../../lib/ages.ts";
import type { Site } from "../../lib/site.ts";
import type { Action } from "../results/notice.ts";
import { type FormTexts, initialTexts, type Question } from "./question.ts";

/** A change to the form that would let a refused case be priced. */
export interface Fix {
  readonly label: string;
  readonly changes: FormTexts;
}

/** A refused answer can be taken back with a tap, if its question is optional or has a default. */
export function takingBack(refused: readonly Question[], typed: FormTexts, { t }: Site): Fix[] {
  const initial = initialTexts(refused, typed);
  return refused.flatMap(({ name, label, within, optional, control }) => {
    // One bad row is no reason to erase a whole list.
    if (control === "textarea") return [];
    const what = `“${label}”${within ? ` (${within})` : ""}`;
    if (name === "survivorSex" && typed.partner)
      return { label: t("Leave out my partner", "Quitar a mi pareja"), changes: { partner: "" } };
    if (!typed[name] || typed[name] === initial[name] || !(optional || initial[name])) return [];
    const words = initial[name] ? t(`Reset ${what}`, `Restablecer ${what}`) : t(`Remove ${what}`, `Quitar ${what}`);
    return { label: words, changes: { [name]: initial[name] ?? "" } };
  });
}

export const YEARS_LATER = 5;

/** Offers the retirement age nearest to the one wanted that the plan allows, by default a few years from now. */
export function retiringAt(age: number, { t, plan }: Site, wanted = Math.floor(age) + YEARS_LATER): Fix[] {
  const later = allowedRetirement(plan, age, wanted);
  if (later === undefined) return [];
  return [{ label: t(`Retire at ${later}`, `Retirarme a los ${later}`), changes: { retirementAge: String(later) } }];
}

export function asActions(fixes: readonly (Fix | Action)[], change: (changes: FormTexts) => void): Action[] {
  return fixes.map((fix) => ("changes" in fix ? { label: fix.label, run: () => change(fix.changes) } : fix));
}
