import { type Text, text, type Warning } from "../../engine/index.ts";

type RefusalCode =
  | "too_large"
  | "unsupported_format"
  | "malformed"
  | "no_table"
  | "several_tables"
  | "ambiguous_columns"
  | "sex_mismatch"
  | "bad_range"
  | "bad_age"
  | "bad_number"
  | "age_gap"
  | "age_repeated"
  | "abridged"
  | "out_of_range"
  | "units_unknown"
  | "improvement_scale"
  | "not_mortality"
  | "not_a_scale"
  | "stops_early";

/** A line of a text file, or a row of a workbook's sheet. */
export interface Place {
  readonly line: number;
  readonly sheet?: string;
}

export class FileError extends Error {
  readonly code: RefusalCode;
  readonly text: Text;

  constructor(code: RefusalCode, reason: Text) {
    super(reason.en);
    this.code = code;
    this.text = reason;
  }
}

function located(place: Place | undefined, en: string, es: string): Text {
  if (!place) return text(en, es);
  const { line, sheet } = place;
  if (sheet === undefined) return text(`Line ${line}: ${en}`, `Línea ${line}: ${es}`);
  return text(`Sheet "${sheet}", row ${line}: ${en}`, `Hoja "${sheet}", fila ${line}: ${es}`);
}

export function refusal(code: RefusalCode, place: Place | undefined, en: string, es: string): FileError {
  return new FileError(code, located(place, en, es));
}

export function refuse(code: RefusalCode, place: Place | undefined, en: string, es: string): never {
  throw refusal(code, place, en, es);
}

/** Runs a step and returns its refusal instead of throwing it, for failures that need not end the reading. */
export function outcomeOf<Result>(step: () => Result): Result | FileError {
  try {
    return step();
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}

export function warning(code: string, place: Place | undefined, en: string, es: string): Warning {
  return { code, message: located(place, en, es) };
}
