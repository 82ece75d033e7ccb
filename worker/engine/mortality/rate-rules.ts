import type { FaultCode } from "../values/input-error.ts";
import { OLDEST_AGE } from "../values/limits.ts";
import type { Warning } from "../values/notes.ts";
import { SEXES } from "../values/sex.ts";
import { numeral, percent, type Text, text } from "../values/text.ts";
import type { MortalityTable, RateColumn, RatesBySex } from "./table.ts";

const MOST_LIVES_LEFT = 0.05;
const LARGEST_IMPROVEMENT = 0.2;
const FIRST_ADULT_AGE = 18;
// A rate looks misprinted when it is over 20% off its neighbours' geometric mean, by more than rounding explains.
const SHARP_BREAK = Math.log(1.2);
const ROUNDING_NOISE = 0.0001;

/** What is wrong with the value, or the row, at `index` of one of a column's lists. */
interface RateFault {
  readonly list: "q" | "improvement" | "select.q" | "improvementByYear.s";
  readonly index: number;
  readonly code: FaultCode;
  readonly message: Text;
}

/** Lists the reasons why a column cannot be priced. The build, table files and inline tables all use these rules. */
export function rateFaults(column: RateColumn, baseYear?: number): RateFault[] {
  const faults = valueFaults(column);
  return [
    ...(faults.length > 0 ? faults : endingFaults(column)),
    ...improvementFaults(column),
    ...selectFaults(column),
    ...byYearFaults(column, baseYear),
  ];
}

function selectFaults({ firstAge, q, select }: RateColumn): RateFault[] {
  return (select?.q ?? []).flatMap((row, index): RateFault | [] => {
    const age = (select?.firstAge ?? 0) + index;
    const apart = text(
      `The select rates of age ${age} do not lead into the column's own, of ages ${firstAge} to ${firstAge + q.length - 1}. Extend one of the two.`,
      `Las tasas selectas de los ${age} años no empalman con las de la columna, de ${firstAge} a ${firstAge + q.length - 1} años. Extendé unas u otras.`,
    );
    const isApart = row.length === 0 || age + row.length < firstAge || age >= firstAge + q.length;
    const message = isApart ? apart : valueFaults({ firstAge: age, q: row })[0]?.message;
    return message ? { list: "select.q", index, code: "out_of_range", message } : [];
  });
}

const TWO_SCALES = text(
  "improvementByYear takes the place of improvement. Keep one of the two.",
  "improvementByYear reemplaza a improvement. Dejá uno de los dos.",
);

function byYearFaults({ firstAge, improvement, improvementByYear }: RateColumn, baseYear = Infinity): RateFault[] {
  if (!improvementByYear) return [];
  const list = "improvementByYear.s" as const;
  const { firstYear, s } = improvementByYear;
  const late = text(
    `The scale starts in ${firstYear}. It must start by ${baseYear + 1}, the year after the base year.`,
    `La escala empieza en ${firstYear}. Tiene que empezar a más tardar en ${baseYear + 1}, el año siguiente al año base.`,
  );
  if (improvement || firstYear > baseYear + 1)
    return [
      { list, index: 0, code: improvement ? "conflict" : "out_of_range", message: improvement ? TWO_SCALES : late },
    ];
  const largest = s.map((row) => row.reduce((most, rate) => (Math.abs(rate) <= Math.abs(most) ? most : rate), 0));
  return improvementFaults({ firstAge, q: [], improvement: largest }).map((found) => ({ ...found, list }));
}

function valueFaults({ firstAge, q }: RateColumn): RateFault[] {
  if (firstAge + q.length - 1 > OLDEST_AGE) {
    const message = text(
      `Ages run past ${OLDEST_AGE}. End the table at ${OLDEST_AGE} or before.`,
      `Las edades pasan de ${OLDEST_AGE}. Terminá la tabla en ${OLDEST_AGE} o antes.`,
    );
    return [{ list: "q", index: Math.max(0, OLDEST_AGE + 1 - firstAge), code: "out_of_range", message }];
  }
  return q.flatMap((rate, index): RateFault[] => {
    if (rate >= 0 && rate <= 1) return [];
    const message = text(
      `The rate at age ${firstAge + index} is ${numeral(rate).en}, outside 0 to 1. Give it as a fraction: 12 per mille is 0.012.`,
      `La tasa a los ${firstAge + index} años es ${numeral(rate).es}, fuera de 0 a 1. Escribila como fracción: 12 por mil es 0,012.`,
    );
    return [{ list: "q", index, code: "out_of_range", message }];
  });
}

