import type * as z from "zod/mini";
import { amountInWords } from "../values/currency.ts";
import { conflict, type Fault, fault } from "../values/input-error.ts";
import { FUND_CHARGE_RANGE, LEVY_RANGE, OLDEST_AGE } from "../values/limits.ts";
import { Money, ONE } from "../values/money.ts";
import { type Plan, type Scale, startsAtZeroAndRises, stepsAhead } from "../values/plan.ts";
import { percent, type Text, text } from "../values/text.ts";
import { type Context, type Defaulted, described, fromPlan, list, optional, record } from "./field.ts";
import { type MoneyField, money, type NumberField, rate, years } from "./numbers.ts";
import { type PolicyAge, policyMonthsOf } from "./policy-years.ts";
import { type Rule, rule } from "./rules.ts";

const charge = rate({ min: 0, max: 1 });
// The sum of two doubles can miss its decimal value by this much: 0.07 + 0.03 is above 0.1.
const NOISE = 1e-15;

/** What is taken from one premium. */
export interface Charges {
  readonly adminCharge: number;
  readonly salesCharge: number;
  readonly levy: number;
}

/** All that a saver is charged. It has either `salesCharge` or `salesScale`. */
export interface SavingCharges extends Omit<Charges, "salesCharge">, PolicyAge {
  readonly salesCharge?: number;
  readonly salesScale?: Scale;
  readonly monthlyFee: Money;
  readonly fundCharge: number;
}

export function chargeFields({ plan: { charges } }: Context): Record<keyof Charges, Defaulted<NumberField>> {
  return {
    adminCharge: fromPlan(charge, "Administration charge, as a share of the gross premium.", charges.admin),
    salesCharge: fromPlan(charge, "Sales charge, as a share of the gross premium.", charges.sales),
    levy: fromPlan(
      rate(LEVY_RANGE),
      "Taxes and stamp duty, added to each payment. Outside the cap on charges.",
      charges.levy,
    ),
  };
}

const salesStep = record({
  fromYear: described(years(0), "The policy anniversary from which it applies."),
  charge: described(charge, "As a share of the gross premium."),
});

// These two have no fixed default, because sending either puts the plan's other one out of force.
const salesFields = {
  salesCharge: optional(
    charge,
    "Sales charge, as a share of the gross premium. Default: the plan's, unless there is a `salesScale`.",
  ),
  salesScale: optional(
    list(salesStep, 1, OLDEST_AGE + 1),
    "A sales charge by rising policy year from 0, in place of `salesCharge`. Default: the plan's, if it has one.",
  ),
};

type SavingChargeShape = Record<"adminCharge" | "levy" | "fundCharge", Defaulted<NumberField>> &
  typeof salesFields & { monthlyFee: z.ZodMiniDefault<MoneyField> };

export function savingChargeFields(context: Context): SavingChargeShape {
  const { monthlyFee, fundCharge } = context.plan.charges;
  return {
    ...chargeFields(context),
    ...salesFields,
    monthlyFee: fromPlan(
      money(context),
      "A fixed amount, in today's money, taken from each month's premium.",
      new Money(monthlyFee),
    ),
    fundCharge: fromPlan(rate(FUND_CHARGE_RANGE), "A yearly share of the fund, taken until retirement.", fundCharge),
  };
}

type Sales = Pick<SavingCharges, "salesCharge" | "salesScale">;

export function salesUnlessSent({ salesCharge, salesScale }: Sales, { plan: { charges } }: Context): Sales {
  if ((salesCharge ?? salesScale) !== undefined) return {};
  return charges.salesScale ? { salesScale: charges.salesScale } : { salesCharge: charges.sales };
}

/** Gives the step that is in force today, and those to come. A level sales charge is a scale of one step. */
export function salesScaleOf(sales: Sales & PolicyAge): Scale {
  const { salesCharge = 0, salesScale } = sales;
  return salesScale ? stepsAhead(salesScale, policyMonthsOf(sales)) : [{ fromYear: 0, charge: salesCharge }];
}

