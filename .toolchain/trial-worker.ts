import { type ChildProcess, type StdioOptions, spawn } from "node:child_process";
import { privateFile } from "../worker/cli/secrets/private-file.ts";
import { trialSecrets } from "../worker/cli/secrets/trial.ts";

export const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Starts `wrangler dev` with a trial's secrets. */
export async function startTrialWorker(args: readonly string[], stdio: StdioOptions): Promise<ChildProcess> {
  const { secrets, notice } = await trialSecrets(console.log);
  console.log(notice);
  // wrangler would take a $ for the start of a variable, and a # outside quotes for the start of a comment.
  const lines = Object.entries(secrets).map(([name, value]) => `${name}=\`${value.replaceAll("$", "\\$")}\`\n`);
  const file = privateFile("trial.env", lines.join(""));
  const command = ["node_modules/wrangler/bin/wrangler.js", "dev", ...args, "--env-file", file];
  return spawn(process.execPath, command, { stdio });
}
