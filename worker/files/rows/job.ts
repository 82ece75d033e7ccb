import { fault, InputError, isBlank, refuse, text } from "../../engine/index.ts";
import { mainAmountOf } from "./median.ts";
import { asList } from "./pricing/as-list.ts";
import { eachRow } from "./pricing/each-row.ts";
import type { RowsJob } from "./pricing/priced.ts";
import type { Question } from "./questions/question.ts";
import { faultsOf, mappableFields } from "./questions/words.ts";
import type { Reading } from "./understand.ts";

/** Left unanswered, these fail only the rows whose cells are in doubt. */
function failsOnlyRows({ about }: Question): boolean {
  return about === "decimalMark" || about === "mMeans";
}

const NO_PERIOD = text(
  "No column gives a salary, an income or a monthly premium, so there is no period to state. Leave this out.",
  "Ninguna columna trae un sueldo, una renta ni un aporte mensual, así que no hay período que indicar. Quitá este dato.",
);

/** Readies the rows for pricing. One refusal lists all that a person must still say about them. */
export function rowsJob(reading: Reading): RowsJob {
  const { calculation, request, rows, questions, misfits } = reading;
  if (misfits.length > 0) throw new InputError(misfits);
  if (rows.columns.length === 0) refuseUnnamed(reading);
  if (!questions.every(failsOnlyRows)) throw new InputError([...(request.faults ?? []), ...faultsOf(reading)]);
  if (!isBlank(request.raw.amountsPer) && !mainAmountOf(rows.columns)) refuse("amountsPer", "conflict", NO_PERIOD);
  return (calculation.rowList ? asList : eachRow)(reading);
}

function refuseUnnamed(reading: Reading): never {
  const some = mappableFields(reading)
    .filter((name) => name !== "plan")
    .slice(0, 6)
    .join(", ");
  const option = reading.request.spell("map", "FIELD=COLUMN");
  const message = text(
    `No heading names a field. Give ${option} for each one, such as ${some}.`,
    `Ningún encabezado nombra un campo. Indicá ${option} para cada uno, como ${some}.`,
  );
  throw new InputError([fault("", "required", message), ...faultsOf(reading)]);
}
