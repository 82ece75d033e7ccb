import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { useHasScript } from "../../ui/form/use-form.ts";
import { Confirmation } from "./Confirmation.tsx";
import { changeDraft, openForm, useDraft } from "./draft.ts";
import { LeadForm, type LeadFormProps } from "./LeadForm.tsx";

interface Props extends LeadFormProps {
  label: string;
  onOpen?(): void;
}

/** The main button. Under it comes the form, and then the word that the insurer has the lead. */
export function LeadButton({ label, onOpen, ...props }: Props): JSX.Element {
  const { isOpen, sent, focusOn } = useDraft();
  const hasScript = useHasScript();
  useLayoutEffect(() => {
    if (!focusOn) return;
    document.getElementById(`lead-${focusOn}`)?.focus();
    changeDraft({ focusOn: undefined });
  }, [focusOn]);
  const open = (): void => {
    if (!isOpen) onOpen?.();
    openForm();
  };
  // The button never closes the form, so that a double tap leaves it open.
  return (
    <div class="lead-request">
      <button
        type="button"
        class={isOpen || sent ? undefined : "primary"}
        disabled={!hasScript}
        aria-expanded={isOpen}
        onClick={open}
      >
        {label}
      </button>
      {isOpen && <LeadForm {...props} />}
      {sent && <Confirmation site={props.site} sent={sent} />}
    </div>
  );
}
