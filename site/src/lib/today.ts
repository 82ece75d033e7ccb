import { clockIn } from "../../../worker/engine/index.ts";
import type { Site } from "./site.ts";

export function today({ plan }: Site): string {
  return clockIn(plan.timeZone).today();
}
