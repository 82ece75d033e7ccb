import type * as z from "zod/mini";
import {
  type Answer,
  attempt,
  type Calculation,
  checksOf,
  excerpt,
  type Fault,
  fault,
  type Group,
  InputError,
  isBlank,
  type Job,
  languageOf,
  notQuoted,
  type OnProgress,
  type Shape,
  text,
} from "../../engine/index.ts";
import type { Written } from "../sheets/index.ts";
import { figuresIn, listsIn, type Result, resultColumns, resultsOf } from "./figures.ts";
import { besideOwn, isGivenByColumn, type Priced, type RowsJob, type Shared } from "./price-rows.ts";
import { faultsInWords, ownCells, type Rows, readRow } from "./read-rows.ts";

/** The fields of one member, for a calculation whose rows are its members. */
export function memberFields({ fields }: Calculation): Shape | undefined {
  const member = fields.members && (checksOf(fields.members) as z.ZodMiniArray<z.ZodMiniType>).def.element;
  return member && (checksOf(member) as z.ZodMiniObject<Shape>).shape;
}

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
  serviceYears: text(
    "What a leaver keeps depends on years of service, and no column gives them. Add one headed serviceYears or hireDate, or antigüedad or fecha de ingreso.",
    "Lo que conserva quien se va depende de su antigüedad, y ninguna columna la trae. Agregá una de antigüedad o de fecha de ingreso.",
  ),
};
const MEMBERS_TWICE = text("The rows are the members. Leave this out.", "Las filas son las personas. Quitá este dato.");

/** Stands in for the payroll while the other fields are checked, and for one in which nobody can be read. */
const NOBODY = [{ id: "0", sex: "unisex", age: 0, salary: 0, serviceYears: 0 }];
const IN_A_MEMBER = /^members\.\d+\./;

/** Prices the rows as one group, under its first table. A row that cannot be read is a member who is not quoted. */
export function asGroup(
  calculation: Calculation,
  rows: Rows,
  shared: Shared,
  earlierFaults: readonly Fault[],
): RowsJob {
  const prepare = (members: readonly unknown[], faults?: readonly Fault[]): Job<Answer> =>
    calculation.prepare({ ...shared, members }, faults, true);
  const isNeeded = (field: string): boolean => field !== "serviceYears" || !isBlank(shared.vesting);
  const lacking = Object.entries(NEEDED).filter(([field]) => isNeeded(field) && !isGivenByColumn({ field }, rows));
  prepare(NOBODY, [
    ...earlierFaults,
    ...lacking.map(([field, message]) => fault(field, "required", message)),
    ...(isBlank(shared.members) ? [] : [fault("members", "conflict", MEMBERS_TWICE)]),
  ]);

  const read = rows.rows.map((row) => {
    const { values, faults, assumed } = readRow(rows, row);
    values.id = excerpt(String(values.id ?? row.row));
    return { row, values, faults, assumed };
  });
  const readable = (): unknown[] => read.flatMap(({ values, faults }) => (faults.length > 0 ? [] : values));
  let job = attempt(() => prepare(readable()));
  if (job instanceof InputError) {
    // A refusal lists only so many faults, so each member is checked alone.
    for (const member of read) {
      const alone = attempt(() => prepare([member.values]));
      const own = alone instanceof InputError ? alone.faults.filter(({ field }) => IN_A_MEMBER.test(field)) : [];
      if (member.faults[0]?.field !== "")
        member.faults = [
          ...member.faults,
          ...own.map((found) => ({ ...found, field: found.field.replace(IN_A_MEMBER, "") })),
        ];
    }
    job = prepare(readable().length > 0 ? readable() : NOBODY);
  }
  const checked = job;

  const figures = figuresIn(listsIn(calculation).get("members") as z.ZodMiniType).filter(({ name }) => name !== "id");
  const { headings, cellsOf } = resultColumns(calculation, figures);
  const run = ({ asValues, onProgress }: { asValues?: boolean; onProgress?: OnProgress } = {}): Priced => {
    const answer = checked.run(onProgress);
    const [result] = resultsOf(answer) as (Result & Group)[];
    const [quoted, errors]: [Iterator<Group["members"][number]>, string[]] = [result.members.values(), []];
    result.members = read.map(({ row, values, faults }) => {
      if (faults.length === 0) return quoted.next().value;
      errors.push(faultsInWords(rows, row, faults, languageOf(shared)));
      return notQuoted(String(values.id), "unreadable", errors[errors.length - 1]);
    });
    const priced = result.members.map((member, index): Written[] => [
      ...ownCells(rows, read[index].row, asValues),
      ...cellsOf(answer, result, member, read[index].assumed),
      member.reasonCode === "unreadable" ? (member.reason ?? "") : "",
    ]);
    const warnings = result.warnings.map(({ code, message }) => `${code}: ${message}`);
    return { headings: besideOwn(rows, headings), rows: priced, errors, warnings, answer };
  };
  return { count: read.length, fields: [], notices: rows.notices, jobs: () => [checked], run };
}
