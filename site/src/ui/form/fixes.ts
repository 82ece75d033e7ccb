import { usualRetirementAge } from "#engine";
import { allowedRetirement } from "../../lib/ages.ts";
import type { Site } from "../../lib/site.ts";
import { listInWords } from "../../lib/words.ts";
import type { Action } from "../results/notice.ts";
import { type FormTexts, initialTexts, type Question } from "./question.ts";

/** A change to the form that may let a refused case be priced. `useFixes` offers only those that do. */
export interface Fix {
  readonly label: string;
  readonly changes: FormTexts;
}

/** Makes one fix of several, which are then applied with one tap. */
export function together(fixes: readonly Fix[], site: Site): Fix {
  const labels = fixes.map(({ label }, place) => (place > 0 ? label[0].toLowerCase() + label.slice(1) : label));
  return { label: listInWords(labels, site), changes: Object.assign({}, ...fixes.map(({ changes }) => changes)) };
}

/** Beyond this many refused answers, one button takes them all back. */
const MOST_APART = 2;

/** Takes back the refused answers that are optional or have a default. A partner may be left out instead. */
export function takingBack(refused: readonly Question[], typed: FormTexts, site: Site): Fix[] {
  const all = refused.flatMap((question) => takenBack(question, typed, site));
  const each = [...new Map(all.map((fix) => [fix.label, fix])).values()];
  const withoutPartner = { label: site.t("Leave out my partner", "Quitar a mi pareja"), changes: { partner: "" } };
  return [...(each.length > MOST_APART ? [together(each, site)] : each), ...(typed.partner ? [withoutPartner] : [])];
}

function takenBack(question: Question, typed: FormTexts, { t }: Site): Fix[] {
  const { name, label, within, optional, control, row } = question;
  const removing = (what: string): string => t(`Remove ${what}`, `Quitar ${what}`);
  if (row) return [{ label: removing(row.words), changes: Object.fromEntries(row.names.map((cell) => [cell, ""])) }];
  const initial = initialTexts([question], typed)[name];
  // One bad line is no reason to erase a whole list.
  if (control === "textarea" || !typed[name] || typed[name] === initial || !(optional || initial)) return [];
  const what = `“${label}”${within ? ` (${within})` : ""}`;
  const words = initial ? t(`Reset ${what}`, `Restablecer ${what}`) : removing(what);
  return [{ label: words, changes: { [name]: initial ?? "" } }];
}

export const YEARS_LATER = 5;

// A retirement age beyond this one is a slip of the finger, and so the nearest allowed age is not what she meant.
const OLDEST_MEANT = 90;

/** Offers the retirement age nearest to the one wanted that the plan allows, by default a few years from now. */
export function retiringAt({ age, sex }: { age: number; sex: unknown }, { t, plan }: Site, wanted?: number): Fix[] {
  const soon = Math.floor(age) + YEARS_LATER;
  const meant = wanted && wanted > OLDEST_MEANT ? Math.max(usualRetirementAge(plan, sex), soon) : wanted;
  const later = allowedRetirement(plan, age, meant ?? soon);
  if (later === undefined || later === wanted) return [];
  return [{ label: t(`Retire at ${later}`, `Retirarme a los ${later}`), changes: { retirementAge: String(later) } }];
}

export function asActions(fixes: readonly Fix[], change: (changes: FormTexts) => void): Action[] {
  return fixes.map(({ label, changes }) => ({ label, run: () => change(changes) }));
}