function endingFaults({ firstAge, q }: RateColumn): RateFault[] {
  const end = q.indexOf(1);
  if (end >= 0 && q.slice(end).some((rate) => rate > 0 && rate < 1)) {
    const message = text(
      `The rate at age ${firstAge + end} is 1, so nobody reaches the ages that follow. Correct it, or end the table there.`,
      `La tasa a los ${firstAge + end} años es 1, así que nadie llega a las edades que siguen. Corregila o terminá la tabla ahí.`,
    );
    return [{ list: "q", index: end, code: "invalid", message }];
  }
  const livesLeft = q.reduce((alive, rate) => alive * (1 - rate), 1);
  const message = stopsWithLivesLeft(firstAge + q.length - 1, livesLeft);
  return message ? [{ list: "q", index: q.length - 1, code: "invalid", message }] : [];
}

export function stopsWithLivesLeft(lastAge: number, livesLeft: number): Text | undefined {
  if (livesLeft <= MOST_LIVES_LEFT) return undefined;
  const share = percent(Number(livesLeft.toFixed(3)));
  return text(
    `The table stops at age ${lastAge} while ${share.en} of its lives remain, so it would underprice an annuity. Use a table that runs to the end of life.`,
    `La tabla termina a los ${lastAge} años con el ${share.es} de las personas aún con vida, y abarataría la renta. Usá una tabla que llegue al final de la vida.`,
  );
}

function improvementFaults({ firstAge, improvement = [] }: RateColumn): RateFault[] {
  return improvement.flatMap((rate, index): RateFault[] => {
    if (Math.abs(rate) <= LARGEST_IMPROVEMENT) return [];
    const message = text(
      `The improvement at age ${firstAge + index} is ${numeral(rate).en}, beyond ±${LARGEST_IMPROVEMENT}. Give it as a fraction: 1.5% is 0.015.`,
      `La mejora a los ${firstAge + index} años es ${numeral(rate).es}, más allá de ±${numeral(LARGEST_IMPROVEMENT).es}. Escribila como fracción: 1,5 % es 0,015.`,
    );
    return [{ list: "improvement", index, code: "out_of_range", message }];
  });
}

/** Lists what deserves a second look in a column that can be priced. */
export function rateWarnings(column: RateColumn): (Warning & { index: number })[] {
  const { firstAge, q } = column;
  const warnings = sharpBreaks(column);
  const last = q.includes(1) ? q.indexOf(1) : q.length - 1;
  const lastAge = firstAge + last;
  const reachingLastAge = q.slice(0, last).reduce((alive, rate) => alive * (1 - rate), 1);
  if (q[last] < 1) {
    const message = text(
      `The last rate, at age ${lastAge}, is ${numeral(q[last]).en}. It is taken as 1: nobody outlives that age.`,
      `La última tasa, a los ${lastAge} años, es ${numeral(q[last]).es}. Se toma como 1: nadie supera esa edad.`,
    );
    warnings.push({ code: "last_rate_below_one", index: last, message });
  } else if (reachingLastAge > MOST_LIVES_LEFT) {
    const share = percent(Number(reachingLastAge.toFixed(3)));
    const message = text(
      `${share.en} of the lives reach age ${lastAge}, and all are taken to die in that year. If they live on, annuities are underpriced.`,
      `El ${share.es} de las personas llega a los ${lastAge} años, y se supone que todas mueren ese año. Si viven más, la renta queda subvaluada.`,
    );
    warnings.push({ code: "abrupt_end", index: last, message });
  }
  return warnings;
}

function sharpBreaks({ firstAge, q }: RateColumn): (Warning & { index: number })[] {
  const breaks = q.map((rate, index) => {
    const before = q[index - 1];
    const after = q[index + 1];
    if (firstAge + index < FIRST_ADULT_AGE || !(before > 0 && after > 0 && rate < 1)) return 0;
    const outsideNeighbours = Math.max(rate - Math.max(before, after), Math.min(before, after) - rate);
    return outsideNeighbours > ROUNDING_NOISE ? Math.abs(Math.log(rate / Math.sqrt(before * after))) : 0;
  });
  return breaks.flatMap((size, index) => {
    // A misprint makes its neighbours look half as wrong, so only the worst of adjacent ages is reported.
    if (size <= SHARP_BREAK || size < breaks[index - 1] || size < breaks[index + 1]) return [];
    const [before, rate, after] = q.slice(index - 1, index + 2).map(numeral);
    const message = text(
      `The rate at age ${firstAge + index}, ${rate.en}, breaks sharply from its neighbours ${before.en} and ${after.en}. Check it for a misprint.`,
      `La tasa a los ${firstAge + index} años, ${rate.es}, se aparta mucho de sus vecinas ${before.es} y ${after.es}. Revisá si es una errata.`,
    );
    return [{ code: "sharp_break", index, message }];
  });
}

export function warningsBySex(rates: RatesBySex): MortalityTable["warnings"] {
  return SEXES.flatMap((sex) =>
    (rates[sex] ? rateWarnings(rates[sex]) : []).map(({ code, message }) => ({ sex, code, message })),
  );
}
