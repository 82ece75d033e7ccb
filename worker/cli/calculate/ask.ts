import { languageOf, text } from "../../engine/index.ts";
import {
  mappableFields,
  type Option,
  onCommandLine,
  type Reading,
  type Worded,
  worded,
} from "../../files/rows/index.ts";
import type { Terminal } from "../terminal.ts";

const PROMPT = text("Your answer, or nothing to stop: ", "Tu respuesta, o nada para terminar: ");
const NOT_A_CHOICE = text("That is none of the choices.", "Esa no es ninguna de las opciones.");
const TO_REPEAT = text("To repeat this run without questions, give:", "Para repetirlo sin preguntas, indicá:");

function spelled(options: readonly Option[]): string {
  return options.map((option) => onCommandLine(...option)).join(" ");
}

/**
 * Puts each open question to the person at the terminal, if there is one, and reads the file again under her answer.
 * An empty answer leaves the rest open.
 */
export async function answered(
  readUnder: (options: readonly Option[]) => Reading,
  ask: Terminal["ask"],
  say: (line: string) => void,
): Promise<Reading> {
  let given: readonly Option[] = [];
  let reading = readUnder(given);
  const lang = languageOf(reading.shared);
  while (ask && reading.questions.length > 0 && reading.misfits.length === 0) {
    const question = worded(reading.questions[0], reading);
    for (const line of linesOf(question, reading)) say(line);
    const answer = (await ask(PROMPT[lang])).trim();
    if (!answer) break;
    const options = optionsFor(answer, question);
    const tried = options && readUnder([...given, ...options]);
    if (!tried || tried.misfits.length > 0) {
      say((tried?.misfits[0].message ?? NOT_A_CHOICE)[lang]);
      continue;
    }
    given = [...given, ...options];
    reading = tried;
  }
  if (given.length > 0) say(`${TO_REPEAT[lang]} ${spelled(given)}`);
  return reading;
}

function optionsFor(answer: string, { choices, open }: Worded): readonly Option[] | undefined {
  if (/^\d+$/.test(answer)) return choices[Number(answer) - 1]?.options;
  return open && [open.optionFor(answer)];
}

function linesOf({ problem, choices, open }: Worded, reading: Reading): string[] {
  const lang = languageOf(reading.shared);
  const names = mappableFields(reading).join(", ");
  const toType = {
    FIELD: text(`Type the field that it gives: ${names}`, `Escribí el campo que da: ${names}`),
    COLUMN: text("Type the heading or the letter of its column", "Escribí el encabezado o la letra de su columna"),
  };
  return [
    "",
    problem[lang],
    ...choices.map(({ options, means }, index) => `  ${index + 1}. ${spelled(options)} ${means[lang]}`),
    ...(open ? [`  ${toType[open.blank][lang]}`] : []),
  ];
}
