import { LIMITS } from "./limits.ts";
import { type Language, type Text, text } from "./text.ts";

export const FAULT_CODES = [
  "required",
  "unknown_field",
  "invalid",
  "ambiguous",
  "out_of_range",
  "conflict",
  "too_large",
  "no_solution",
] as const;
export type FaultCode = (typeof FAULT_CODES)[number];

export interface Fault {
  /** The field's dotted path. It is empty when the whole request is at fault. */
  readonly field: string;
  readonly code: FaultCode;
  /** Says what to send instead. */
  readonly message: Text;
}

export function fault(field: string, code: FaultCode, message: Text): Fault {
  return { field, code, message };
}

/** Fields that contradict each other are each at fault, so that a form can mark both. */
export function conflict(fields: readonly string[], message: Text): Fault[] {
  return fields.map((field) => fault(field, "conflict", message));
}

/** Input that cannot be priced. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The faults without repeats, written in one language. */
  readonly errors: { field: string; code: FaultCode; message: string }[];
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[], language: Language = "en") {
    const distinct = new Map(faults.map((found) => [`${found.field} ${found.message.en}`, found]));
    const listed = [...distinct.values()].slice(0, LIMITS.faultsListed);
    const errors = listed.map(({ field, code, message }) => ({ field, code, message: message[language] }));
    const count = `${errors.length}${distinct.size > errors.length ? "+" : ""}`;
    const [{ field, message }] = errors;
    const preface = errors.length > 1 ? text(`${count} faults. `, `${count} errores. `)[language] : "";
    super(`${preface}${field && `${field}: `}${message}`);
    this.errors = errors;
    this.faults = faults;
  }
}

export function refuse(field: string, code: FaultCode, message: Text): never {
  throw new InputError([fault(field, code, message)]);
}

/** Returns an InputError instead of throwing it. Any other error is a defect, and is still thrown. */
export function attempt<Value>(action: () => Value): Value | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
