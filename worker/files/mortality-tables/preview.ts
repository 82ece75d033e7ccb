import { SEXES, type Sex } from "../../engine/index.ts";
import { FileError, outcomeOf, refuse } from "../sheets/index.ts";
import { chosenSources } from "./choice/choose.ts";
import { readingsOf } from "./choice/readings.ts";
import { isOneScale } from "./choice/scales.ts";
import { selectsFor } from "./choice/selects.ts";
import { isSexInDoubt } from "./doubts/sexes.ts";
import { ageIn, filledWidth } from "./layout/cells.ts";
import { agesFor } from "./layout/headings.ts";
import { powerIn } from "./layout/vocabulary.ts";
import { distinct, groupsOf, lastIndexWhere } from "./lists.ts";
import { SEX_NAMES } from "./names.ts";
import { shapeOf } from "./rates/shape.ts";
import { type TableFile, tableFrom } from "./read-table.ts";
import {
  type Block,
  type Contents,
  givenCue,
  isScale,
  type Part,
  type ReadOptions,
  type Row,
  type Series,
} from "./series.ts";

const RATES = ["rates", "survivors", "survival"] as const;
const SCALES = ["improvement", "lambda"] as const;
// These warnings report guesses, so they are dropped once a person has marked the columns.
const SETTLED_NOTES = ["ages_taken", "column_taken"];

export type Measure = (typeof RATES)[number] | (typeof SCALES)[number];

/** What a column holds, as set in the table picker. A scale marked unisex serves any sex that lacks its own. */
export type Mark = "" | "ages" | `${Measure} ${Sex}`;

/** The cells that the table picker shows, with a mark for each column. Pages with the same marks share a preview. */
export interface Preview {
  readonly sheet?: string;
  readonly blocks: readonly Block[];
  readonly marks: readonly Mark[];
}

/** Previews the table that the options select. If they select none, previews the chosen sheet or the first one. */
export function previewsOf(contents: Contents, options: ReadOptions): Preview[] {
  const readings = outcomeOf(() =>
    readingsOf(contents, chosenSources(contents, options), { ...options, select: false }),
  );
  if (readings instanceof FileError) return unmarked(contents, options.sheetNumber);
  const marks = new Map<Block, Mark[]>();
  const mark = ({ parts }: Series, as: Mark): void => {
    for (const { block, position, agePosition } of parts) {
      const own = marks.get(block) ?? blankMarks(block);
      [own[position], own[agePosition]] = [as, "ages"];
      marks.set(block, own);
    }
  };
  for (const { sex, rates, scales } of readings) {
    const isSurvivors = rates.role !== "rates" && shapeOf(rates).kind === "survivors";
    mark(rates, `${RATES.find((role) => role === rates.role) ?? (isSurvivors ? "survivors" : "rates")} ${sex}`);
    const isShared = readings.filter((other) => other.scales[0] === scales[0]).length > 1;
    for (const scale of scales)
      mark(scale, `${scale.role === "lambda" ? "lambda" : "improvement"} ${isShared ? "unisex" : sex}`);
  }
  return groupsOf([...marks], ([block, own]) => [block.rows[0].sheet, ...own].join()).map((pages) => ({
    sheet: pages[0][0].rows[0].sheet,
    blocks: pages.map(([block]) => block),
    marks: pages[0][1],
  }));
}

function blankMarks({ heading, rows }: Block): Mark[] {
  return Array.from({ length: filledWidth(heading ? [heading, ...rows] : rows) }, () => "");
}

function unmarked({ series, sheets }: Contents, sheetNumber = 0): Preview[] {
  const [part] = series.find((one) => !sheetNumber || one.sheetNumber === sheetNumber)?.parts ?? [];
  const rows = (sheets[sheetNumber - 1] ?? sheets.find((sheet) => sheet.rows.length > 0))?.rows ?? [];
  const block = part?.block ?? { rows };
  if (block.rows.length === 0) return [];
  const marks = blankMarks(block).map((mark, position) => (position === part?.agePosition ? "ages" : mark));
  return [{ sheet: block.rows[0].sheet, blocks: [block], marks }];
}

