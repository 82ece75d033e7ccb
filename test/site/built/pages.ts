import { parseHTML } from "linkedom";
import { expect } from "vitest";
import { origin } from "../../support/api.ts";

export async function pageAt(path) {
  const response = await fetch(origin + path);
  expect(response.status, path).toBe(200);
  return parseHTML(await response.text()).document;
}

/** A Spanish page's numeral, as the API writes it. */
export const plain = (numeral) => numeral.replaceAll(".", "").replace(",", ".").replace("−", "-");

/** A table's rows by their heading. */
export function rowsOf(table) {
  const cells = (row) => [...row.querySelectorAll("td")].map(({ textContent }) => plain(textContent.trim()));
  return Object.fromEntries(
    [...table.querySelectorAll("tbody tr")].map((row) => [row.querySelector("th").textContent, cells(row)]),
  );
}

/** A table's columns by their heading. */
export function columnsOf(table) {
  const rows = Object.values(rowsOf(table));
  const headings = [...table.querySelectorAll("thead th")].slice(1);
  expect(headings.length).toBeGreaterThan(2);
  return Object.fromEntries(headings.map(({ textContent }, place) => [textContent, rows.map((row) => row[place])]));
}

/** Every amount in an element of a Spanish page, in order. */
export function amountsIn(element) {
  return [...element.textContent.matchAll(/\$\s(\d+(?:\.\d{3})*(?:,\d\d)?)/g)].map(([, digits]) =>
    Number(plain(digits)),
  );
}

/** As a page rounds an estimate: three digits, whole from 10 on, and cents below. */
export function estimate(amount) {
  return Number(amount) < 10
    ? Number(amount)
    : Number(
        new Intl.NumberFormat("en", {
          useGrouping: false,
          ...(amount < 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 }),
        }).format(amount),
      );
}