/** Blames the charge that was raised above the plan's. */
function chargeFault(adminCharge: number, salesField: string, plan: Plan, message: Text): Fault {
  return fault(adminCharge > plan.charges.admin ? "adminCharge" : salesField, "out_of_range", message);
}

function withinCap({ adminCharge, salesCharge = 0, salesScale }: SavingCharges, { plan }: Context): Fault | undefined {
  const total = adminCharge + (salesScale ? Math.max(...salesScale.map((step) => step.charge)) : salesCharge);
  if (total <= plan.charges.cap + NOISE) return;
  const sum = percent(total);
  const cap = percent(plan.charges.cap);
  const message = text(
    `adminCharge and ${salesScale ? "the highest step of salesScale" : "salesCharge"} add up to ${sum.en}, and the plan allows ${cap.en}. Lower one of them.`,
    `Los gastos suman ${sum.es} y el plan admite hasta ${cap.es}. Bajá alguno de los dos.`,
  );
  return chargeFault(adminCharge, salesScale ? "salesScale" : "salesCharge", plan, message);
}

const TWO_SALES_CHARGES = text(
  "salesScale takes the place of salesCharge. Send only one of the two.",
  "La escala de gastos de venta reemplaza al gasto de venta único. Ingresá solo uno de los dos.",
);
export const OUT_OF_ORDER = text(
  "Start at fromYear 0, and list the steps by rising year.",
  "Empezá en el año 0, y ordená los tramos de menor a mayor año.",
);

function oneOrderedScale({ salesCharge, salesScale }: Sales): Fault | Fault[] | false {
  if (!salesScale) return false;
  if (salesCharge !== undefined) return conflict(["salesScale", "salesCharge"], TWO_SALES_CHARGES);
  return !startsAtZeroAndRises(salesScale) && fault("salesScale", "invalid", OUT_OF_ORDER);
}

export const CHARGE_NEEDS = ["plan", "adminCharge", "salesCharge", "salesScale"];

export const savingChargeRules: readonly Rule<SavingCharges>[] = [
  rule(["salesScale"], oneOrderedScale),
  rule(CHARGE_NEEDS, withinCap),
];

export const chargesLeaveSomething: Rule<Charges> = rule(["adminCharge", "salesCharge"], (charges, { plan }) => {
  if (charges.adminCharge + charges.salesCharge < 1 - NOISE) return;
  const message = text(
    "adminCharge and salesCharge take the whole premium. Keep their sum under 100%.",
    "Los gastos se llevan toda la prima. Su suma debe ser menor al 100 %.",
  );
  return chargeFault(charges.adminCharge, "salesCharge", plan, message);
});

/** The least first premium that still covers the monthly fee after its charges. */
export function premiumCoveringFee(charges: SavingCharges): Money {
  const kept = ONE.minus(charges.adminCharge).minus(salesScaleOf(charges)[0].charge);
  return charges.monthlyFee.times(ONE.plus(charges.levy)).div(kept).toDecimalPlaces(2, Money.ROUND_UP);
}

function premiumCoversFee(fields: SavingCharges & { monthlyPremium?: Money }, { plan }: Context): Fault | undefined {
  const { monthlyPremium, monthlyFee } = fields;
  if (monthlyFee.isZero() || !monthlyPremium || monthlyPremium.isZero()) return;
  const least = premiumCoveringFee(fields);
  if (monthlyPremium.gte(least)) return;
  const [fee, premium] = [monthlyFee, least].map((amount) => amountInWords(amount.toNumber(), plan.currency));
  const message = text(
    `After its charges this premium does not cover the monthly fee of ${fee.en}. Send more than ${premium.en}.`,
    `Descontados los gastos, este aporte no cubre el cargo fijo de ${fee.es} por mes. Ingresá más de ${premium.es}.`,
  );
  return fault("monthlyPremium", "out_of_range", message);
}

export const feeRule: Rule<SavingCharges & { monthlyPremium?: Money }> = rule(
  [...CHARGE_NEEDS, "policyYears", "levy", "monthlyFee", "monthlyPremium"],
  premiumCoversFee,
);
