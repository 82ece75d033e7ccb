import { refuse } from "../file-error.ts";

export function refuseTooManyCells(): never {
  return refuse(
    "too_large",
    undefined,
    "The workbook spreads over too many cells. Copy the table to a new workbook.",
    "El libro abarca demasiadas celdas. Copiá la tabla a un libro nuevo.",
  );
}

export function refusePassword(): never {
  return refuse(
    "unsupported_format",
    undefined,
    "This workbook has a password. Save it without one, as .xlsx or CSV.",
    "Este libro tiene contraseña. Guardalo sin ella, como .xlsx o CSV.",
  );
}

export function refuseOtherKind(): never {
  return refuse(
    "unsupported_format",
    undefined,
    "This is an archive or a document, not an .xlsx, .xls or .ods workbook. Take the table out of it, and save it as .xlsx or CSV.",
    "Es un archivo comprimido o un documento, no un libro .xlsx, .xls u .ods. Sacá de ahí la tabla y guardala como .xlsx o CSV.",
  );
}
