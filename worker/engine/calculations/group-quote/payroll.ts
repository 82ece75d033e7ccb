import { isBlank } from "../../input/field.ts";
import { text } from "../../values/text.ts";
import type { RowList } from "../calculation.ts";
import { type Group, notQuoted } from "./figures.ts";

const NEEDED = {
  sex: text(
    "No column is headed sex, or sexo. Add or rename one.",
    "Ninguna columna se llama sexo. Agregá o renombrá una.",
  ),
  age: text(
    "No column is headed birthDate or age, or fecha de nacimiento or edad. Add or rename one.",
    "Ninguna columna se llama fecha de nacimiento ni edad. Agregá o renombrá una.",
  ),
  salary: text(
    "No column is headed salary, or sueldo. Add or rename one, with gross monthly salaries.",
    "Ninguna columna se llama sueldo. Agregá o renombrá una, con los sueldos brutos mensuales.",
  ),
};
const NO_SERVICE = text(
  "What a leaver keeps depends on years of service, and no column gives them. Add one headed serviceYears or hireDate, or antigüedad or fecha de ingreso.",
  "Lo que conserva quien se va depende de su antigüedad, y ninguna columna la trae. Agregá una de antigüedad o de fecha de ingreso.",
);

/** The rows of a payroll are a group's members. */
export const payroll: RowList = {
  field: "members",
  items: text("members", "personas"),
  standIn: { id: "0", sex: "unisex", age: 0, salary: 0, serviceYears: 0 },
  neededColumns: ({ vesting }) => (isBlank(vesting) ? NEEDED : { ...NEEDED, serviceYears: NO_SERVICE }),
  unreadable: (id, reason) => notQuoted(id, "unreadable", reason),
  totals({ members, totals }: Group, currency) {
    const { quoted, employerMonthly, employerYearly, employeeMonthly } = totals;
    const cost = `In ${currency}, the employer pays ${employerMonthly} a month and ${employerYearly} a year, and the employees ${employeeMonthly} a month.`;
    return { line: `${quoted} of ${members.length} members are quoted. ${cost}`, isEmpty: quoted === 0 };
  },
};
