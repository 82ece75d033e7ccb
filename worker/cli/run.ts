import { type Calculation, type Engine, flagOf, InputError, languageOf, nearest, printable } from "../engine/index.ts";
import { problemOf } from "../http/problem.ts";
import { calculationHelp, generalHelp, SERVE_HELP } from "./calculate/help.ts";
import { report } from "./calculate/report.ts";
import { requestFrom } from "./calculate/request.ts";
import { priceRows, splitRowOptions, writeAnswer } from "./calculate/spreadsheets.ts";
import { withFolder } from "./folder.ts";
import { type Option, optionsOf, UsageError } from "./options.ts";
import { EXIT, type Terminal } from "./terminal.ts";

/** Runs one command line, and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const { engine, rest } = await withFolder(args, (line) => terminal.error(line));
    return await dispatch(rest, engine, terminal);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    terminal.error(error.message.split("\n").map(printable).join("\n"));
    return EXIT.misused;
  }
}

async function dispatch(
  [command = "help", ...args]: readonly string[],
  engine: Engine,
  terminal: Terminal,
): Promise<number> {
  const wantsHelp = args.includes("--help") || args.includes("-h");
  const calculation = engine.routes.get(command);
  if (calculation && !wantsHelp) return calculate(engine, calculation, optionsOf(args), terminal);
  if (calculation) terminal.log(calculationHelp(calculation, engine));
  else if (command === "serve") terminal.log(wantsHelp ? SERVE_HELP : await startServing(engine, optionsOf(args)));
  else if (command === "help" && args.length > 0) return dispatch([args[0], "--help"], engine, terminal);
  else if (["help", "--help", "-h"].includes(command)) terminal.log(generalHelp(engine));
  else if (["--version", "-v"].includes(command)) terminal.log(engine.version);
  else {
    const meant = nearest(command, [...engine.routes.keys(), "serve"]);
    throw new UsageError(
      `There is no command "${command}". ${meant ? `Did you mean ${meant}?` : "See vitalicia --help."}`,
    );
  }
  return EXIT.done;
}

async function calculate(
  engine: Engine,
  calculation: Calculation,
  options: readonly Option[],
  terminal: Terminal,
): Promise<number> {
  const json = options.find(({ name }) => name === "json");
  if (json?.value !== undefined) throw new UsageError(`--json takes no value. To read "${json.value}", use --input.`);
  const isGiven = (field: string): boolean => options.some(({ name }) => name === field);
  // Under `--rows`, a fault may be of a column, which its message names.
  const isOption = (field: string): boolean =>
    field !== "" &&
    (!isGiven("rows") || isGiven(field) || field === "rowsSheet" || field.split(".")[0] in calculation.fields);
  let language = languageOf({ lang: options.find(({ name }) => name === "lang")?.value });
  try {
    const { files, fields } = splitRowOptions(calculation, options);
    const sent = await requestFrom(engine, calculation, fields, language, (line) => terminal.error(printable(line)));
    language = languageOf(sent.raw);
    if (files.rows) return await priceRows(calculation, sent, files, terminal);
    const answer = calculation.prepare(sent.raw, sent.faults).run();
    if (files.format) writeAnswer(calculation, answer, files, terminal);
    else terminal.log(json ? JSON.stringify(answer, null, 2) : report(calculation.summary, answer));
    return EXIT.done;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problem = problemOf(error, language);
    if (json) terminal.log(JSON.stringify(problem, null, 2));
    else
      for (const { field, message } of problem.errors)
        terminal.error(printable(isOption(field) ? `${flagOf(field)}: ${message}` : message));
    return EXIT.refused;
  }
}

async function startServing(engine: Engine, options: readonly Option[]): Promise<string> {
  const [{ name, value = "" } = { name: "port", value: "8787" }, ...others] = options;
  if (name !== "port" || others.length > 0 || !/^\d+$/.test(value) || Number(value) > 65535)
    throw new UsageError("serve takes only --port, a whole number from 0 to 65535.");
  const { serve } = await import("./serve/server.ts");
  const { origin, hasSite } = await serve(Number(value), { engine }).catch((error: NodeJS.ErrnoException) => {
    throw error.syscall === "listen"
      ? new UsageError(`Port ${value} is not free (${error.code}). Choose another with --port.`)
      : error;
  });
  return hasSite
    ? `Serving the site on ${origin}/ and the API on ${origin}/v1/`
    : `Serving the API on ${origin}/v1/ without the site, whose pages were built from other plans.`;
}
