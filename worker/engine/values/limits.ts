/** What a request may hold. docs/api.md states each of these. */
export const LIMITS = {
  bodyBytes: 1024 * 1024,
  nesting: 16,
  listItems: 1200,
  /** The rows of a file, and a group's members or a book's policies, where no HTTP request has to carry them. */
  localRows: 100_000,
  explainedMembers: 100,
  explainedPolicies: 10,
  /** With `yearByYear`, a group's members times its tables. */
  membersByYear: 200_000,
  offers: 6,
  movements: 10_000,
  explainedMovements: 2500,
  /** The power of ten that a list of monthly rates may compound to. */
  growthDigits: 100,
  projectionPaths: 100_000,
  termCoverPaths: 1_000_000,
  batchRequests: 1000,
  /** A unit of work is about 20 µs of computing, or this many bytes of an answer. */
  bytesInAUnit: 200,
  /** An HTTP request may take about a second, or be answered with 10 MB. */
  work: 50_000,
  /** A batch of the library may take more. */
  localWork: 1_000_000,
  /** A request of more units than this counts against the tighter rate limit. */
  ordinaryWork: 2000,
  /** So does a body with more values than this, before it is parsed, since refusing each bad one takes time. */
  ordinaryValues: 4000,
  /** A batch of more requests than this counts against the tighter rate limit. */
  ordinaryBatch: 16,
  repeatedKeys: 2000,
  nameLength: 200,
  faultsListed: 200,
} as const;

/** The engine refuses values outside these ranges, whatever the plan. */
export const INTEREST_RANGE = { min: -0.1, max: 2 } as const;
export const TRANSFER_SHARE_RANGE = { min: 0.5, max: 1 } as const;
export const LEVY_RANGE = { min: 0, max: 0.5 } as const;
export const FUND_CHARGE_RANGE = { min: 0, max: 0.1 } as const;
export const ASSUMPTION_RANGES = {
  inflation: { min: -0.1, max: 3 },
  realReturn: { min: -0.5, max: 0.5 },
  spread: { min: 0, max: 0.2 },
} as const;
export const YEAR_RANGE = { min: 1800, max: 2400 } as const;
export const LARGEST_MORTALITY_SCALE = 10;
export const OLDEST_AGE = 150;
export const MOST_TABLES = 8;
export const PAST_RATE_RANGE = { min: -0.99, max: 100 } as const;
/** More years than this, at the widest rates, would overflow a double. */
export const MOST_PAST_YEARS = 60;
