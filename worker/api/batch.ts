import { attempt, type Fault, Refusal, refuse } from "../products/refusal.ts";
import { type Language, text } from "../products/text.ts";
import { type Job, langField } from "./calculation.ts";
import { isBlank, type Kind, required } from "./fields/field.ts";
import { isObject, list, record } from "./fields/structures.ts";
import { oneOf } from "./fields/words.ts";
import { LIMITS } from "./limits.ts";
import { languageOf, problemOfError } from "./problem.ts";
import { calculationsByName } from "./registry.ts";
import { readWithRules } from "./rules.ts";

export interface BatchResponse {
  status: number;
  body: object;
}

interface Entry {
  readonly job: Job<object> | Refusal;
  readonly language: Language;
}

/** Left for later, so that one bad request spoils no other. */
function unread(jsonSchema: Kind<unknown, unknown>["jsonSchema"]): Kind<unknown, unknown> {
  return {
    hint: text("a JSON object", "un objeto JSON"),
    read: (raw) => raw,
    jsonSchema,
  };
}

const request = record({
  route: required(oneOf([...calculationsByName.keys()]), "The calculation's name."),
  input: required(
    unread(() => ({ type: "object", additionalProperties: true })),
    "Its fields, as in a POST.",
  ),
});

export const batchInput = record({
  requests: required(list(unread(request.jsonSchema), 0, LIMITS.batchRequests), "Calculations without simulations."),
  ...langField,
});

const NO_SIMULATIONS = text(
  "A batch takes no simulations. Send this request by itself.",
  "Un lote no admite simulaciones. Enviá este pedido por separado.",
);

const WITHIN_A_REQUEST = /^requests\.(\d+)\.(?:input\.)?(.*)$/s;

/** Checks the whole batch at once, and computes each response only when it is asked for. */
export function batchResponses(raw: unknown, earlierFaults: readonly Fault[] = []): Generator<BatchResponse> {
  const ownFaults = earlierFaults.filter(({ field }) => !WITHIN_A_REQUEST.test(field));
  const { requests, lang } = readWithRules(batchInput, [], raw, ownFaults);
  const faultsByRow = requests.map((): Fault[] => []);
  for (const fault of earlierFaults) {
    const [, row, field] = WITHIN_A_REQUEST.exec(fault.field) ?? [];
    if (row) faultsByRow[Number(row)]?.push({ ...fault, field });
  }
  let work = 0;
  const entries = requests.map((sent, row): Entry => {
    const language = languageWithin(sent, lang);
    const job = attempt(() => prepare(sent, language, faultsByRow[row]));
    work += job instanceof Refusal ? job.faults.length : job.work;
    if (work > LIMITS.batchWork) refuseWork(row);
    return { job, language };
  });
  return responsesTo(entries);
}

function* responsesTo(entries: readonly Entry[]): Generator<BatchResponse> {
  for (const entry of entries) yield responseTo(entry);
}

function responseTo({ job, language }: Entry): BatchResponse {
  try {
    if (job instanceof Refusal) throw job;
    return { status: 200, body: job.run() };
  } catch (error) {
    const body = problemOfError(error, language);
    return { status: body.status, body };
  }
}

function languageWithin(sent: unknown, batchLanguage: Language): Language {
  const input = isObject(sent) ? sent.input : undefined;
  return isObject(input) && !isBlank(input.lang) ? languageOf(input) : batchLanguage;
}

function prepare(sent: unknown, lang: Language, earlierFaults: readonly Fault[]): Job<object> {
  const { route, input } = readWithRules(request, [], sent);
  const inLanguage = lang !== "en" && isObject(input) ? { ...input, lang } : input;
  const job = calculationsByName.get(route)?.prepare(inLanguage, earlierFaults);
  return job && !job.simulates ? job : refuse("route", "too_large", NO_SIMULATIONS);
}

function refuseWork(fitting: number): never {
  const message = text(
    `Together these requests are more work than a batch allows; the first ${fitting} fit. Split the batch.`,
    `Juntos, estos pedidos superan el trabajo que admite un lote; entran los primeros ${fitting}. Dividí el lote.`,
  );
  refuse("requests", "too_large", message);
}
