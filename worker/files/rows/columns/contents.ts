import { type Cell, isEmpty, plainWords, type Row, textOf, UNSAVED_FORMULA } from "../../sheets/index.ts";
import { isCurrencyWord } from "../cells/currencies.ts";
import { isDate } from "../cells/dates.ts";
import { wordsOf } from "./headings.ts";
import { namesIdentifier } from "./identifiers.ts";

/** What a column may hold that could change a price. Anything else is free text. */
export type Contents = "leavers" | "dates" | "numbers" | "flags" | "currencies" | "periods" | "codes" | "list";

const NO_VALUE = /^(?:#n\/[ad]|[ns][./]?[ad]\.?|nan|null|none|sin datos?|[^\p{L}\d$€]*)$/iu;
const NUMBER =
  /^[-+−(<>~\s]*(?:[a-z]{0,3}[$€£]|(?:ars|usd|eur|uf|uva) ?)?[-\s]*[.,]?\d[\d.,'’\s]*(?:e[-+]?\d+)?(?:-\d\d?)?[-+)%€$km\s]*(?: ?(?:[a-z$]{3,}|uf)\.?)?$/;
const FLAG = /^(?:s|si|sim|y|yes|true|verdadero|x|n|no|nao|false|falso)$/;
// Monthly is left out, since that is what a file is taken to be.
const PERIOD =
  /^(?:anual|annual(?:ly)?|yearly|(?:per |por )?(?:year|ano|hour|hora|week|semana)|(?:semes|trimes|cuatrimes|bimes)tral|quarterly|quincenal|(?:bi-?)?weekly|semanal|hourly|jornal|diari[oa]|daily|vencida|adelantada|arrears|advance)$/;
const GONE = new RegExp(
  [
    String.raw`^(?!.*planta baja).*\bbajas?\b(?! (?:california|tension))`,
    String.raw`\b(?:fall?eci|difunt|defunc|muert[oae]\b|obito|egres|desvincul|despid|desped|renunci|cesa[dn]|cese\b)`,
    String.raw`\b(?:inac?tiv|no activ|jubilad|retirad|extin[gt]|rescatad|rescin|rescis|cancelad|anulad|caduc|suspendid)`,
    String.raw`\b(?:demitid|desligad|aposentad|terminad[oa]\b|finalizad|ex[- ]?emp)`,
    String.raw`\b(?:terminat(?:ed|ion)|resign|left|leaver|retired|deceased|dead|died|death|former|dismissed|fired|exited)`,
    String.raw`\b(?:laid off|quit|lapsed|surrendered|cancell?ed|expired|not active)\b`,
  ].join("|"),
);
const STATUS_HEADING = /^(?:(?:emp|employee|employment|cod|codigo|de) )*(?:estado|status|estatus|situacion)(?: code)?$/;
const LONGEST_VALUE = 64;

/** Says whether a cell has a word for having left or died. */
export function saysGone(cell: string): boolean {
  return GONE.test(plainWords(cell));
}

export function isNumber(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  return cell === UNSAVED_FORMULA || (cell.length <= LONGEST_VALUE && NUMBER.test(plainWords(cell)));
}

/** A column's different cells, without those that stand for no value. */
export function distinctCells(rows: readonly Row[], position: number): Cell[] {
  const distinct = new Map(rows.map(({ cells }) => [textOf(cells[position]), cells[position]]));
  return [...distinct].flatMap(([written, cell]) => (isEmpty(cell) || NO_VALUE.test(written) ? [] : cell));
}

// A column with more different cells than this shows its kind in the first of them.
const CELLS_JUDGED = 2000;

/** Judges a column by its different cells, so that a few numbers among many rows of "no guarantee" still count. */
export function contentsOf(heading: string, distinct: readonly Cell[]): Contents | undefined {
  const cells = distinct.slice(0, CELLS_JUDGED);
  const words = cells.map((cell) => plainWords(textOf(cell)));
  const shareOf = (fitting: readonly unknown[]): number => fitting.length / cells.length;
  if (distinct.some((cell) => typeof cell === "string" && /\p{L}/u.test(cell) && saysGone(cell))) return "leavers";
  if (shareOf(cells.filter((cell) => isDate(cell) && !/^\d+$/.test(textOf(cell)))) >= 1 / 3) return "dates";
  if (shareOf(cells.filter(isNumber)) >= 1 / 3) return namesIdentifier(heading, cells) ? undefined : "numbers";
  // A lone S or a code of three letters may be many things, so these two need most of the column.
  if (shareOf(words.filter((word) => FLAG.test(word))) > 1 / 2) return "flags";
  if (shareOf(cells.filter((cell) => isCurrencyWord(textOf(cell)))) > 1 / 2) return "currencies";
  if (words.some((word) => PERIOD.test(word))) return "periods";
  const areInitials = words.length > 1 && words.every((word) => word.length === 1);
  return areInitials && STATUS_HEADING.test(wordsOf(heading).join(" ")) ? "codes" : undefined;
}
