import { type Sex, text } from "../../../engine/index.ts";
import { type Cell, memoized, plainWords, sexIn, textOf, Unreadable } from "../../sheets/index.ts";
import type { ColumnReader, ColumnToRead, FileToRead } from "./kinds.ts";
import { timesAYearIn } from "./periods.ts";

const plainWord = memoized((cell) => plainWords(cell).replace(/\.$/, ""));

function wordIn(cell: Cell): string {
  return plainWord(textOf(cell));
}

const LETTERS = new Map<string, Sex>(
  Object.entries({ f: "female", w: "female", h: "male", v: "male", x: "unisex" } as const),
);

const NOT_A_SEX = text(
  "Write female or male, or F, Fem., Mujer, H, Masc. or Varón.",
  "Escribí Mujer o Varón, o F, Fem., H o Masc.",
);
const AS_UNISEX = text("an X was read as unisex.", "la X se leyó como unisex.");

/** M is male beside F or "Femenino", and female beside H, V or "Varón". Beside a word that starts with M, it is neither. */
export function sexReader({ cells }: ColumnToRead, { settings, spell }: FileToRead): ColumnReader {
  const sexes = new Map([...new Set(cells.map(wordIn))].map((word) => [word, LETTERS.get(word) ?? oneWordSex(word)]));
  const others = new Set([...sexes].flatMap(([word, sex]) => (word[0] === "m" || sex === "unisex" ? [] : (sex ?? []))));
  const proven = others.size === 1 ? (others.has("female") ? "male" : "female") : undefined;
  const ofM = settings.mMeans ?? proven;
  const [ifMale, ifFemale] = ["male", "female"].map((sex) => spell("mMeans", sex));
  const undecided = text(
    `"M" can be masculino or mujer, and the rest of its column does not tell. Give ${ifMale} or ${ifFemale}.`,
    `"M" puede ser masculino o mujer, y el resto de su columna no lo aclara. Indicá ${ifMale} o ${ifFemale}.`,
  );
  const isX = (cell: Cell): boolean => wordIn(cell) === "x";
  return {
    doubt: sexes.has("m") && !ofM ? { about: "mMeans", cell: "M" } : undefined,
    assumed: sexes.has("x") ? { code: "x_as_unisex", message: AS_UNISEX, restsOnIt: isX } : undefined,
    read(cell: Cell): unknown {
      if (wordIn(cell) === "m") return ofM ?? new Unreadable("ambiguous", undecided);
      return sexes.get(wordIn(cell)) ?? new Unreadable("invalid", NOT_A_SEX);
    },
  };
}

function oneWordSex(word: string): Sex | undefined {
  return /^[a-z]+$/.test(word) ? sexIn(word) : undefined;
}

const YES_AND_NO = "si=true yes=true verdadero=true 1=true no=false falso=false 0=false";
const TIMINGS = "vencida=arrears adelantada=advance";

/** Reads the payments in a year, also from a word such as "Trimestral". */
export function frequencyReader(): ColumnReader {
  const timesIn = memoized((written) => String(timesAYearIn(written) ?? written));
  return { read: (cell) => timesIn(textOf(cell)) };
}

/** Reads a choice, or a yes or no, also in a spreadsheet's own words. */
export function wordReader(isFlag: boolean): ColumnReader {
  const meanings = new Map(
    (isFlag ? YES_AND_NO : TIMINGS).split(" ").map((pair) => pair.split("=") as [string, string]),
  );
  return { read: (cell) => meanings.get(wordIn(cell)) ?? textOf(cell) };
}
