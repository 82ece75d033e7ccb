import { attempt } from "../products/refusal.ts";
import { calculationsByName } from "./registry.ts";

/**
 * Runs each calculation once while the isolate starts, which has a second to spare,
 * so that no saver's request pays for compiling it out of its 10 ms.
 */
export function warmUp(): void {
  for (const calculation of calculationsByName.values()) {
    // An insurer's plan or tables may refuse an example.
    attempt(() => JSON.stringify(calculation.prepare(calculation.example).run()));
  }
}
