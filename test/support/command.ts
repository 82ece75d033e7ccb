import { vi } from "vitest";
import { run } from "../../worker/cli/run.ts";

/** Runs `vitalicia` in this process, as if from the folder `cwd`, and gives what a spawned one would. */
export async function vitaliciaIn(cwd, ...args) {
  const printed = { stdout: "", stderr: "" };
  const spies = [
    vi.spyOn(console, "log").mockImplementation((text) => (printed.stdout += `${text}\n`)),
    vi.spyOn(console, "error").mockImplementation((text) => (printed.stderr += `${text}\n`)),
    vi.spyOn(process, "cwd").mockReturnValue(cwd),
  ];
  const status = await run(args, console).finally(() => {
    for (const spy of spies) spy.mockRestore();
  });
  return { status, ...printed };
}
