import { wholeNumber } from "../fields/numbers.ts";

export const seedNumber = wholeNumber({ min: 0, max: 2 ** 32 - 1 });
export const DEFAULT_SEED = 1;
