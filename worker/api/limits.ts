/** What a request may hold. docs/api.md states each of these. */
export const LIMITS = {
  bodyBytes: 1024 * 1024,
  nesting: 16,
  listItems: 1200,
  movements: 10_000,
  projectionPaths: 100_000,
  termCoverPaths: 1_000_000,
  batchRequests: 1000,
  /** In units of one table's quote. */
  batchWork: 50_000,
  nameLength: 200,
  faultsListed: 200,
} as const;
