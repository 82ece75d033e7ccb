import type { Command } from "commander";
import * as z from "zod";
import {
  type Engine,
  LANGUAGES,
  type Language,
  type ProposalStatus,
  proposalInWords,
  type Text,
  text,
} from "../../engine/index.ts";
import { createApp } from "../../http/app.ts";
import { insurerFolder, TablesError } from "../../insurer/index.ts";
import { addOptions, type Given, taking, toggle, UsageError } from "../options.ts";
import { KEY, readSecrets, SECRETS_FILE } from "../secrets/secrets.ts";
import { EXIT, printableLines, type Terminal } from "../terminal.ts";

const OPTIONS = {
  json: toggle("Prints the API's answer, or its problem."),
  lang: taking("en|es", "The language of the answer. Default: en.", z.enum(LANGUAGES, "write en or es.")),
};

const VERDICTS: Readonly<Record<ProposalStatus | "invalid", Text>> = {
  valid: text("Valid.", "Vigente."),
  expired: text(
    "Expired. It was signed with your key, but its last day is past.",
    "Vencida. Se firmó con tu clave, pero ya pasó su último día.",
  ),
  invalid: text(
    "Invalid. It holds no proposal that your keys signed: it may be an estimate's link, or was cut short or changed.",
    "No es válida. No contiene una propuesta firmada con tus claves: puede ser el enlace de una estimación, o llegó cortada o modificada.",
  ),
};

export function addProposalCheck(
  program: Command,
  engine: Engine,
  terminal: Terminal,
  onExit: (code: number) => void,
): void {
  const command = program
    .command("proposal-check <link>")
    .summary("Say whether a proposal is yours and still valid, and what it holds")
    .description(
      `Check a proposal's link, in quotes, or its token, offline. The key is ${KEY}, from the environment or from the folder's ${SECRETS_FILE}. An expired proposal exits with 0, and an invalid one with 1.`,
    );
  addOptions(command, "Options:", OPTIONS).action(
    async (link: string, { json, lang = "en" }: Given<typeof OPTIONS>) => {
      const response = await askRoute(engine, tokenIn(link), lang, keysFor(program.opts().tables));
      const answer = await response.json();
      if (json) terminal.log(JSON.stringify(answer, null, 2));
      else if (!response.ok) terminal.error(VERDICTS.invalid[lang]);
      else {
        const verdict = VERDICTS[answer.status as ProposalStatus][lang];
        terminal.log(printableLines(`${verdict}\n${proposalInWords(answer, engine.plans, lang)}`));
      }
      onExit(response.ok ? EXIT.done : EXIT.refused);
    },
  );
}

/** Runs the Worker's own route in this process, so that the command and the API cannot disagree. */
async function askRoute(engine: Engine, token: string, lang: Language, keys: string): Promise<Response> {
  const request = { method: "POST", body: JSON.stringify({ token, lang }) };
  return createApp(engine).request("/v1/proposal-check", request, { [KEY]: keys });
}

/** A mail program may have broken the link over several lines. */
function tokenIn(link: string): string {
  const whole = link.replace(/\s/g, "");
  return new URLSearchParams(whole.split("#")[1]).get("proposal") ?? whole;
}

/** A key that is missing or malformed says nothing of the proposal, so it must not exit as an invalid one does. */
function keysFor(given: string | undefined): string {
  try {
    const folder = given || process.env.VITALICIA_TABLES ? insurerFolder(given) : undefined;
    const keys = readSecrets(folder, [KEY])[KEY];
    if (keys) return keys;
  } catch (error) {
    throw error instanceof TablesError ? new UsageError(error.message) : error;
  }
  throw new UsageError(
    `There is no key to check with. Set ${KEY}, or name with --tables the folder whose ${SECRETS_FILE} has it.`,
  );
}
