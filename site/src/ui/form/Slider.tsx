import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import type { Question } from "./question.ts";

const ROUND_DIGITS = [10, 12, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90];

/** The slider stops at round amounts, from a tenth of the usual amount to fifteen times it. */
export function amountsAround(usual: number): number[] {
  const power = Math.floor(Math.log10(usual));
  return [-2, -1, 0, 1]
    .flatMap((shift) => ROUND_DIGITS.map((digits) => Number(`${digits}e${power + shift}`)))
    .filter((amount) => amount >= usual / 10 && amount <= 15 * usual);
}

/** The slider stops at the whole ages near the usual retirement age that the saver has not reached yet. */
export function agesAround(usual: number, age: unknown): number[] {
  const first = Math.max(usual - 20, Math.floor(Number(age) || 0) + 1);
  return Array.from({ length: Math.max(usual + 15 - first, 10) + 1 }, (_, years) => first + years);
}

interface Props {
  site: Site;
  question: Question;
  stops: readonly number[];
  value: number;
  write(value: number): string;
  onChange(typed: string): void;
}

/** A slider offers a field's usual values. Any other value can still be typed in the field. */
export function Slider({ site: { t }, question, stops, value, write, onChange }: Props): JSX.Element {
  const distances = stops.map((stop) => Math.abs(stop - (value || 0)));
  const nearest = distances.indexOf(Math.min(...distances));
  const move = (event: { currentTarget: HTMLInputElement }): void => {
    const stop = String(stops[event.currentTarget.valueAsNumber]);
    onChange(question.format?.(stop) ?? stop);
  };
  return (
    <input
      type="range"
      class="slider"
      max={stops.length - 1}
      value={nearest}
      aria-label={t(`Slide: ${question.label.toLowerCase()}`, `Deslizar: ${question.label.toLowerCase()}`)}
      aria-valuetext={write(value || stops[nearest])}
      onInput={move}
    />
  );
}
