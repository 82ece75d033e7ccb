import type { Command } from "commander";
import { type Calculation, type Engine, flagOf, languageOf, printable } from "../../engine/index.ts";
import { problemOf } from "../../http/problem.ts";
import { InputError } from "../library/index.ts";
import { UsageError } from "../options.ts";
import { EXIT, type Terminal } from "../terminal.ts";
import { addCalculationOptions, byPurpose, type Options } from "./options.ts";
import { report } from "./report.ts";
import { requestFrom } from "./request.ts";
import { priceRows } from "./rows.ts";
import { checkSheetOptions, writeAnswer } from "./spreadsheets.ts";

export function addCalculation(
  program: Command,
  calculation: Calculation,
  engine: Engine,
  terminal: Terminal,
  onExit: (code: number) => void,
): void {
  const { name, summary, example } = calculation;
  const shown = Object.entries(example).map(
    ([field, value]) => `${flagOf(field)} ${Array.isArray(value) ? `${field}.json` : value}`,
  );
  const command = program
    .command(name)
    .summary(summary)
    .description(`${summary}.\n\nExample: vitalicia ${name} ${shown.join(" ")}`)
    .allowExcessArguments();
  addCalculationOptions(command, calculation, engine);
  command.action(async () => {
    const [stray] = command.args;
    if (stray !== undefined)
      throw new UsageError(`"${stray}" belongs to no option. Write --name value, and quote a value that has spaces.`);
    onExit(await calculate(engine, calculation, byPurpose(command.opts()), terminal));
  });
}

async function calculate(
  engine: Engine,
  calculation: Calculation,
  options: Options,
  terminal: Terminal,
): Promise<number> {
  const { fields, sheets } = options;
  // Under `--rows`, a fault may be of a column, which its message names.
  const isOption = ({ field, code }: InputError["errors"][number]): boolean => {
    if (field === "" || !sheets.rows) return field !== "";
    return (
      code !== "unknown_field" &&
      (field in fields || field === "rowsSheet" || field.split(".")[0] in calculation.fields)
    );
  };
  let language = languageOf(fields);
  try {
    checkSheetOptions(calculation, options);
    const sent = await requestFrom(engine, calculation, options, (line) => terminal.error(printable(line)));
    language = languageOf(sent.raw);
    if (sheets.rows) return await priceRows(engine, calculation, sent, sheets, terminal);
    const answer = calculation.prepare(sent.raw, sent.faults).run();
    if (sheets.format ?? sheets.out) writeAnswer(calculation, answer, sheets, terminal);
    else terminal.log(sheets.json ? JSON.stringify(answer, null, 2) : report(calculation.summary, answer));
    return EXIT.done;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problem = problemOf(error, language);
    if (sheets.json) terminal.log(JSON.stringify(problem, null, 2));
    else
      for (const found of problem.errors)
        terminal.error(printable(isOption(found) ? `${flagOf(found.field)}: ${found.message}` : found.message));
    return EXIT.refused;
  }
}
