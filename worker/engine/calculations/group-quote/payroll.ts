import { isBlank } from "../../input/field.ts";
import { text } from "../../values/text.ts";
import type { RowList } from "../calculation.ts";
import { type Group, notQuoted } from "./figures.ts";
import { exitFault, type Member } from "./members.ts";
import { exitReason } from "./reasons.ts";

const NEEDED = {
  sex: text(
    "No column gives each person's sex, on which her income depends. Add one, with F or M in each row.",
    "Ninguna columna trae el sexo de cada persona, del que depende su renta. Agregá una, con F o M en cada fila.",
  ),
  age: text(
    "No column gives each person's date of birth or age. Add one.",
    "Ninguna columna trae la fecha de nacimiento ni la edad de cada persona. Agregá una.",
  ),
  salary: text(
    "No column gives each person's gross salary. Add one.",
    "Ninguna columna trae el sueldo bruto de cada persona. Agregá una.",
  ),
};
const NO_SERVICE = text(
  "This design depends on years of service, and no column gives them. Add one, with the years or the date of hire.",
  "Este diseño depende de la antigüedad de cada persona, y ninguna columna la trae. Agregá una, con los años o con la fecha de ingreso.",
);

function countsService({ vesting, pastServiceShare }: Readonly<Record<string, unknown>>): boolean {
  return !isBlank(vesting) || /[1-9]/.test(String(pastServiceShare));
}

const ALL_UNISEX = {
  values: { sex: "unisex" },
  notice: {
    code: "all_unisex",
    message: text(
      "This plan has one rate for women and men, so nobody's sex is read.",
      "Este plan tiene la misma tarifa para mujeres y hombres, así que no se lee el sexo de nadie.",
    ),
  },
};

// A median salary outside 1 to 200 example premiums is most likely yearly, in thousands, or in another currency.
const MOST_PREMIUMS_IN_A_SALARY = 200;

/** The rows of a payroll are a group's members. */
export const payroll: RowList = {
  field: "members",
  items: text("members", "personas"),
  standIn: { id: "0", sex: "unisex", age: 0, salary: 0, serviceYears: 0, employerRate: 0.01 },
  settledBy: ({ sexes }) => (sexes.every((sex) => sex === "unisex") ? ALL_UNISEX : undefined),
  neededColumns: (sent) => (countsService(sent) ? { ...NEEDED, serviceYears: NO_SERVICE } : NEEDED),
  unusedFields: (sent) => (countsService(sent) ? [] : ["serviceYears", "hireDate"]),
  // With no rate for the whole group, an empty cell would quote her at 0% and lower the cost unseen.
  neverBlank: ({ employerRate, employerBands }) =>
    isBlank(employerRate) && isBlank(employerBands) ? ["employerRate"] : [],
  likelyAmounts: ({ exampleAmounts: { monthlyPremium } }) => ({
    least: monthlyPremium,
    most: MOST_PREMIUMS_IN_A_SALARY * monthlyPremium,
  }),
  excused(row, { date }, today, lang) {
    const readable = row.readable as Partial<Member>;
    const reason = exitFault(readable) ? undefined : exitReason(readable.exitDate, String(date ?? today));
    return reason && notQuoted(String(readable.id), reason.code, reason.message[lang]);
  },
  unreadable: (id, reason) => notQuoted(id, "unreadable", reason),
  totals({ members, totals }: Group, currency) {
    const { quoted, employerMonthly, employerYearly, employeeMonthly, pastService } = totals;
    const once =
      Number(pastService) > 0
        ? text(
            ` Past service costs ${pastService}, once.`,
            ` Los años ya trabajados cuestan ${pastService}, por única vez.`,
          )
        : text("", "");
    const line = text(
      `${quoted} of ${members.length} members are quoted. In ${currency}, the employer pays ${employerMonthly} a month and ${employerYearly} a year, and the employees ${employeeMonthly} a month.${once.en}`,
      `Se cotizan ${quoted} de ${members.length} personas. En ${currency}, la empresa paga ${employerMonthly} por mes y ${employerYearly} por año, y los empleados ${employeeMonthly} por mes.${once.es}`,
    );
    return { line, isEmpty: quoted === 0 };
  },
};
