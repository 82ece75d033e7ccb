import * as z from "zod/mini";
import {
  type Context,
  contextFields,
  described,
  excerpt,
  type Fault,
  type Field,
  fault,
  field,
  flag,
  isBlank,
  isCurrency,
  isObject,
  LIMITS,
  langField,
  type Money,
  money,
  optional,
  type Reject,
  record,
  type Shape,
  send,
  type Text,
  text,
  wholeNumber,
  withMetadata,
} from "../../engine/index.ts";

const LONGEST_TEXT = 200;
const LONGEST_MESSAGE = 2000;
const MOST_SOURCES = 12;

/** What a lead's fields hold, once they are read. */
export interface LeadFields {
  readonly id?: string;
  readonly name: string;
  readonly phone?: string;
  readonly email?: string;
  readonly message?: string;
  readonly case?: unknown;
  readonly group?: { readonly people: number; readonly employerMonthly: Money; readonly currency: string };
  readonly source?: Readonly<Record<string, string>>;
}

function textOf(most: number): Text {
  return text(`a text of up to ${most} characters`, `un texto de hasta ${most} caracteres`);
}

/** A text is kept exactly as it was typed. Whoever shows it must escape it. */
function typed(most: number): Field<string> {
  const hint = textOf(most);
  return field(z.string(), {
    hint,
    maxLength: most,
    decode: (raw, reject) => (typeof raw === "string" && raw.length > most ? reject("too_large", send(hint)) : raw),
  });
}

const id = field(z.string().check(z.regex(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/)), {
  hint: text("a UUID, or no id", "un UUID, o ningún id"),
  format: "uuid",
  decode: (raw) => (typeof raw === "string" ? raw.toLowerCase() : raw),
});

const consent = field(z.literal(true), {
  hint: text(
    "true, once the person has agreed to be contacted",
    "true, una vez que la persona aceptó que la contacten",
  ),
  decode: (raw) => z.safeParse(flag, raw).data,
});

const currency = field(z.string().check(z.refine(isCurrency)), {
  hint: text("a currency's code, such as ARS", "el código de una moneda, como ARS"),
  decode: (raw) => (typeof raw === "string" ? raw.trim().toUpperCase() : raw),
});

const SOURCE_HINT = text(
  `an object of up to ${MOST_SOURCES} texts, with names of up to ${LONGEST_TEXT} characters`,
  `un objeto de hasta ${MOST_SOURCES} textos, con nombres de hasta ${LONGEST_TEXT} caracteres`,
);

const source = field(z.custom<Record<string, string>>(isObject), {
  hint: SOURCE_HINT,
  type: "object",
  additionalProperties: { type: "string", maxLength: LONGEST_TEXT },
  maxProperties: MOST_SOURCES,
  decode(raw: unknown, reject: Reject): unknown {
    if (!isObject(raw)) return raw;
    const entries = Object.entries(raw).filter(([, value]) => !isBlank(value));
    if (entries.length > MOST_SOURCES || entries.some(([name]) => name.length > LONGEST_TEXT))
      return reject("too_large", send(SOURCE_HINT));
    for (const [name, value] of entries) {
      if (typeof value !== "string") reject("invalid", send(textOf(LONGEST_TEXT)), excerpt(name));
      else if (value.length > LONGEST_TEXT) reject("too_large", send(textOf(LONGEST_TEXT)), excerpt(name));
    }
    return Object.fromEntries(entries);
  },
});

/** A case is checked later and by itself, so that a bad one does not lose the lead. */
const unread = withMetadata(z.unknown(), { type: "object", additionalProperties: true });

export function leadFields(context: Context): Shape {
  const group = record({
    people: described(wholeNumber({ min: 0, max: LIMITS.localRows }), "How many were quoted."),
    employerMonthly: described(money(context), "What the employer would pay each month."),
    currency: described(currency, "That amount's."),
  });
  return {
    id: optional(id, "Send the same one again with a retry, so that it is the same lead. Default: a new one."),
    name: described(typed(LONGEST_TEXT), "As typed."),
    phone: optional(typed(LONGEST_TEXT), "As typed. Send this, `email` or both."),
    email: optional(typed(LONGEST_TEXT), "As typed."),
    message: optional(typed(LONGEST_MESSAGE), "As typed."),
    consent: described(consent, "The person has agreed to the plan's `brand.leadForm.consent`."),
    case: optional(unread, "The fields of a proposal. If they are refused, the lead still goes, without one."),
    group: optional(group, "An employer's totals."),
    source: optional(source, "What brought the person, such as `utm_source`, `ref` and `page`."),
    plan: contextFields(context).plan,
    ...langField,
  };
}

const NO_WAY_TO_REPLY = text("Send phone, email or both.", "Ingresá un teléfono o un correo.");

export function unreachable({ phone, email }: Record<string, unknown>): Fault[] {
  const isUnreachable = isBlank(phone) && isBlank(email);
  return isUnreachable ? ["phone", "email"].map((name) => fault(name, "required", NO_WAY_TO_REPLY)) : [];
}
