/** A fault in what was typed, or in a file it names. The message gives the fix. */
export class CommandError extends Error {}
