import type { Language } from "#engine";
import { accountOf, basisOf, sheetsOf } from "#rows";
import { asWorkbook, WORKBOOK_TYPE } from "#sheets";
import type { Valued } from "./valued.ts";

/** The workbook that the command writes, with the page's own notes in its basis. */
export function workbookOf({ reading, priced, givenByRows }: Valued, notes: readonly string[], lang: Language): Blob {
  const account = accountOf(reading).map((line) => line[lang]);
  const warnings = priced.warnings.map(({ message }) => message);
  const basis = basisOf(priced.answer, givenByRows, [...notes, ...account, ...warnings], lang);
  const sheets = sheetsOf(reading.calculation, priced, basis, lang);
  return new Blob([asWorkbook(sheets) as BlobPart], { type: WORKBOOK_TYPE });
}
