import * as z from "zod/mini";
import { described } from "../../input/field.ts";
import { text } from "../../values/text.ts";
import { amount, askedBy, figure } from "../figures.ts";

export const AS_THEY_STAND = text(
  "Incomes are valued as they stand today, with no future rises from the fund. This is no regulatory reserve.",
  "Las rentas se valúan como están hoy, sin futuros aumentos por el rendimiento del fondo. No es una reserva regulatoria.",
);

const policy = z.object({
  id: described(z.string(), "As sent."),
  status: described(
    z.enum(["in_payment", "ended", "not_started", "unreadable"]),
    "`ended` when nothing is left to pay. Only a row of a file can be `unreadable`.",
  ),
  reserve: z.nullable(amount("Null unless it is in payment or has ended.")),
});
export type PolicyFigures = z.infer<typeof policy>;

const cashFlow = z.object({
  year: figure("Year 1 runs from `valuationDate` to a year later, both included."),
  payments: amount("Expected, with any refunds."),
  presentValue: amount("Their value on `valuationDate`."),
});
export type CashFlow = z.infer<typeof cashFlow>;

const experience = z.object({
  actual: figure("The annuitants who died while watched. Survivors are not counted."),
  expected: figure("The deaths that the table expects in that time."),
  ratio: z.nullable(figure("One over the other. Null, as its interval is, when none is expected.")),
  low: z.nullable(figure("The low end of Byar's 95% interval.")),
  high: z.nullable(figure("Its high end.")),
  verdict: described(
    z.enum(["fewer_deaths", "more_deaths", "consistent", "too_few"]),
    "The first two rule the table out, since the interval excludes 1. With `too_few` it includes 1, and is over 0.5 wide.",
  ),
});
export type Experience = z.infer<typeof experience>;

export const bookFigures = z.object({
  totals: z.object({
    inPayment: figure("How many policies are in payment."),
    reserve: amount("The sum of the policies' rounded reserves."),
    duration: z.nullable(figure("The mean years until a payment, weighted by present value.")),
  }),
  note: described(z.string(), "What the total leaves out, to be shown beside it. In the language of `lang`."),
  sensitivities: z.object({
    interestDown: amount("The total with one point less on every rate."),
    interestUp: amount("The total with one point more."),
    longerLives: amount("The total with `mortalityScale` times 0.9."),
  }),
  experience: askedBy("experienceFrom", described(z.nullable(experience), "Null without `experienceFrom`.")),
  cashFlows: described(z.array(cashFlow), "Until the last payment."),
  policies: described(z.array(policy), "In the order sent."),
});
export type Book = z.infer<typeof bookFigures>;
