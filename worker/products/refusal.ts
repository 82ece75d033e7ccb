import type { Text } from "./text.ts";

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
  /** A dotted path; empty for the request as a whole. */
  readonly field: string;
  readonly code: FaultCode;
  /** Says what to send instead. */
  readonly message: Text;
}

/** Input that cannot be priced. */
export class Refusal extends Error {
  readonly faults: readonly Fault[];
  readonly status: number;

  constructor(faults: readonly Fault[], status = 400) {
    super(faults[0].message.en);
    this.faults = faults;
    this.status = status;
  }
}

export function refuse(field: string, code: FaultCode, message: Text): never {
  throw new Refusal([{ field, code, message }]);
}

export function refuseIfAny(faults: readonly Fault[]): void {
  if (faults.length > 0) throw new Refusal(faults);
}

/** A refusal as a value. Any other error is a defect, and is thrown on. */
export function attempt<Value>(action: () => Value): Value | Refusal {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
