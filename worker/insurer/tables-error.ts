/** A fault in a file that an actuary edits, or in the table command. Each line names the place and the fix. */
export class TablesError extends Error {}

/** Runs a command, and turns such a fault into its message and an exit status of 1. */
export async function reportingFaults(command: () => unknown): Promise<number> {
  try {
    await command();
    return 0;
  } catch (error) {
    if (!(error instanceof TablesError)) throw error;
    console.error(error.message);
    return 1;
  }
}
