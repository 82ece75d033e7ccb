import type { Failure } from "../../lib/api.ts";
import { changes } from "../../lib/changes.ts";
import type { Details, Faults } from "./details.ts";
import type { SentLead } from "./send.ts";

interface Draft {
  readonly details: Details;
  readonly faults: Faults;
  readonly isOpen: boolean;
  readonly isSending: boolean;
  readonly failure?: Failure;
  readonly sent?: SentLead;
  /** What takes the focus once it is drawn: a field, or the outcome. */
  readonly focusOn?: keyof Details | "outcome";
}

// The draft outlives the form, which leaves the page while there is no figure. It is never put in storage.
export let draft: Draft = {
  details: { name: "", phone: "", email: "", consent: false, trap: "" },
  faults: {},
  isOpen: false,
  isSending: false,
};
const { announce, useRedraw } = changes();

export function changeDraft(changed: Partial<Draft>): void {
  draft = { ...draft, ...changed };
  announce();
}

export function openForm(): void {
  changeDraft({ isOpen: true, sent: undefined, focusOn: "name" });
}

export function useDraft(): Draft {
  useRedraw();
  return draft;
}
