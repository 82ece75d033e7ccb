import { completedMonths, dateInWords, dayOf, monthNumber } from "../../values/calendar.ts";
import type { Fault } from "../../values/input-error.ts";
import { Money, ONE, toCents, ZERO } from "../../values/money.ts";
import type { Explain, Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { type Text, text } from "../../values/text.ts";
import { chargesAt, FEE_TAKES_PREMIUM, type PremiumCharges, premiumCharges, pureOf } from "../charges.ts";
import { type Movement, type Policy, surrenderChargeOn } from "./policy.ts";

/** Days over which the fund grows: a whole month, or the month of the exit up to that day. */
interface Stretch {
  readonly month: number;
  readonly lastDay: number;
  readonly daysInMonth: number;
  /** The rate that the whole month earns. */
  readonly rate: number;
}

const NET_PREMIUM = text("Premium, net of charges", "Prima, neta de gastos");
const NET_WITHDRAWAL = text("Withdrawal, net of the surrender charge", "Retiro, neto de la quita");
const ADDED = text("Fund with the premium", "Fondo con la prima");
const TAKEN = text("Fund less the withdrawal", "Fondo menos el retiro");

/** Applies a policy's movements to its fund, and keeps what each one netted. */
export class Movements {
  /** Each movement's net amount and charge, in the order that they were sent. */
  readonly settled: { net: string; charge: string }[];
  readonly overdrafts: Fault[] = [];
  readonly #byMonth = new Map<number, number[]>();
  readonly #policy: Policy;
  readonly #plan: Plan;
  readonly #extraCharges: PremiumCharges;
  readonly #chargesByYear: PremiumCharges[] = [];
  readonly #notes: Notes;

  constructor(policy: Policy, plan: Plan, notes: Notes) {
    this.#policy = policy;
    this.#plan = plan;
    this.#notes = notes;
    this.#extraCharges = premiumCharges({ ...policy, salesCharge: 0 });
    this.settled = new Array(policy.movements.length);
    policy.movements.forEach(({ date }, row) => {
      const rows = this.#byMonth.get(monthNumber(date));
      if (rows) rows.push(row);
      else this.#byMonth.set(monthNumber(date), [row]);
    });
  }

  /** `grownFund` and the fund returned are both valued at the stretch's last day. */
  apply(grownFund: Money, stretch: Stretch, explain?: Explain): { fund: Money; paidIn: Money } {
    const { movements } = this.#policy;
    const rows = this.#byMonth.get(stretch.month) ?? [];
    rows.sort((one, other) => inOrder(movements[one], movements[other]));
    const firstPremium = rows.find((row) => movements[row].type === "premium");
    const { lastDay: h, daysInMonth: t, rate } = stretch;
    const G = 1 + rate;
    let fund = grownFund;
    let paidIn = ZERO;
    for (const row of rows) {
      const { amount, date, type } = movements[row];
      const s = dayOf(date);
      // This power is a double, good to 1e-16, because decimal.js takes a hundred products for a fractional power.
      const growth = G ** ((h - s) / t);
      const net = this.#settle(row, row === firstPremium ? this.#policy.monthlyFee : ZERO, explain);
      const before = fund;
      if (type === "withdrawal") {
        fund = this.#withdraw(row, before, growth);
        explain?.(TAKEN, "fund = max(0, before - amount * G^((h - s)/t))", { before, amount, G, h, s, t }, fund);
      } else {
        fund = before.plus(net.times(growth));
        paidIn = paidIn.plus(amount);
        explain?.(ADDED, "fund = before + net * G^((h - s)/t)", { before, net, G, h, s, t }, fund);
      }
    }
    return { fund, paidIn };
  }

  #settle(row: number, fee: Money, explain?: Explain): Money {
    const { amount, date, type, special } = this.#policy.movements[row];
    const isWithdrawal = type === "withdrawal";
    const policyMonths = completedMonths(this.#policy.startDate, date);
    const charges = isWithdrawal
      ? { netShare: special ? ONE : ONE.minus(surrenderChargeOn(date, this.#policy, this.#plan)), levy: 0 }
      : this.#chargesOn(type, policyMonths);
    const { netShare, levy } = charges;
    const hasFee = !fee.isZero();
    const net = hasFee ? Money.max(ZERO, pureOf(amount, charges).minus(fee)) : pureOf(amount, charges);
    if (hasFee && net.isZero()) this.#notes.warn("fee_takes_premium", FEE_TAKES_PREMIUM);
    const formula = `amount * (1 - charge)${levy ? " / (1 + levy)" : ""}`;
    explain?.(
      isWithdrawal ? NET_WITHDRAWAL : NET_PREMIUM,
      `net = ${hasFee ? `max(0, ${formula} - fee)` : formula}`,
      { amount, charge: ONE.minus(netShare), ...(levy && { levy }), ...(hasFee && { fee }) },
      net,
    );
    // The charge is what the rounded net leaves, so that the two add up to the amount at a half cent too.
    this.settled[row] = { net: this.#notes.cents(net), charge: toCents(amount.minus(net.toDecimalPlaces(2))) };
    return net;
  }

  #chargesOn(type: Movement["type"], policyMonths: number): PremiumCharges {
    if (type !== "premium") return this.#extraCharges;
    const year = Math.floor(policyMonths / 12);
    this.#chargesByYear[year] ??= chargesAt(this.#policy, policyMonths);
    return this.#chargesByYear[year];
  }

  #withdraw(row: number, fund: Money, growth: number): Money {
    const { amount, date } = this.#policy.movements[row];
    const left = fund.minus(amount.times(growth));
    if (!left.isNegative()) return left;
    // The fund as shown, to the cent, can always be withdrawn whole.
    const available = toCents(fund.div(growth));
    if (amount.lte(available)) return ZERO;
    this.overdrafts.push({
      field: `movements.${row}.amount`,
      code: "out_of_range",
      message: overdraft(date, available),
    });
    return fund;
  }
}

/** The order sent changes nothing: of one day's premiums, the largest comes first, and so bears the month's fee. */
function inOrder(one: Movement, other: Movement): number {
  return placeInMonth(one) - placeInMonth(other) || (one.type === "withdrawal" ? 0 : other.amount.cmp(one.amount));
}

/** Sorts by day, with a day's premiums before its withdrawals. */
function placeInMonth({ date, type }: Movement): number {
  return 2 * dayOf(date) + (type === "withdrawal" ? 1 : 0);
}

function overdraft(date: string, available: string): Text {
  const { en, es } = dateInWords(date);
  return text(
    `On ${en} the fund holds ${available}. Withdraw that much at most.`,
    `El ${es} el fondo tiene ${available.replace(".", ",")}. Retirá ese importe como máximo.`,
  );
}
