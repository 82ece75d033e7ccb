/** A command that cannot be followed. Its message is all that the user needs to see. */
export class UsageError extends Error {}
