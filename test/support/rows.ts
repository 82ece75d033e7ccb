import { readFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import { parse } from "csv-parse/sync";

/** A sample's cells, with its headings first. */
export const sampleRows = (name) => parse(readFileSync(`test/fixtures/rows/${name}.csv`));

/** Reads what we wrote with a parser that is not ours. */
export const recordsOf = (csv, delimiter = ",") => parse(csv, { columns: true, bom: true, delimiter });

export const joined = (rows, delimiter = ",", ending = "\n") => rows.map((cells) => cells.join(delimiter)).join(ending);

const isDay = (cell) => /^\d{4}-\d\d-\d\d$/.test(cell);
const isNumber = (cell) => /^\d+(\.\d+)?$/.test(cell);

/** A workbook whose numbers and dates are its own, as a spreadsheet saves them. */
export function typedWorkbook(sheets, bookType = "xlsx") {
  const book = XLSX.utils.book_new();
  const typed = (cell) => (isDay(cell) ? new Date(cell) : isNumber(cell) ? Number(cell) : cell || null);
  for (const [name, rows] of Object.entries(sheets)) {
    const cells = rows.map((row) => row.map(typed));
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(cells, { UTC: true }), name);
  }
  return XLSX.write(book, { type: "buffer", bookType });
}

/** Each sheet's cells, read back by a library that did not write them. */
export function cellsIn(bytes) {
  const { Sheets } = XLSX.read(bytes, { dense: true, cellNF: true });
  return Object.fromEntries(Object.entries(Sheets).map(([name, sheet]) => [name, sheet["!data"]]));
}

/** The ways in which people and spreadsheets save the same rows. `amountAt` is the column of amounts. */
export function resavings(rows, amountAt) {
  const [headings, ...data] = rows;
  const each = (change) => [headings, ...data.map((cells) => cells.map(change))];
  const amounts = (write) => each((cell, at) => (at === amountAt ? write(Number(cell)) : cell));
  const days = (write) => each((cell) => (isDay(cell) ? write(...cell.split("-")) : cell));
  const inLocale = (locale, digits) => (amount) => amount.toLocaleString(locale, { minimumFractionDigits: digits });
  const spanish = each((cell, at) =>
    at === amountAt ? `$ ${inLocale("es-AR", 2)(Number(cell))}` : cell.replace(".", ","),
  );
  const sum = String(data.reduce((total, cells) => total + Number(cells[amountAt]), 0));
  const total = (label) => headings.map((_, at) => (at === amountAt ? sum : at === 0 ? label : ""));
  const titled = [
    ["Empresa Ejemplo, marzo de 2026"],
    [],
    headings,
    data[0],
    [],
    ...data.slice(1),
    total("TOTAL"),
    [],
    ["Fuente: liquidación de sueldos"],
  ];
  const quoted = (all) => all.map((cells) => cells.map((cell) => `"${cell}"`));
  const sexes = (female, male) =>
    each((cell) => (/^(F|female)$/.test(cell) ? female : /^(M|male)$/.test(cell) ? male : cell));
  const MONTHS = "ene feb mar abr may jun jul ago sept oct nov dic".split(" ");
  return {
    "with a title, blank rows, totals and a footnote": joined(quoted(titled)),
    "with a sum that has no label": joined([...rows, total("")]),
    "with its headings again on a second page": joined([headings, data[0], headings, ...data.slice(1)]),
    "by a Spanish Excel, in Windows-1252": Buffer.from(joined([titled[0], ...spanish], ";", "\r\n"), "latin1"),
    "with a byte-order mark and a sep= line": `\uFEFFsep=;\r\n${joined(spanish, ";", "\r\n")}`,
    "as Unicode text": Buffer.from(`\uFEFF${joined(rows, "\t", "\r\n")}`, "utf16le"),
    "on an old Mac, with bars and spaces": joined(rows, " | ", "\r"),
    "with thousands and no needless decimals": joined(amounts(inLocale("es-AR", 0)), ";"),
    "in English, quoted": joined(quoted(amounts((amount) => `ARS ${inLocale("en-US", 2)(amount)}`))),
    "with a delimiter ending each row": joined([headings, ...data.map((cells) => [...cells, ""])]),
    "from the second column, in capitals": joined(
      rows.map((cells) => ["", ...cells.map((cell) => cell.toUpperCase())]),
    ),
    "with its columns reversed": joined(rows.map((cells) => [...cells].reverse())),
    "with H and M": joined(sexes("M", "H")),
    "with Fem. and Masc.": joined(sexes("Fem.", "Masc.")),
    "with Mujer and Varón": joined(sexes("Mujer", "Varón")),
    "with dates day first": joined(days((year, month, day) => `${day}/${month}/${year}`)),
    "with dates month first, and a time": joined(
      days((year, month, day) => `${Number(month)}/${Number(day)}/${year} 0:00`),
    ),
    "with named months and short years": joined(
      days((year, month, day) => `${day}-${MONTHS[month - 1]}-${year.slice(2)}`),
    ),
    "with its ids guarded as text": joined(each((cell, at) => (at === 0 ? `="${cell}"` : cell))),
    "with a line that counts them": joined([...rows, ["Cantidad de registros:", data.length]]),
    "with a column of currencies": joined(rows.map((cells, row) => [...cells, row ? "Pesos" : "Moneda"])),
    "by a dataframe, with its index": joined(rows.map((cells, row) => [row ? row - 1 : "", ...cells])),
    "as a web page": `<html><table>${titled.map((cells) => `<tr><td>${cells.join("</td><td>")}</td></tr>`).join("")}</table>`,
    ...Object.fromEntries(
      ["xlsx", "xls", "ods"].map((kind) => [
        `as .${kind}, behind a cover`,
        typedWorkbook({ Portada: [["Informe mensual"]], Datos: titled }, kind),
      ]),
    ),
  };
}
