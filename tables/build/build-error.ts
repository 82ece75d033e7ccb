/** A fault in a file that an actuary edits. Each line names the file, the line or field, and the fix. */
export class BuildError extends Error {
  constructor(faults: readonly string[]) {
    super(faults.join("\n"));
  }
}
