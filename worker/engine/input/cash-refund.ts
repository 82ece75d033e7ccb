import { LEAST_REFUND_INTEREST } from "../actuarial/cash-refund.ts";
import { realRate } from "../actuarial/interest.ts";
import { conflict, type Fault, fault } from "../values/input-error.ts";
import { percent, text } from "../values/text.ts";
import type { AnnuityFields } from "./annuity.ts";
import { OPTION_IN_SPANISH } from "./payout-options.ts";
import { type Rule, rule, when } from "./rules.ts";

/** A refund goes with no other payout option, nor with these fields. Each has its name in the Spanish message. */
const EXCLUDED = {
  ...OPTION_IN_SPANISH,
  survivorSex: "un sucesor",
  deferYears: "un diferimiento",
  yieldCurve: "una curva de tasas",
};
const NAMES = (Object.keys(EXCLUDED) as (keyof typeof EXCLUDED)[]).filter((name) => name !== "cashRefund");

/** Finds what goes with no refund. `refund` is the field that asks for one. */
export function refundConflicts(fields: Partial<AnnuityFields>, refund: string): Fault[] {
  return NAMES.filter((name) => fields[name]).flatMap((name) => {
    const message = text(
      `${refund} cannot go with ${name}: it is defined for level payments on one life, from the start and for life, at one rate. Leave out one of the two.`,
      `La devolución a los herederos no se combina con ${EXCLUDED[name]}. Quitá una de las dos opciones.`,
    );
    return conflict([refund, name], message);
  });
}

function someInterest({ interest, indexation, yieldCurve }: AnnuityFields): Fault[] | undefined {
  if (yieldCurve || realRate(interest, indexation) >= LEAST_REFUND_INTEREST) return;
  const least = percent(LEAST_REFUND_INTEREST);
  const message = text(
    `cashRefund has no price unless interest${indexation ? ", after indexation," : ""} is above 0 (by ${least.en} at least). Give the interest that the fund would earn, or leave out cashRefund.`,
    `La devolución a los herederos no tiene precio si el interés${indexation ? ", descontada la indexación," : ""} es del 0 % o casi. Poné el interés que ganaría el fondo, o quitá la devolución.`,
  );
  return ["cashRefund", "interest"].map((field) => fault(field, "no_solution", message));
}

export const refundRules: readonly Rule<AnnuityFields>[] = when<AnnuityFields>(
  ({ cashRefund }) => cashRefund,
  [
    rule(["cashRefund", ...NAMES], (fields) => refundConflicts(fields, "cashRefund")),
    rule(["cashRefund", "interest", "indexation"], someInterest),
  ],
);
