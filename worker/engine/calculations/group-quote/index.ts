import { startsInTime } from "../../input/age-limits.ts";
import { guaranteeWithinPlan, termRules } from "../../input/annuity-rules.ts";
import { basisFields, maleShareNeedsUnisex, sexesAmong } from "../../input/basis.ts";
import { salesUnlessSent, savingChargeFields, savingChargeRules } from "../../input/charges.ts";
import { type Context, optional } from "../../input/field.ts";
import { fixedTariffRules } from "../../input/fixed-tariff.ts";
import { age } from "../../input/numbers.ts";
import { paymentFields } from "../../input/payments.ts";
import { payoutFields } from "../../input/payout-options.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { thirteenthField } from "../../input/saver-schedule.ts";
import { flag } from "../../input/words.ts";
import { clockIn } from "../../values/clock.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { LIMITS } from "../../values/limits.ts";
import { text } from "../../values/text.ts";
import { type CommonFields, calculation } from "../calculation.ts";
import { assumptionFields } from "../illustration/fields.ts";
import { warnOfAssumptions } from "../illustration/funds.ts";
import { outlookOf } from "../illustration/scenarios.ts";
import { offeredPerTable } from "../results.ts";
import { warnAboutTable } from "../table-warnings.ts";
import { designFields, designRules } from "./design.ts";
import { groupFigures } from "./figures.ts";
import { totalsOf, warnOfMembers } from "./group.ts";
import { memberQuoter } from "./member.ts";
import { type GroupFields, memberFaults, membersField } from "./members.ts";
import { payroll } from "./payroll.ts";
import { vestingField, vestingRule } from "./vesting.ts";
import { listBytes, work } from "./work.ts";

const MANY_EXPLAINED = text(
  `explain takes up to ${LIMITS.explainedMembers} members. Send those whose working you need.`,
  `El detalle del cálculo admite hasta ${LIMITS.explainedMembers} personas. Enviá solo las que quieras revisar.`,
);
const MANY_BY_YEAR = text(
  `With yearByYear, members times tables may not pass ${LIMITS.membersByYear}. Send fewer tables.`,
  `Con yearByYear, las personas por las tablas no pueden pasar de ${LIMITS.membersByYear}. Enviá menos tablas.`,
);

function answerFits({ members, table, explain, yearByYear }: GroupFields & CommonFields): Fault | false {
  if (explain && members.length > LIMITS.explainedMembers) return fault("explain", "too_large", MANY_EXPLAINED);
  const isTooLong = yearByYear && members.length * table.length > LIMITS.membersByYear;
  return isTooLong && fault("yearByYear", "too_large", MANY_BY_YEAR);
}

const rules: Rule<GroupFields & CommonFields>[] = [
  ...fixedTariffRules,
  ...termRules,
  guaranteeWithinPlan,
  ...savingChargeRules,
  ...designRules,
  rule(["plan", "retirementAge"], ({ retirementAge }, { plan }) => {
    return retirementAge !== undefined && startsInTime(retirementAge, "retirementAge", plan);
  }),
  vestingRule,
  rule(["members", "table"], answerFits),
  rule(["members"], ({ sex }, _, { maleShare }) => maleShareNeedsUnisex({ sex, maleShare })),
  rule(["members", "date", "pastServiceShare"], memberFaults),
];

export default calculation({
  name: "group-quote",
  summary: "What an employer's plan costs, and what each person on its payroll would get",
  fields(context: Context) {
    const { sex: _, ...basis } = basisFields(context);
    const assumptions = assumptionFields(context);
    return {
      members: membersField(context),
      ...designFields(context),
      ...vestingField,
      retirementAge: optional(age, "For the members who state none. Default: the plan's, for each sex."),
      fitRetirementAge: optional(
        flag,
        "A member whom only her retirement age rules out retires at the nearest whole age that the plan allows her.",
        false,
      ),
      ...thirteenthField,
      ...basis,
      ...payoutFields,
      ...paymentFields(context),
      ...savingChargeFields(context),
      ...assumptions,
      premiumGrowth: optional(
        assumptions.premiumGrowth.def.innerType,
        "Yearly growth of salaries. Default: `inflation`.",
      ),
      yearByYear: optional(flag, "Fills each member's `vested`.", false),
    };
  },
  defaults: (sent: Partial<GroupFields> & Pick<GroupFields, "inflation">, context: Context) => ({
    ...salesUnlessSent(sent, context),
    date: sent.members?.some((member) => member.birthDate || member.hireDate || member.exitDate)
      ? clockIn(context.plan.timeZone).today()
      : undefined,
    employerRate: sent.employerBands ? undefined : 0,
    sex: sexesAmong(sent.members)[0],
    premiumGrowth: sent.inflation,
    depositReturn: 0,
    todaysMoney: true,
  }),
  rules,
  example: {
    employerRate: 0.03,
    employeeRate: 0.02,
    members: [
      { id: "1", sex: "female", age: 30, salary: 1500000, serviceYears: 2 },
      { id: "2", sex: "male", age: 52, salary: 2400000, serviceYears: 15 },
    ],
  },
  figures: groupFigures,
  rowList: payroll,
  work,
  listBytes,
  run(fields, plan, onProgress) {
    const quoteMember = memberQuoter(fields, plan);
    const otherSexes = sexesAmong(fields.members).slice(1);
    return offeredPerTable(fields, plan, (basis, notes) => {
      for (const sex of otherSexes) warnAboutTable(basis.table, "annuity", { ...fields, sex }, notes);
      const members = fields.members.map((member, row) => {
        onProgress?.(row);
        return quoteMember(member, basis, notes);
      });
      warnOfMembers(members, plan, notes);
      warnOfAssumptions(outlookOf(fields, 0), fields.escalation, notes);
      return { members, totals: totalsOf(members, fields.thirteenthPremium, notes) };
    });
  },
});
