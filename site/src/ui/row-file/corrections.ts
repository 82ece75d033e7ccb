import type { ShownColumn } from "#rows";
import type { Correction, Preview } from "./protocol.ts";

export const AMOUNTS_TOPIC = "amountsPer";
export const IGNORE = "ignore";

export function topicOfColumn({ name }: ShownColumn): string {
  return `column ${name}`;
}

/** Says what a column gives. `field` may be IGNORE. */
export function columnAs(column: ShownColumn, field: string): Correction {
  const { name } = column;
  const about = { topic: topicOfColumn(column), choice: field, column: name };
  return field === IGNORE
    ? { ...about, options: [["ignore", name]] }
    : { ...about, field, options: [["map", `${field}=${name}`]] };
}

export function setting(name: string, value: string): Correction {
  return { topic: name, choice: value, options: [[name, value]] };
}

/** Says that each amount is one payment. That is a month's, unless a column gives each row's own frequency. */
export function perPayment({ columns }: Preview): Correction {
  const monthly = setting(AMOUNTS_TOPIC, "month");
  return columns.some(({ field }) => field === "frequency") ? { ...monthly, options: [] } : monthly;
}

/** Adds corrections, each in place of any that it contradicts. One of the same topic hands on its question. */
export function withCorrections(
  earlier: readonly Correction[],
  added: readonly Correction[],
  amountField: string,
): readonly Correction[] {
  return added.reduce((all, next) => {
    const question = next.question ?? all.find(({ topic }) => topic === next.topic)?.question;
    return [...all.filter((old) => !contradicts(next, old, amountField)), { ...next, question }];
  }, earlier);
}

function contradicts(next: Correction, old: Correction, amountField: string): boolean {
  // What she said of one column's amounts says nothing of another's.
  if (old.topic === AMOUNTS_TOPIC && next.field === amountField) return true;
  return (["topic", "column", "field"] as const).some((part) => next[part] !== undefined && next[part] === old[part]);
}
