import { excerpt, type RatesBySex, type Sex, type Warning } from "../../../engine/index.ts";
import { sexIn, tokens, warning } from "../../sheets/index.ts";
import { cueInWords } from "../account/cue-words.ts";
import { rowsWithValues } from "../layout/entries.ts";
import { lastWhere } from "../lists.ts";
import { SEX_NAMES, seriesName } from "../names.ts";
import { type Grid, givenCue, type Part, type Series, type SexCue } from "../series.ts";

// Over these ages, every published table has men dying sooner than women.
const AGES_COMPARED = [55, 60, 65, 70, 75];
const HEADING_ROWS = 2;

/** Whether nothing firm gives a column its sex, or something near it names another. */
export function isSexInDoubt({ sex, cues }: Series): boolean {
  const isFirm = cues.some((cue) => cue.sex === sex && cue.hold === "firm");
  return cues.length > 0 && (!isFirm || cues.some((cue) => cue.sex !== sex && cue.hold !== "stray"));
}

/** A `given` sex settles the doubt if anything in the file agrees with it. `flags` are the options that give one. */
export function sexDoubts(series: Series, grid: Grid | undefined, given: Sex | undefined, flags = "--sex"): Warning[] {
  if (series.cues.length === 0 && !given) return unstatedSexDoubts(series, grid, flags);
  const { place } = series;
  const cues = [...series.cues, ...missedCues(series, grid)];
  if (!isSexInDoubt({ ...series, cues }) || cues.some(({ sex }) => sex === given)) return [];
  const name = seriesName(series);
  const sex = given ?? cues[0].sex;
  const why = cueInWords(given ? givenCue(sex) : cues[0], grid);
  const taken = {
    en: `Column ${name} is taken as ${SEX_NAMES[sex].en}, from ${why.en}`,
    es: `La columna ${name} se toma como de ${SEX_NAMES[sex].es}, según ${why.es}`,
  };
  const rival = cues.find((cue) => cue.sex !== sex);
  if (!rival) {
    const en = `${taken.en}, which may mean something else. It could be of the other sex, or of both. Say which (${flags}).`;
    const es = `${taken.es}, que puede referirse a otra cosa. Podría ser del otro sexo, o de ambos. Indicá cuál (${flags}).`;
    return [warning("sex_in_doubt", place, en, es)];
  }
  const other = SEX_NAMES[rival.sex];
  const because = cueInWords(rival, grid);
  const en = `${taken.en}. It could be ${other.en}, as ${because.en} says.${given ? "" : ` Say which (${flags}).`}`;
  const es = `${taken.es}. Podría ser de ${other.es}, como dice ${because.es}.${given ? "" : ` Indicá cuál (${flags}).`}`;
  return [warning("cells_disagree", place, en, es)];
}

/** A column that takes its sex from a title may stand under a heading that the layout missed. */
function missedCues({ cues, parts }: Series, grid: Grid | undefined): SexCue[] {
  const written = grid && cues[0]?.from === "title" && lastWhere(cellsOver(parts[0], grid), sexIn);
  const sex = written && sexIn(written);
  return sex && sex !== cues[0].sex ? [{ sex, from: "heading", written, hold: "firm" }] : [];
}

/** Rates that state no sex are often one sex's, and would misprice the other. */
export function rateSexDoubts(rates: Series, grid: Grid | undefined, given: Sex | undefined): Warning[] {
  const doubts = sexDoubts(rates, grid, given);
  if (given || rates.cues.length > 0 || doubts.length > 0) return doubts;
  const en = "These rates state no sex. They could be men's, women's or those of both. Say which (--sex).";
  const es = "Estas tasas no indican el sexo. Podrían ser de varones, de mujeres o de ambos. Indicá cuál (--sex).";
  return [warning("sex_in_doubt", rates.place, en, es)];
}

/** A column with no sex may stand beside a letter such as M, or under a sex's name. */
function unstatedSexDoubts(series: Series, grid: Grid | undefined, flags: string): Warning[] {
  const over = grid ? cellsOver(series.parts[0], grid) : [];
  const label =
    [...series.headings, ...series.titles.slice(-1), ...over].find((words) => /\b[mfh]\b/.test(tokens(words))) ??
    over.find((cell) => (sexIn(cell) ?? "unisex") !== "unisex");
  if (!label) return [];
  const en = `These rates are taken as unisex, but "${excerpt(label)}" could name one sex. Say which (${flags}).`;
  const es = `Estas tasas se toman como de ambos sexos, pero "${excerpt(label)}" podría indicar uno. Indicá cuál (${flags}).`;
  return [warning("sex_in_doubt", series.place, en, es)];
}

/** The cells just over a column's first value. They are read afresh, in case the layout gave it the wrong headings. */
function cellsOver(part: Part, { rows, delimiter }: Grid): string[] {
  // A transposed table has no cells over it, and spaces split a title into its words.
  const [top] = part.block.lines || delimiter === " " ? [] : rowsWithValues(part);
  const first = top ? rows.findIndex(({ line }) => line === top.line) : 0;
  return rows
    .slice(Math.max(0, first - HEADING_ROWS), Math.max(0, first))
    .map(({ cells }) => cells[part.position] ?? "");
}

/** Asks about a table whose women die sooner than its men, whatever its labels say. */
export function swappedSexDoubts({ male, female }: RatesBySex): Warning[] {
  const isLighter = (age: number): boolean =>
    Boolean(male && female && male.q[age - male.firstAge] < female.q[age - female.firstAge]);
  const en =
    "The rates taken as male are below the female ones from age 55 to 75. The two could be the other way round.";
  const es =
    "Las tasas tomadas como de varones son menores que las de mujeres de los 55 a los 75 años. Podrían estar al revés.";
  return AGES_COMPARED.every(isLighter) ? [warning("sex_in_doubt", undefined, en, es)] : [];
}
