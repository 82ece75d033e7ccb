import { type Answer, type Calculation, type Language, text } from "../../../engine/index.ts";
import type { Table } from "../../sheets/index.ts";
import { resultsOf, tableOfAnswer } from "./figures.ts";

const RESULTS = text("Results", "Resultados");
const BASIS = text("Basis", "Bases");

/** A workbook's sheets: the results, any that the calculation's rows declare and its answer fills, and the basis. */
export function sheetsOf(
  calculation: Calculation,
  { headings, rows, answer }: Table & { answer?: Answer },
  basis: Table,
  language: Language,
): (Table & { name: string })[] {
  const further = (calculation.rowList?.sheets ?? []).flatMap(({ name, list, figures }) => {
    if (!answer || figures?.every((figure) => resultsOf(answer)[0][figure] === null)) return [];
    return { ...tableOfAnswer(calculation, answer, list, figures), name: name[language] };
  });
  return [{ headings, rows, name: RESULTS[language] }, ...further, { ...basis, name: BASIS[language] }];
}
