import type * as z from "zod/mini";
import type { AnnuityFields } from "../../input/annuity.ts";
import type { SavingCharges } from "../../input/charges.ts";
import { type Context, described, type Field, list, optional, record, type Values } from "../../input/field.ts";
import { ageFault, ageMonthsOf, lifeFields } from "../../input/lives.ts";
import { age, type MoneyField, money, plainNumber } from "../../input/numbers.ts";
import { date, rowId, sex } from "../../input/words.ts";
import { completedMonths, dateInWords } from "../../values/calendar.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { LIMITS, OLDEST_AGE } from "../../values/limits.ts";
import { type Text, text } from "../../values/text.ts";
import type { Assumptions } from "../illustration/scenarios.ts";
import { type Design, shareOfSalary } from "./design.ts";
import type { Vesting } from "./vesting.ts";

const person = {
  id: described(rowId, "Names the member in the answer."),
  sex: described(sex, "Whose rates to use."),
  ...lifeFields,
};

const career = {
  serviceYears: optional(
    plainNumber({ min: 0, max: OLDEST_AGE }),
    "Years with the employer so far. With `vesting` or `pastServiceShare`, send this or `hireDate`.",
  ),
  hireDate: optional(date, "In place of `serviceYears`, which are then the months completed at `date`."),
  exitDate: optional(date, "The day that she left the employer. If it is not after `date`, she is not quoted."),
  retirementAge: optional(age, "Default: the request's, or else the plan's for that sex."),
  employerRate: optional(shareOfSalary, "Her own, in place of the group's rate or bands."),
  employeeRate: optional(shareOfSalary, "Her own, in place of the group's."),
};

type MemberShape = typeof person & { salary: MoneyField } & typeof career & { savings: z.ZodMiniOptional<MoneyField> };
export type Member = Values<MemberShape>;
export type MembersField = Field<Member[], z.input<z.ZodMiniObject<MemberShape>>[]>;

export function membersField(context: Context): MembersField {
  const member = record({
    ...person,
    salary: described(money(context), "Gross, by the month."),
    ...career,
    savings: optional(money(context), "A fund that is already hers, and bears no entry charge."),
  });
  return described(
    list(member, 1, context.isLocal ? LIMITS.localRows : LIMITS.listItems),
    "The people on the payroll.",
  );
}

/** `sex` is one of the members' sexes, so that the checks and warnings made for one life can run. */
export type GroupFields = AnnuityFields &
  SavingCharges &
  Assumptions &
  Design & {
    readonly members: readonly Member[];
    readonly vesting?: Vesting;
    readonly retirementAge?: number;
    readonly fitRetirementAge: boolean;
    readonly thirteenthPremium: boolean;
    readonly yearByYear: boolean;
  };

export function ageMonthsOn(day: string | undefined, { age, birthDate }: Member): number {
  return ageMonthsOf({ age, birthDate, date: day });
}

export function serviceYearsOn(day: string | undefined, { serviceYears = 0, hireDate }: Member): number {
  return hireDate && day ? completedMonths(hireDate, day) / 12 : serviceYears;
}

const TWO_SERVICES = text(
  "Send serviceYears or hireDate, not both.",
  "Ingresá la antigüedad o la fecha de ingreso, no las dos.",
);
const SERVICE_OVER_AGE = text(
  "These are more years of service than of age. Check both.",
  "Son más años de antigüedad que de edad. Revisá los dos datos.",
);
const NO_SERVICE = text(
  "vesting and pastServiceShare count years of service. Send serviceYears, which is 0 for someone new, or hireDate.",
  "Este diseño cuenta los años de antigüedad. Ingresá la antigüedad, que es 0 si recién entra, o la fecha de ingreso.",
);

function serviceFault(member: Member, { date: day, vesting, pastServiceShare }: GroupFields): Fault | undefined {
  const { serviceYears, hireDate } = member;
  const countsService = vesting || pastServiceShare > 0;
  if (countsService && (hireDate ?? serviceYears) === undefined) return fault("serviceYears", "required", NO_SERVICE);
  if (hireDate && serviceYears !== undefined) return fault("hireDate", "conflict", TWO_SERVICES);
  if (hireDate && day && hireDate > day) return fault("hireDate", "out_of_range", notAfter(day));
  if (12 * serviceYearsOn(day, member) > ageMonthsOn(day, member))
    return fault(hireDate ? "hireDate" : "serviceYears", "out_of_range", SERVICE_OVER_AGE);
  return undefined;
}

const LEFT_TOO_SOON = text(
  "This day is before her birth or her hire. Leave it out for someone who has come back.",
  "Este día es anterior a su nacimiento o a su ingreso. Quitalo si la persona volvió a entrar.",
);

/** Someone who was hired again after her exit would otherwise be dropped as a leaver. */
export function exitFault({ exitDate, hireDate, birthDate }: Partial<Member>): Fault | undefined {
  const isTooSoon = exitDate && [hireDate, birthDate].some((day) => day && exitDate < day);
  return isTooSoon ? fault("exitDate", "out_of_range", LEFT_TOO_SOON) : undefined;
}

/** Finds the members who contradict themselves, or lack what the design needs. One whom the plan merely cannot take is no fault. */
export function memberFaults(fields: GroupFields): Fault[] {
  const { members, date: day } = fields;
  return members.flatMap((member, row) => {
    const found =
      ageFault({ age: member.age, birthDate: member.birthDate, date: day }) ??
      exitFault(member) ??
      serviceFault(member, fields);
    return found ? { ...found, field: `members.${row}.${found.field}` } : [];
  });
}

function notAfter(day: string): Text {
  const { en, es } = dateInWords(day);
  return text(`Send a day up to ${en}.`, `Ingresá un día hasta el ${es}.`);
}