/** Reads the columns as a person has marked them. Every check on their values still applies. */
export function readMarked(contents: Contents, previews: readonly Preview[], options: ReadOptions): TableFile {
  const columns = previews.flatMap((preview) => markedColumns(contents, preview));
  const marked = (roles: readonly string[], sex: Sex): Series[] => {
    const all = columns.filter((column) => column.sex === sex && roles.includes(column.role));
    if (all.length === 0 || (roles === SCALES && isOneScale(all))) return all;
    const [first, ...more] = all;
    const clash = more.find(
      ({ role, parts: [part] }) =>
        role !== first.role || (part.block === first.parts[0].block && part.agePosition === first.parts[0].agePosition),
    );
    if (clash) {
      refuse(
        "ambiguous_columns",
        undefined,
        `Columns ${first.parts[0].position + 1} and ${clash.parts[0].position + 1} are both marked as ${SEX_NAMES[sex].en}. Keep one.`,
        `Las columnas ${first.parts[0].position + 1} y ${clash.parts[0].position + 1} están marcadas las dos para ${SEX_NAMES[sex].es}. Dejá una.`,
      );
    }
    return [{ ...first, parts: all.flatMap(({ parts }) => parts) }];
  };
  const shared = marked(SCALES, "unisex");
  const readings = SEXES.flatMap((sex) => {
    const [rates] = marked(RATES, sex);
    const own = sex === "unisex" ? shared : marked(SCALES, sex);
    const selects = rates && options.select ? selectsFor(rates, contents.series) : [];
    return rates ? { sex, rates, scales: own.length > 0 ? own : shared, selects } : [];
  });
  if (readings.length === 0) {
    refuse("no_table", undefined, "Mark the column that holds the rates.", "Marcá la columna que tiene las tasas.");
  }
  const read = distinct(readings.flatMap(({ rates, scales }) => [rates, ...scales]));
  const used = read.flatMap(({ parts }) => parts);
  const stray = columns.find(({ parts }) => !used.includes(parts[0]));
  if (stray) {
    const number = stray.parts[0].position + 1;
    const { en, es } = SEX_NAMES[stray.sex ?? "unisex"];
    refuse(
      "sex_mismatch",
      undefined,
      `The improvement in column ${number} is marked as ${en}, and no rates would take it. Mark it with the sex of its rates.`,
      `La mejora de la columna ${number} está marcada para ${es}, y no le corresponde a ninguna tasa. Marcala con el sexo de sus tasas.`,
    );
  }
  const isTaken = ({ block, position }: Part): boolean =>
    used.some((part) => part.block === block && part.position === position) ||
    previews.some(({ blocks, marks }) => blocks.includes(block) && marks[position] === "ages");
  const rest = contents.series.filter(({ parts }) => !parts.every(isTaken));
  // An empty `pick` counts as a choice, which silences warnings about other sheets: the person chose this one.
  return tableFrom({ ...contents, series: [...read, ...rest] }, readings, { ...options, pick: options.pick ?? [] });
}

function markedColumns(contents: Contents, { blocks, marks, sheet }: Preview): Series[] {
  const ages = marks.flatMap((mark, position) => (mark === "ages" ? position : []));
  if (ages.length === 0 && marks.some(Boolean)) {
    refuse("no_table", undefined, "Mark the column that holds the ages.", "Marcá la columna que tiene las edades.");
  }
  return marks.flatMap((mark, position): Series[] => {
    if (mark === "" || mark === "ages") return [];
    const [role, sex] = mark.split(" ") as [Measure, Sex];
    const isHere = (part: Part): boolean => part.block === blocks[0] && part.position === position;
    const found = contents.series.find(({ parts }) => parts.some(isHere));
    const before = found?.parts.find(isHere);
    const kept = before && ages.includes(before.agePosition) ? before : { agePosition: agesFor(position, ages) };
    const parts = blocks.map((block) => ({
      ...kept,
      position,
      block: found ? block : withAges(block, kept.agePosition),
    }));
    const blank = {
      headings: [],
      identity: "",
      titles: [],
      scope: `${sheet ?? ""}\t`,
      place: blocks[0].rows[0],
      about: {},
    };
    // Units stated in a title apply to the rates, so a scale takes its units from its own headings only.
    const power = isScale({ role }) ? powerIn(found?.headings.join(" ") ?? "") : found?.power;
    const notes = found?.notes.filter(({ code }) => !SETTLED_NOTES.includes(code)) ?? [];
    // A doubt stays until the person changes what it is about, or accepts it.
    const isStillInDoubt = found && (found.sex ? found.sex === sex && isSexInDoubt(found) : sex === "unisex");
    const settled = {
      cues: isStillInDoubt ? found.cues : [givenCue(sex)],
      hasGivenAges: kept !== before,
    };
    return [{ ...(found ?? blank), role, sex, ...settled, power, parts, notes, fault: undefined }];
  });
}

/** Trims a block to the rows from its first age to its last, for a sheet in which no table was detected. */
function withAges(block: Block, position: number): Block {
  const hasAge = ({ cells }: Row): boolean => ageIn(cells[position] ?? "") !== undefined;
  const rows = block.rows.slice(Math.max(0, block.rows.findIndex(hasAge)), lastIndexWhere(block.rows, hasAge) + 1);
  return { ...block, rows };
}
