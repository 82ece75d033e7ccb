import type { Site } from "../../lib/site.ts";

/** The ages from which the young, the middle-aged and the old are counted. */
export const STAGES_FROM = [0, 35, 50];

export function stageInWords(fromAge: number, { t }: Site): string {
  const next = STAGES_FROM.find((from) => from > fromAge);
  if (!next) return t(`Aged ${fromAge} or more`, `Con ${fromAge} años o más`);
  return fromAge === 0
    ? t(`Under ${next}`, `Con menos de ${next} años`)
    : t(`Aged ${fromAge} to ${next - 1}`, `De ${fromAge} a ${next - 1} años`);
}
