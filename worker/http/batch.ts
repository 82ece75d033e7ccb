import * as z from "zod/mini";
import {
  attempt,
  type Context,
  described,
  type Engine,
  type Fault,
  type Field,
  InputError,
  isBlank,
  isObject,
  type Job,
  type Language,
  LIMITS,
  languageOf,
  list,
  oneOf,
  perContext,
  readerOf,
  refuse,
  text,
  withMetadata,
} from "../engine/index.ts";
import { problemOfError } from "./problem.ts";
import { referenceFields } from "./references.ts";

export interface BatchResponse {
  status: number;
  body: object;
}

interface Entry {
  readonly job: Job<object> | InputError;
  readonly language: Language;
}

/** Each request of a batch is checked later and by itself, so that a bad one spoils no other. */
const unread = withMetadata(z.unknown(), { hint: text("a JSON object", "un objeto JSON") });

export function requestFields(routes: readonly string[]): { route: Field<string>; input: z.ZodMiniType } {
  const input = withMetadata(unread.check(z.refine((sent) => sent !== undefined)), {
    type: "object",
    additionalProperties: true,
  });
  return {
    route: described(oneOf(routes), "The calculation's name."),
    input: described(input, "Its fields, as in a POST."),
  };
}

/** A batch's own `plan`, `tariff` and `lang` apply to each of its requests that names none. */
export function batchFields(
  context: Context,
  request: z.ZodMiniType = unread,
): { requests: Field<unknown[]> } & ReturnType<typeof referenceFields> {
  return {
    requests: described(list(request, 0, LIMITS.batchRequests), "Calculations without simulations."),
    ...referenceFields(context),
  };
}

const NO_SIMULATIONS = text(
  "A batch takes no simulations. Send this request by itself.",
  "Un lote no admite simulaciones. Enviá este pedido por separado.",
);

const SHARED_FIELDS = ["plan", "tariff", "lang"];

const WITHIN_A_REQUEST = /^requests\.(\d+)\.(?:input\.)?(.*)$/s;

/** Makes the function that checks a whole batch at once, and computes each response only when it is needed. */
export function batchReader(
  engine: Engine,
  mostWork: number,
): (raw: unknown, earlierFaults?: readonly Fault[]) => { work: number; responses: Generator<BatchResponse> } {
  const readerFor = perContext(engine.contextOf, (context) => readerOf(batchFields(context)));
  const readRequest = readerOf(requestFields([...engine.routes.keys()]));
  const prepare = (sent: unknown, batch: Record<string, unknown>, earlierFaults: readonly Fault[]): Job<object> => {
    const { route, input } = readRequest(sent);
    const completed = isObject(input) ? { ...input } : input;
    // Only what the batch really sent is passed on, since a saved tariff has its own default plan.
    if (isObject(completed))
      for (const name of SHARED_FIELDS) if (isBlank(completed[name])) completed[name] = batch[name];
    const job = engine.routes.get(route)?.prepare(completed, earlierFaults);
    return job && !job.simulates ? job : refuse("route", "too_large", NO_SIMULATIONS);
  };
  return (raw, earlierFaults = []) => {
    const ownFaults = earlierFaults.filter(({ field }) => !WITHIN_A_REQUEST.test(field));
    const { requests, lang } = readerFor(raw)(raw, ownFaults);
    const faultsByRow = requests.map((): Fault[] => []);
    for (const fault of earlierFaults) {
      const [, row, field] = WITHIN_A_REQUEST.exec(fault.field) ?? [];
      if (row) faultsByRow[Number(row)]?.push({ ...fault, field });
    }
    let work = 0;
    const entries = requests.map((sent, row): Entry => {
      const language = languageWithin(sent, lang);
      const job = attempt(() => prepare(sent, raw as Record<string, unknown>, faultsByRow[row]));
      work += job instanceof InputError ? job.faults.length : job.work();
      if (work > mostWork) refuseWork(row);
      return { job, language };
    });
    return { work, responses: responsesTo(entries) };
  };
}

/** This reads none of the batch's requests, so that a long batch costs nothing until the tighter limit admits it. */
export function isLongBatch(raw: unknown): boolean {
  return isObject(raw) && Array.isArray(raw.requests) && raw.requests.length > LIMITS.ordinaryBatch;
}

function* responsesTo(entries: readonly Entry[]): Generator<BatchResponse> {
  for (const entry of entries) yield responseTo(entry);
}

function responseTo({ job, language }: Entry): BatchResponse {
  try {
    if (job instanceof InputError) throw job;
    return { status: 200, body: job.run() };
  } catch (error) {
    const body = problemOfError(error, language, "/v1/batch");
    return { status: body.status, body };
  }
}

function languageWithin(sent: unknown, batchLanguage: Language): Language {
  const input = isObject(sent) ? sent.input : undefined;
  return isObject(input) && !isBlank(input.lang) ? languageOf(input) : batchLanguage;
}

function refuseWork(fitting: number): never {
  const message = text(
    `Together these requests take longer, or have larger answers, than a batch allows; the first ${fitting} fit. Split the batch.`,
    `Juntos, estos pedidos superan el tiempo o el tamaño de respuesta que admite un lote; entran los primeros ${fitting}. Dividí el lote.`,
  );
  refuse("requests", "too_large", message);
}
