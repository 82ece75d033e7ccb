import { plan } from "../../products/built.ts";
import type { Charges } from "../../products/premium.ts";
import { refuse } from "../../products/refusal.ts";
import { percent, text } from "../../products/text.ts";
import { optional } from "../fields/field.ts";
import { rate } from "../fields/numbers.ts";

const CHARGE_RANGE = { min: 0, max: 1 };
// The sum of two doubles can miss its decimal value by this much: 0.07 + 0.03 is above 0.1.
const NOISE = 1e-15;

export const chargeFields = {
  adminCharge: optional(
    rate(CHARGE_RANGE),
    "Administration charge, as a share of the gross premium.",
    plan.charges.admin,
  ),
  salesCharge: optional(rate(CHARGE_RANGE), "Sales charge, as a share of the gross premium.", plan.charges.sales),
};

function blamed({ adminCharge }: Charges): string {
  return adminCharge > plan.charges.admin ? "adminCharge" : "salesCharge";
}

export function chargesWithinPlan(charges: Charges): void {
  const total = charges.adminCharge + charges.salesCharge;
  if (total <= plan.charges.cap + NOISE) return;
  const [sum, cap] = [percent(total), percent(plan.charges.cap)];
  const message = text(
    `adminCharge and salesCharge add up to ${sum.en}, and the plan allows ${cap.en}. Lower one of them.`,
    `Los gastos suman ${sum.es} y el plan admite hasta ${cap.es}. Bajá alguno de los dos.`,
  );
  refuse(blamed(charges), "out_of_range", message);
}

export function chargesLeaveSomething(charges: Charges): void {
  if (charges.adminCharge + charges.salesCharge < 1 - NOISE) return;
  const message = text(
    "adminCharge and salesCharge take the whole premium. Keep their sum under 100%.",
    "Los gastos se llevan toda la prima. Su suma debe ser menor al 100 %.",
  );
  refuse(blamed(charges), "out_of_range", message);
}
