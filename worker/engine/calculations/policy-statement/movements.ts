import { completedMonths, dayOf, monthNumber } from "../../values/calendar.ts";
import type { Fault } from "../../values/input-error.ts";
import { type Money, ONE, toCents, ZERO } from "../../values/money.ts";
import type { Explain, Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { type Text, text } from "../../values/text.ts";
import { type PremiumCharges, premiumCharges, pureOf } from "../charges.ts";
import { surrenderShare } from "../saver-fund.ts";
import type { Movement, Policy } from "./policy.ts";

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
  readonly #charges: Record<"premium" | "extra-premium", PremiumCharges>;
  readonly #notes: Notes;

  constructor(policy: Policy, plan: Plan, notes: Notes) {
    this.#policy = policy;
    this.#plan = plan;
    this.#notes = notes;
    this.#charges = { premium: premiumCharges(policy), "extra-premium": premiumCharges({ ...policy, salesCharge: 0 }) };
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
    rows.sort((one, other) => placeInMonth(movements[one]) - placeInMonth(movements[other]));
    const { lastDay: h, daysInMonth: t, rate } = stretch;
    const G = 1 + rate;
    let fund = grownFund;
    let paidIn = ZERO;
    for (const row of rows) {
      const { amount, date, type } = movements[row];
      const s = dayOf(date);
      // This power is a double, good to 1e-16, because decimal.js takes a hundred products for a fractional power.
      const growth = G ** ((h - s) / t);
      const net = this.#settle(row, explain);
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

  #settle(row: number, explain?: Explain): Money {
    const { amount, date, type, special } = this.#policy.movements[row];
    const isWithdrawal = type === "withdrawal";
    const policyMonths = completedMonths(this.#policy.startDate, date);
    const charges = isWithdrawal
      ? { netShare: special ? ONE : surrenderShare(this.#plan, policyMonths), levy: 0 }
      : this.#charges[type];
    const { netShare, levy } = charges;
    const net = pureOf(amount, charges);
    explain?.(
      isWithdrawal ? NET_WITHDRAWAL : NET_PREMIUM,
      `net = amount * (1 - charge)${levy ? " / (1 + levy)" : ""}`,
      { amount, charge: ONE.minus(netShare), ...(levy && { levy }) },
      net,
    );
    // The charge is what the rounded net leaves, so that the two add up to the amount at a half cent too.
    this.settled[row] = { net: this.#notes.cents(net), charge: toCents(amount.minus(net.toDecimalPlaces(2))) };
    return net;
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

/** Sorts by day, with a day's premiums before its withdrawals, so that the order sent changes nothing. */
function placeInMonth({ date, type }: Movement): number {
  return 2 * dayOf(date) + (type === "withdrawal" ? 1 : 0);
}

function overdraft(date: string, available: string): Text {
  return text(
    `On ${date} the fund holds ${available}. Withdraw that much at most.`,
    `El ${date} el fondo tiene ${available.replace(".", ",")}. Retirá ese importe como máximo.`,
  );
}
