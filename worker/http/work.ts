import { type Calculation, type Job, LIMITS, type RowList, refuse, type Text, text } from "../engine/index.ts";

// One part may be dearer than the average, so the advice leaves some room.
const MARGIN = 0.8;

/** How many of a request's items would fit, when all of them are too much work. */
export function partThatFits(count: number, work: number): number {
  return Math.max(1, Math.floor((MARGIN * count * LIMITS.work) / work));
}

/**
 * Says whether a request counts against the tighter rate limit. One that is too much work for any limit is refused
 * here, before it is computed, and told how to split it.
 */
export function weigh(
  { rowList }: Pick<Calculation, "rowList">,
  job: Job<object>,
  sent: Record<string, unknown>,
): { isHeavy: boolean } {
  const work = job.work();
  if (work > LIMITS.work) refuseWork(work, sent, rowList);
  return { isHeavy: job.simulates || work > LIMITS.ordinaryWork };
}

function refuseWork(work: number, sent: Record<string, unknown>, list?: RowList): never {
  const { field, advice } = howToSplit(sent, work, list);
  const extras = ["explain", "yearByYear"].filter((name) => /true/i.test(String(sent[name]))).join(", ");
  const message = text(
    `This request would take over about a second, or over 10 MB to answer. ${advice.en}${extras && ` Or leave out ${extras}.`} The vitalicia command and the library take it whole.`,
    `Este pedido tardaría más de un segundo, o su respuesta pasaría de 10 MB. ${advice.es}${extras && ` O quitá ${extras}.`} El comando vitalicia y la biblioteca lo admiten entero.`,
  );
  refuse(field, "too_large", message);
}

function howToSplit(sent: Record<string, unknown>, work: number, list?: RowList): { field: string; advice: Text } {
  if (list) {
    const most = partThatFits((sent[list.field] as unknown[]).length, work);
    const advice = text(
      `Send up to ${most} ${list.items.en} at a time, or fewer tables.`,
      `Enviá hasta ${most} ${list.items.es} por vez, o menos tablas.`,
    );
    return { field: list.field, advice };
  }
  if (sent.paths !== undefined) {
    const most = partThatFits(Number(sent.paths), work);
    return { field: "paths", advice: text(`Send up to ${most} paths.`, `Ingresá hasta ${most} caminos.`) };
  }
  return { field: "table", advice: text("Send one table at a time.", "Enviá una tabla por vez.") };
}
