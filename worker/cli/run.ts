import { closestMatch } from "leven";
import { type Calculation, InputError, languageOf, printable } from "../engine/index.ts";
import { problemOf } from "../http/problem.ts";
import { engine } from "./engine.ts";
import { calculationHelp, generalHelp, SERVE_HELP } from "./help.ts";
import { flagOf, type Option, optionsOf, UsageError } from "./options.ts";
import { report } from "./report.ts";
import { requestFrom } from "./request.ts";

type Terminal = Pick<Console, "log" | "error">;

const EXIT = { done: 0, refused: 1, misused: 2 } as const;

/** Runs one command line, and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    terminal.error(printable(error.message));
    return EXIT.misused;
  }
}

async function dispatch([command = "help", ...args]: readonly string[], terminal: Terminal): Promise<number> {
  const wantsHelp = args.includes("--help") || args.includes("-h");
  const calculation = engine.routes.get(command);
  if (calculation && !wantsHelp) return calculate(calculation, optionsOf(args), terminal);
  if (calculation) terminal.log(calculationHelp(calculation));
  else if (command === "serve") terminal.log(wantsHelp ? SERVE_HELP : await startServing(optionsOf(args)));
  else if (command === "help" && args.length > 0) return dispatch([args[0], "--help"], terminal);
  else if (["help", "--help", "-h"].includes(command)) terminal.log(generalHelp());
  else if (["--version", "-v"].includes(command)) terminal.log(engine.version);
  else {
    const meant = closestMatch(command, [...engine.routes.keys(), "serve"], { maxDistance: 3 });
    throw new UsageError(
      `There is no command "${command}". ${meant ? `Did you mean ${meant}?` : "See vitalicia --help."}`,
    );
  }
  return EXIT.done;
}

async function calculate(calculation: Calculation, options: readonly Option[], terminal: Terminal): Promise<number> {
  const json = options.find(({ name }) => name === "json");
  if (json?.value !== undefined) throw new UsageError(`--json takes no value. To read "${json.value}", use --input.`);
  let language = languageOf({ lang: options.find(({ name }) => name === "lang")?.value });
  try {
    const fields = options.filter(({ name }) => name !== "json");
    const { raw, faults } = await requestFrom(calculation, fields, language, (line) => terminal.error(printable(line)));
    language = languageOf(raw);
    const answer = calculation.prepare(raw, faults).run();
    terminal.log(json ? JSON.stringify(answer, null, 2) : report(calculation.summary, answer));
    return EXIT.done;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problem = problemOf(error, language);
    if (json) terminal.log(JSON.stringify(problem, null, 2));
    else
      for (const { field, message } of problem.errors)
        terminal.error(printable(field ? `${flagOf(field)}: ${message}` : message));
    return EXIT.refused;
  }
}

async function startServing(options: readonly Option[]): Promise<string> {
  const [{ name, value = "" } = { name: "port", value: "8787" }, ...others] = options;
  if (name !== "port" || others.length > 0 || !/^\d+$/.test(value) || Number(value) > 65535)
    throw new UsageError("serve takes only --port, a whole number from 0 to 65535.");
  const { serve } = await import("./serve.ts");
  const { origin } = await serve(Number(value)).catch((error: NodeJS.ErrnoException) => {
    throw error.syscall === "listen"
      ? new UsageError(`Port ${value} is not free (${error.code}). Choose another with --port.`)
      : error;
  });
  return `Serving the site on ${origin}/ and the API on ${origin}/v1/`;
}
