import type { ComponentChildren, InputHTMLAttributes, JSX } from "preact";
import { Failure } from "../../lib/api.ts";
import { type Tell, tellDocument } from "../../lib/events.ts";
import type { Site } from "../../lib/site.ts";
import { LONGEST_VALUE, type Source } from "../../lib/source.ts";
import { type Details, type Faults, FIELDS, faultsIn } from "./details.ts";
import { changeDraft, draft, useDraft } from "./draft.ts";
import { type About, sendLead } from "./send.ts";

export interface LeadFormProps {
  site: Site;
  about: About;
  source?: Source;
  /** Goes over the send button, to say what is sent. */
  notice?: ComponentChildren;
  /** Shown after a failure. A page that always shows its contacts leaves this out. */
  otherContacts?: ComponentChildren;
  /** By default the `vitalicia:lead` event goes to this page's document. */
  tell?: Tell;
}

/** It is no `form` element, since the quote page has it inside one and a sandboxed frame cannot submit any. */
export function LeadForm(props: LeadFormProps): JSX.Element {
  const { site, notice, otherContacts } = props;
  const { t, lang, plan } = site;
  const { details, faults, failure, isSending } = useDraft();
  const send = (): void => void submit(props);
  const edit = (changes: Partial<Details>): void => {
    const edited = { ...draft.details, ...changes };
    // A fault goes as soon as it is mended, but no new one comes while she types.
    const remaining = Object.entries(faultsIn(edited, site)).filter(([field]) => field in draft.faults);
    changeDraft({ details: edited, faults: Object.fromEntries(remaining) });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    send();
  };
  const control = (
    field: keyof Faults,
  ): Pick<InputHTMLAttributes, "id" | "onKeyDown" | `aria-${"invalid" | "describedby"}`> => ({
    id: `lead-${field}`,
    "aria-invalid": field in faults,
    "aria-describedby": `lead-${field}-notes`,
    onKeyDown,
  });
  const notes = (field: keyof Faults, hint?: string): JSX.Element => (
    <div id={`lead-${field}-notes`} class="notes">
      {faults[field] ? <p class="error">{faults[field]}</p> : hint && <p class="hint">{hint}</p>}
    </div>
  );
  const textField = (field: "name" | "phone" | "email", label: string, hint?: string): JSX.Element => (
    <div class={faults[field] ? "field faulty" : "field"}>
      <label for={`lead-${field}`}>{label}</label>
      <div class="box">
        <input
          {...control(field)}
          type="text"
          inputMode={({ name: "text", phone: "tel", email: "email" } as const)[field]}
          autocomplete={field === "phone" ? "tel" : field}
          autocapitalize={field === "name" ? "words" : "none"}
          spellcheck={false}
          required={field === "name"}
          maxLength={LONGEST_VALUE}
          readOnly={isSending}
          value={details[field]}
          onInput={({ currentTarget }) => edit({ [field]: currentTarget.value })}
        />
      </div>
      {notes(field, hint)}
    </div>
  );
  return (
    <fieldset class="lead-form" aria-label={t("How to reach you", "Cómo contactarte")}>
      {textField("name", t("Your name", "Tu nombre"))}
      {textField("phone", t("Phone", "Teléfono"))}
      {textField("email", "E-mail", t("A phone or an e-mail is enough.", "Alcanza con el teléfono o el e-mail."))}
      <div hidden>
        <input
          name="remarks"
          tabIndex={-1}
          autocomplete="off"
          value={details.trap}
          onInput={({ currentTarget }) => edit({ trap: currentTarget.value })}
        />
      </div>
      <div class="field checkbox">
        <input
          {...control("consent")}
          type="checkbox"
          required
          checked={details.consent}
          onChange={({ currentTarget }) => edit({ consent: currentTarget.checked })}
        />
        <label for="lead-consent" class="legal">
          {plan.brand.leadForm?.consent[lang]}
        </label>
        {notes("consent")}
      </div>
      {notice && <div class="hint">{notice}</div>}
      {failure && !isSending && (
        <p class="error" role="alert">
          {failureInWords(failure, site)}
        </p>
      )}
      <button type="button" class="primary" aria-busy={isSending} onClick={send}>
        {isSending ? t("Sending…", "Enviando…") : failure ? t("Try again", "Reintentar") : t("Send", "Enviar")}
      </button>
      {failure && otherContacts}
    </fieldset>
  );
}

/** Marks the faults, and takes the focus to the first. It says whether there was any. */
function showFaults(faults: Faults): boolean {
  const focusOn = FIELDS.find((field) => faults[field]);
  changeDraft({ faults, focusOn });
  return focusOn !== undefined;
}

/** The ids that an event has announced. A lead that is sent twice is still counted once. */
const told = new Set<string>();

async function submit({ site, about, source, tell = tellDocument }: LeadFormProps): Promise<void> {
  if (draft.isSending || showFaults(faultsIn(draft.details, site))) return;
  changeDraft({ isSending: true });
  const outcome = await sendLead(draft.details, about, source, site).catch((error) =>
    error instanceof Failure ? error : new Failure("unavailable"),
  );
  if (outcome instanceof Failure) {
    const isOnForm = showFaults(Object.fromEntries(outcome.errors.map(({ field, message }) => [field, message])));
    changeDraft({ isSending: false, failure: isOnForm ? undefined : outcome });
    return;
  }
  changeDraft({ isSending: false, isOpen: false, failure: undefined, sent: outcome, focusOn: "outcome" });
  if (!told.has(outcome.id)) tell("lead", { id: outcome.id, plan: site.plan.id });
  told.add(outcome.id);
}

function failureInWords({ code }: Failure, { t, plan }: Site): string {
  const { name } = plan.brand;
  const what = !navigator.onLine
    ? t("You are offline.", "Estás sin conexión.")
    : code === "rate_limited"
      ? t(
          "There are too many requests right now. Wait a minute.",
          "Hay demasiados pedidos en este momento. Esperá un minuto.",
        )
      : t(`We could not confirm that it reached ${name}.`, `No pudimos confirmar que le haya llegado a ${name}.`);
  return `${what} ${t("What you typed is kept: try again, or use another contact.", "Tus datos siguen acá: reintentá, o usá otro contacto.")}`;
}
