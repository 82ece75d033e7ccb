import type { JSX, TargetedPointerEvent } from "preact";
import { useState } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { ticks } from "./ticks.ts";

const WIDTH = 330;
const HEIGHT = 176;
const PLOT = { left: 4, right: 252, top: 16, bottom: 154 };
const LABEL_HEIGHT = 14;

export interface Line {
  readonly kind: "projected" | "guaranteed" | "paid" | "other";
  readonly label: string;
  readonly values: readonly number[];
}

interface Props {
  site: Site;
  title: string;
  ages: readonly number[];
  lines: readonly Line[];
  range: { readonly low: readonly number[]; readonly high: readonly number[] };
  /** Labelled ages, or spans of ages, at which something happens. */
  marks?: readonly { readonly from: number; readonly to: number; readonly label: string }[];
  /** Shades what some values lack to reach an aim. */
  shortfall?: { readonly aim: number; readonly values: readonly number[] };
  /** The index of the year that is marked until another is touched. */
  opening: number;
  figuresAt(index: number): { heading: string; facts: (readonly [label: string, value: string])[] };
}

/** Where each line's label goes: at its end, moved up where it would cover the one below. */
function labelHeights(ends: readonly number[]): number[] {
  const heights = [...ends];
  let floor = Number.POSITIVE_INFINITY;
  for (const index of [...ends.keys()].sort((one, other) => ends[other] - ends[one])) {
    heights[index] = Math.min(ends[index], floor - LABEL_HEIGHT);
    floor = heights[index];
  }
  const overflow = Math.max(0, LABEL_HEIGHT / 2 - floor);
  return heights.map((height) => height + overflow);
}

/**
 * Draws lines by age over a shaded range, and shows one year's figures on a touch or an arrow key.
 * It is plain SVG, so that it is in the static page and redraws at each answer without loading Plot.
 */
export function RangeChart({
  site,
  title,
  ages,
  lines,
  range,
  marks,
  shortfall,
  opening,
  figuresAt,
}: Props): JSX.Element {
  const [touched, setTouched] = useState<number>();
  const last = ages.length - 1;
  const index = Math.min(touched ?? opening, last);
  const most = Math.max(...range.high, ...lines.flatMap(({ values }) => values)) || 1;
  const x = (age: number): number => PLOT.left + ((age - ages[0]) / (ages[last] - ages[0])) * (PLOT.right - PLOT.left);
  const y = (value: number): number => PLOT.bottom - (value / most) * (PLOT.bottom - PLOT.top);
  const points = (values: readonly number[]): string[] =>
    values.map((value, at) => `${x(ages[at]).toFixed(1)},${y(value).toFixed(1)}`);
  const levels = ticks(0, most, 4, 0.01);
  const heights = labelHeights(lines.map(({ values }) => y(values[last])));
  const { heading, facts } = figuresAt(index);

  const point = ({ currentTarget, clientX }: TargetedPointerEvent<HTMLElement>): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    const distances = ages.map((age) => Math.abs(x(age) - ((clientX - left) / width) * WIDTH));
    setTouched(distances.indexOf(Math.min(...distances)));
  };
  const step = (event: KeyboardEvent): void => {
    const moves: Record<string, number> = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      Home: -last,
      End: last,
    };
    if (!moves[event.key]) return;
    event.preventDefault();
    setTouched(Math.max(0, Math.min(last, index + moves[event.key])));
  };
  return (
    <>
      <div
        class="range-chart"
        role="slider"
        tabIndex={0}
        aria-label={title}
        aria-valuemin={ages[0]}
        aria-valuemax={ages[last]}
        aria-valuenow={ages[index]}
        aria-valuetext={`${heading}. ${facts.map((fact) => fact.join(": ")).join(". ")}`}
        onPointerDown={point}
        // The figures take room, so a mouse that only passes over the chart must not bring them out.
        onPointerMove={touched === undefined ? undefined : point}
        onKeyDown={step}
      >
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
          <polygon class="band" points={[...points(range.high), ...points(range.low).reverse()].join(" ")} />
          {shortfall && (
            <polygon
              class="shortfall"
              points={[
                ...points(ages.map(() => shortfall.aim)),
                ...points(shortfall.values.map((value) => Math.min(value, shortfall.aim))).reverse(),
              ].join(" ")}
            />
          )}
          {marks?.map(({ from, to, label }, row) => (
            <g class="span">
              <rect x={x(from) - 1} width={x(to) - x(from) + 2} y={PLOT.top} height={PLOT.bottom - PLOT.top} />
              <text
                x={x((from + to) / 2) - (from === ages[last] ? 4 : 0)}
                y={from === ages[last] ? PLOT.bottom - 5 : PLOT.top - 4 + LABEL_HEIGHT * (row % 3)}
                text-anchor={from === ages[last] ? "end" : "middle"}
              >
                {label}
              </text>
            </g>
          ))}
          {levels.map((value) => (
            <line class="grid" x1={PLOT.left} x2={PLOT.right} y1={y(value)} y2={y(value)} />
          ))}
          <line class="cursor" x1={x(ages[index])} x2={x(ages[index])} y1={PLOT.top} y2={PLOT.bottom} />
          {lines.map(({ kind, label, values }, line) => (
            <g class={kind}>
              <polyline points={points(values).join(" ")} />
              <circle cx={x(ages[index])} cy={y(values[index])} r="3.5" />
              <text x={PLOT.right + 8} y={heights[line] + 4}>
                {label}
              </text>
            </g>
          ))}
          {levels.map(
            (value) =>
              value > 0 && (
                <text class="tick" x={PLOT.left} y={y(value) - 4}>
                  {site.compact(value)}
                </text>
              ),
          )}
          <text x={PLOT.left} y={HEIGHT - 5}>
            {site.age(Math.floor(ages[0]))}
          </text>
          {ticks(ages[0], ages[last], 5, 1).map(
            (age) =>
              x(age) > 68 && (
                <text x={x(age)} y={HEIGHT - 5} text-anchor="middle">
                  {age}
                </text>
              ),
          )}
        </svg>
      </div>
      {touched !== undefined && (
        <div class="readout" aria-hidden="true">
          <strong>{heading}</strong>
          {facts.map(([label, value]) => (
            <p>
              <span>{label}</span> <b>{value}</b>
            </p>
          ))}
        </div>
      )}
    </>
  );
}
