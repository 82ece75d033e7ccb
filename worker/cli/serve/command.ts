import type { Command } from "commander";
import * as z from "zod";
import type { Engine } from "../../engine/index.ts";
import { addOptions, type Given, taking, UsageError } from "../options.ts";
import { trialSecrets } from "../secrets/trial.ts";
import type { Terminal } from "../terminal.ts";
import { serve } from "./server.ts";

const USUAL_PORT = 8787;
const portNumber = z
  .string()
  .refine((port) => /^\d+$/.test(port) && Number(port) <= 65535, "write a whole number from 0 to 65535.")
  .transform(Number);
const OPTIONS = { port: taking("number", `Default: ${USUAL_PORT}. With 0, any free port.`, portNumber) };

export function addServe(program: Command, engineOf: () => Engine, terminal: Terminal): void {
  const command = program
    .command("serve")
    .summary("Serve the site and the API on 127.0.0.1")
    .description("Serve the API on 127.0.0.1, and the site too if it was built from the same folder.");
  addOptions(command, "Options:", OPTIONS).action(async ({ port = USUAL_PORT }: Given<typeof OPTIONS>) => {
    const { secrets, notice } = await trialSecrets(terminal.log);
    const { origin, hasSite } = await serve(port, { engine: engineOf(), secrets }).catch(
      (error: NodeJS.ErrnoException) => {
        throw error.syscall === "listen"
          ? new UsageError(`Port ${port} is not free (${error.code}). Choose another with --port.`)
          : error;
      },
    );
    terminal.log(
      hasSite
        ? `Serving the site on ${origin}/ and the API on ${origin}/v1/`
        : `Serving the API on ${origin}/v1/ without the site, whose pages were built from other plans.`,
    );
    terminal.log(notice);
  });
}
