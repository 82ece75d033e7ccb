export const LONGEST_LABEL = 400;

/** Puts a label in lower case, without accents, and with subscripts as plain letters. */
export function plainWords(label: string): string {
  return label.slice(0, LONGEST_LABEL).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ");
}
