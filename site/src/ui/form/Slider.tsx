import type { JSX } from "preact";
import type { AgeRange } from "#engine";
import type { Site } from "../../lib/site.ts";
import { startSliding } from "../../lib/sliding.ts";
import type { Question } from "./question.ts";

const ROUND_DIGITS = [10, 12, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90];

/** The slider stops at round amounts, from a tenth of the usual amount to fifteen times it, and none under `least`. */
export function amountsAround(usual: number, least = 0): number[] {
  const power = Math.floor(Math.log10(usual));
  return [-2, -1, 0, 1]
    .flatMap((shift) => ROUND_DIGITS.map((digits) => Number(`${digits}e${power + shift}`)))
    .filter((amount) => amount >= Math.max(usual / 10, Math.min(least, usual)) && amount <= 15 * usual);
}

/** The slider stops at the allowed whole ages near the usual retirement age that the saver has not reached yet. */
export function agesAround(usual: number, age: number, { min, max }: AgeRange): number[] {
  const first = Math.min(max, Math.max(usual - 20, Math.floor(age) + 1, Math.ceil(min)));
  const last = Math.min(max, Math.max(usual + 15, first + 10));
  return Array.from({ length: last - first + 1 }, (_, years) => first + years);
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
      onPointerDown={({ button }) => button === 0 && startSliding()}
      onInput={move}
    />
  );
}
