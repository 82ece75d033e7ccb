/** A fault in a file that an actuary edits, or in the table command. Each line names the place and the fix. */
export class TablesError extends Error {}
