import type * as z from "zod/mini";
import { type Fault, fault } from "../values/input-error.ts";
import type { Money } from "../values/money.ts";
import { numeral, text } from "../values/text.ts";
import { type Context, described, type Field, list, optional, record } from "./field.ts";
import { type AgeFields, ageMonthsOf, ageNeeds } from "./lives.ts";
import { age, money, monthsOf } from "./numbers.ts";
import { type Rule, rule } from "./rules.ts";
import { flag } from "./words.ts";

/** How a saver's payments depart from the same premium every month. */
export interface SaverSchedule extends AgeFields {
  readonly pauses?: readonly { readonly fromAge: number; readonly toAge?: number }[];
  readonly topUps?: readonly { readonly age: number; readonly amount: Money }[];
  readonly thirteenthPremium?: boolean;
}

const pause = record({
  fromAge: described(age, "The first age without a monthly premium."),
  toAge: optional(age, "The age at which the premium returns. Default: never."),
});

export const thirteenthField = {
  thirteenthPremium: optional(flag, "Half a premium more every sixth month, as with the aguinaldo.", false),
};

const premiumSchedule = {
  pauses: optional(
    list(pause, 0),
    "Times without a monthly premium, which goes on growing meanwhile. They may overlap.",
  ),
  ...thirteenthField,
};

type TopUps = Field<{ age: number; amount: Money }[], Record<"age" | "amount", number | string>[]>;

export function saverScheduleFields(context: Context): typeof premiumSchedule & { topUps: z.ZodMiniOptional<TopUps> } {
  const topUp = record({
    age: described(age, "When it is paid: from next month until the month before retirement."),
    amount: described(money(context), "Gross, in the same money as the answer."),
  });
  return {
    ...premiumSchedule,
    topUps: optional(list(topUp, 0), "Extra premiums, which bear no sales charge and no fee."),
  };
}

export function isScheduled({ pauses, topUps, thirteenthPremium }: SaverSchedule): boolean {
  return Boolean(pauses?.length || topUps?.length || thirteenthPremium);
}

const BACKWARDS = text(
  "A pause must end after it starts. Send a later toAge, or none for a pause that never ends.",
  "Una pausa tiene que terminar después de empezar. Ingresá una edad mayor, o ninguna si no volvés a aportar.",
);

function outside(field: string, first: number, last: number, what: readonly [string, string]): Fault {
  // Whole ages are easier to read, so the message names them whenever some fit.
  const wholeAges = [Math.ceil(first / 12), Math.floor(last / 12)];
  const ages = wholeAges[0] < wholeAges[1] ? wholeAges : [first / 12, last / 12];
  const [from, to] = ages.map((age) => numeral(Number(age.toFixed(2))));
  const message =
    first > last
      ? text(`No month is left for ${what[0]}. Leave it out.`, `No quedan meses para ${what[1]}. Quitá este dato.`)
      : text(
          `Send an age from ${from.en} to ${to.en} for ${what[0]}.`,
          `Para ${what[1]}, ingresá una edad entre ${from.es} y ${to.es}.`,
        );
  return fault(field, "out_of_range", message);
}

/** `lastAges` gives, in months, the latest ages at which a pause may start and a top-up may be paid. */
export function saverScheduleRules<Fields extends SaverSchedule>(
  needs: readonly string[],
  lastAges: (fields: Fields) => Record<"pause" | "topUp", number>,
): Rule<Fields>[] {
  return [
    rule([...needs, ...ageNeeds(), "pauses"], (fields) => {
      const first = ageMonthsOf(fields);
      const last = lastAges(fields).pause;
      return fields.pauses?.flatMap(({ fromAge, toAge = Infinity }, row) => {
        if (monthsOf(fromAge) < first || monthsOf(fromAge) > last)
          return outside(`pauses.${row}.fromAge`, first, last, ["the start of a pause", "empezar una pausa"]);
        return toAge > fromAge ? [] : fault(`pauses.${row}.toAge`, "out_of_range", BACKWARDS);
      });
    }),
    rule([...needs, ...ageNeeds(), "topUps"], (fields) => {
      const first = ageMonthsOf(fields) + 1;
      const last = lastAges(fields).topUp;
      return fields.topUps?.flatMap(({ age: paidAt }, row) =>
        monthsOf(paidAt) >= first && monthsOf(paidAt) <= last
          ? []
          : outside(`topUps.${row}.age`, first, last, ["an extra payment", "un aporte extra"]),
      );
    }),
  ];
}
