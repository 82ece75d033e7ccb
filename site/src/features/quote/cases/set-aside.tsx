import type { JSX } from "preact";
import { writeLink } from "#engine";
import { openLink } from "../../../lib/links.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import type { PageState } from "../card.ts";
import { NEEDS } from "../enough/needs.ts";
import { fragmentFor, NO_CARDS, planTermsLeftOut } from "../link.ts";
import { textsFromLink } from "../opened-link.ts";
import { KEPT_CASES, OPENED_LINK, SET_ASIDE } from "../questions.ts";
import { hasAnswers } from "../sharing/message.ts";

/** Her own case as it would be kept: on the plan's terms of whichever day it is opened. */
export function fragmentToKeep({ ownCase, site }: PageState): string {
  return fragmentFor(ownCase, { ...NO_CARDS, ...planTermsLeftOut(ownCase, site) });
}

export function isKept(page: PageState): boolean {
  const fragment = fragmentToKeep(page);
  // A case that was kept in an older format is compared as it would be written today.
  const kept = KEPT_CASES.map((name) => openLink("quote", page.typed[name] ?? "", page.site));
  return kept.some((link) => link && writeLink("quote", Object.fromEntries(link.fields)) === fragment);
}

/** All of her answers, with the birth date and the unasked ones that a shared link leaves out. It is empty if none would be lost. */
function unsaved(page: PageState): string {
  const { ownCase, site } = page;
  const { answers, aside, openedLink } = ownCase;
  if (!hasAnswers(ownCase) || isKept(page)) return "";
  const leftOut = { ...NO_CARDS, ...planTermsLeftOut(ownCase, site), [SET_ASIDE]: undefined };
  return writeLink("quote", { ...aside, ...answers, [OPENED_LINK]: openedLink, ...leftOut });
}

function show(fragment: string, more: FormTexts, { site, onChange }: PageState): void {
  const texts = Object.entries(textsFromLink(fragment, site) ?? {}).filter(([name]) => !NEEDS.includes(name));
  onChange({ ...Object.fromEntries(texts), ...more });
  scrollTo({ top: 0 });
}

/** Puts a kept case in the form, and sets aside the one that was there unless that is kept too. */
export function openKept(fragment: string, page: PageState): void {
  show(fragment, { [SET_ASIDE]: unsaved(page) || page.typed[SET_ASIDE] }, page);
}

export function BackToOwnCase({ page }: { page: PageState }): JSX.Element | null {
  const { site, typed } = page;
  const fragment = typed[SET_ASIDE];
  if (!fragment) return null;
  const openedLink = openLink("quote", fragment, site)?.fields.get(OPENED_LINK) ?? "";
  const goBack = (): void => show(fragment, { [OPENED_LINK]: openedLink, [SET_ASIDE]: unsaved(page) }, page);
  return (
    <p class="way-back">
      {/* The second tap of a double tap would change the two cases over again. */}
      <button type="button" onClick={({ detail: taps }) => taps < 2 && goBack()}>
        {site.t("Go back to the case that I had not kept", "Volver al caso que no había guardado")}
      </button>
    </p>
  );
}
