import * as z from "zod/mini";
import type { SavingCharges } from "../../input/charges.ts";
import { described } from "../../input/field.ts";
import { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import type { PastYear } from "../../values/plan.ts";
import { type Text, text } from "../../values/text.ts";
import { chargesAt, FEE_TAKES_PREMIUM, pureAfterFee } from "../charges.ts";
import { amount, figure } from "../figures.ts";
import { evenPayments } from "../fund/payments.ts";

const MEANINGS = {
  technical: "At the technical rate alone.",
  reference: "At the greater of the technical rate and the tasa testigo.",
  credited: "At what the insurer credited. Null unless every year states it.",
  deposit: "In a bank deposit, which has no charges.",
};
type Account = keyof typeof MEANINGS;
type ByAccount<Value> = Record<Exclude<Account, "credited">, Value> & { credited: Value | null };

function inEachAccount<Schema extends z.ZodMiniType>(
  schemaOf: (meaning: string) => Schema,
): z.ZodMiniType<ByAccount<z.output<Schema>>> {
  const { technical, reference, credited, deposit } = MEANINGS;
  return z.object({
    technical: schemaOf(technical),
    reference: schemaOf(reference),
    credited: z.nullable(schemaOf(credited)),
    deposit: schemaOf(deposit),
  }) as never;
}

const paidIn = amount("All gross premiums, in the money of the end of the last year.");
const fund = described(inEachAccount(amount), "In the same money.");
export const trackRecordFigures = z.object({
  paidIn,
  inflation: figure("The mean yearly rise in prices."),
  fund,
  realReturn: described(inEachAccount(figure), "The mean yearly return above inflation, before charges."),
  years: described(z.array(z.object({ year: figure("The calendar year."), paidIn, fund })), "At the end of each year."),
});

const NAMES: Record<Account, Text> = {
  technical: text("Technical rate", "Tasa técnica"),
  reference: text("Tasa testigo", "Tasa testigo"),
  credited: text("Credited", "Acreditado"),
  deposit: text("Deposit", "Plazo fijo"),
};
const PURE = text("Monthly premium, net of charges and fee", "Aporte mensual, sin gastos ni cargo fijo");
const PAID_IN = text("All that is paid in", "Todo lo aportado");
const INFLATION = text("Mean yearly inflation", "Inflación anual media");
const NO_FORECAST = text(
  "The past is no forecast. The tasa testigo is only a floor: an insurer credits more when its investments earn more.",
  "El pasado no es un pronóstico. La tasa testigo es solo un piso: una aseguradora acredita más cuando sus inversiones rinden más.",
);

type Fields = SavingCharges & { readonly monthlyPremium: Money; readonly interest: number };

function meanOf(factors: readonly number[]): number {
  return Math.expm1(factors.reduce((sum, factor) => sum + Math.log(factor), 0) / factors.length);
}

/** What each year's monthly premium leaves in a policy. It is constant in real terms, and so is the fee. */
function pureByYear(fields: Fields, years: readonly PastYear[], notes: Notes): Money[] {
  const { monthlyPremium: gross, monthlyFee: fee, levy } = fields;
  return years.map(({ year }, elapsed) => {
    const charges = chargesAt(fields, 12 * elapsed);
    const pure = pureAfterFee(gross, charges, fee);
    const formula = "pure = max(0, gross * kept / (1 + levy) - fee)";
    notes.under(String(year)).explain?.(PURE, formula, { gross, kept: charges.netShare, levy, fee }, pure);
    if (pure.isZero() && !gross.isZero()) notes.warn("fee_takes_premium", FEE_TAKES_PREMIUM);
    return pure;
  });
}

/** Follows one account through the years, and gives its balance at the end of each and its mean real return. */
function follow(
  account: Account,
  years: readonly PastYear[],
  rates: readonly number[],
  paid: readonly Money[],
  fundCharge: number,
  notes: Notes,
): { balances: string[]; realReturn: number } {
  const label = (en: string, es: string): Text => text(`${NAMES[account].en}: ${en}`, `${NAMES[account].es}: ${es}`);
  let balance = 0;
  const balances = years.map(({ year, inflation }, row) => {
    const { explain } = notes.under(String(year));
    const before = balance;
    const rate = rates[row];
    const pure = paid[row];
    const g = ((1 + rate) * (1 - fundCharge)) / (1 + inflation);
    balance = evenPayments(pure, 12, 0).balance({ rate: g - 1, premiumRise: 0, overPremiums: g - 1 }, before)(12);
    explain?.(
      label("real growth", "crecimiento real"),
      "g = (1 + rate) * (1 - fundCharge) / (1 + inflation)",
      { rate, fundCharge, inflation },
      g,
    );
    explain?.(
      label("fund at the year's end", "fondo al fin del año"),
      `fund = before * g + pure * ${g === 1 ? "12" : "(g - 1) / (1 - g^(-1/12))"}`,
      { before: new Money(before), g, pure },
      new Money(balance),
    );
    return notes.centsOfDouble(balance);
  });
  const realReturn = meanOf(years.map(({ inflation }, row) => (1 + rates[row]) / (1 + inflation)));
  const formula = "realReturn = (Π (1 + rate) / (1 + inflation))^(1/n) - 1";
  notes.explain?.(label("mean real return", "rendimiento real medio"), formula, { n: years.length }, realReturn);
  return { balances, realReturn };
}

export function replay(fields: Fields, years: readonly PastYear[], notes: Notes): z.infer<typeof trackRecordFigures> {
  const { monthlyPremium: gross, interest, fundCharge } = fields;
  const n = years.length;
  const pure = pureByYear(fields, years, notes);
  const inPolicy = (account: Account, rateOf: (year: PastYear) => number): ReturnType<typeof follow> =>
    follow(account, years, years.map(rateOf), pure, fundCharge, notes);
  const accounts = {
    technical: inPolicy("technical", () => interest),
    reference: inPolicy("reference", ({ referenceRate }) => Math.max(interest, referenceRate)),
    credited: years.every(({ credited }) => credited !== undefined)
      ? inPolicy("credited", ({ credited = 0 }) => credited)
      : null,
    deposit: follow(
      "deposit",
      years,
      years.map(({ depositRate }) => depositRate),
      years.map(() => gross),
      0,
      notes,
    ),
  };
  const inEach = <Value>(pick: (account: ReturnType<typeof follow>) => Value): ByAccount<Value> =>
    Object.fromEntries(
      Object.entries(accounts).map(([name, account]) => [name, account && pick(account)]),
    ) as ByAccount<Value>;
  const rows = years.map(({ year }, row) => ({
    year,
    paidIn: notes.cents(gross.times(12 * (row + 1))),
    fund: inEach(({ balances }) => balances[row]),
  }));
  const inflation = meanOf(years.map((year) => 1 + year.inflation));
  notes.explain?.(PAID_IN, "paid = gross * 12 * n", { gross, n }, gross.times(12 * n));
  notes.explain?.(INFLATION, "inflation = (Π (1 + inflation))^(1/n) - 1", { n }, inflation);
  notes.warn("past_is_no_forecast", NO_FORECAST);
  const { paidIn: total, fund: last } = rows[n - 1];
  return { paidIn: total, inflation, fund: last, realReturn: inEach(({ realReturn }) => realReturn), years: rows };
}
