import type { Site } from "../../lib/site.ts";

/** What the form holds. No person sees `trap`, so only a robot fills it. */
export interface Details {
  readonly name: string;
  readonly phone: string;
  readonly email: string;
  readonly consent: boolean;
  readonly trap: string;
}

/** The fields that a person fills, in the form's order. */
export const FIELDS = ["name", "phone", "email", "consent"] as const;
export type Faults = Partial<Record<(typeof FIELDS)[number], string>>;

const FEWEST_DIGITS = 6;
const EMAIL = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/;

export function faultsIn({ name, phone, email, consent }: Details, { t }: Site): Faults {
  const faults: Faults = {};
  if (!name.trim()) faults.name = t("Type your name.", "Escribí tu nombre.");
  if (!phone.trim() && !email.trim())
    faults.phone = t("Type a phone number or an e-mail address.", "Escribí un teléfono o un e-mail.");
  if (phone.trim() && phone.replace(/\D/g, "").length < FEWEST_DIGITS)
    faults.phone = t(
      "Type the whole phone number, with its area code.",
      "Escribí el teléfono completo, con la característica.",
    );
  if (email.trim() && !EMAIL.test(email.trim()))
    faults.email = t(
      "Type the whole e-mail address, such as name@example.com.",
      "Escribí el e-mail completo, como nombre@example.com.",
    );
  if (!consent)
    faults.consent = t(
      "Tick this box, so that they may contact you.",
      "Marcá esta casilla para que puedan contactarte.",
    );
  return faults;
}
