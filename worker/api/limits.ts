/** What a request may hold. docs/api.md states each of these. */
export const LIMITS = {
  bodyBytes: 1024 * 1024,
  nesting: 16,
  listItems: 1200,
  movements: 10_000,
  explainedMovements: 2500,
  /** The power of ten that a list of monthly rates may compound to. */
  growthDigits: 100,
  projectionPaths: 100_000,
  termCoverPaths: 1_000_000,
  batchRequests: 1000,
  /** In units of one table's quote. */
  batchWork: 50_000,
  /** More than this in one request counts against the tighter rate limit. */
  ordinaryWork: 2000,
  repeatedKeys: 2000,
  nameLength: 200,
  faultsListed: 200,
} as const;
