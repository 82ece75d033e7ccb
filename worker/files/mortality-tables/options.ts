/** Each unit's power of ten: 12 per mille is 12 / 10³. */
export const UNIT_POWERS = { fraction: 0, percent: 2, "per-mille": 3, "per-100000": 5 } as const;
export type Units = keyof typeof UNIT_POWERS;

/** Each of these options takes a range as a spreadsheet writes it, such as B4:B94, or several joined by commas. */
export const CELL_OPTIONS = [
  "ageCells",
  "maleCells",
  "femaleCells",
  "unisexCells",
  "maleAgeCells",
  "femaleAgeCells",
  "improvementCells",
  "maleImprovementCells",
  "femaleImprovementCells",
  "improvementAgeCells",
  "maleImprovementAgeCells",
  "femaleImprovementAgeCells",
] as const;
export type CellOption = (typeof CELL_OPTIONS)[number];
