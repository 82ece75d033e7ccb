import type { Sheet } from "#sheets";
import type { LeftOut, Member, Summary } from "../protocol.ts";
import { someoneIn } from "./people.ts";
import type { Quote } from "./quote.ts";

const MOST_LISTED = 20;

function groupedBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups].sort(([one], [other]) => Number(one) - Number(other));
}

function meanOf(members: readonly Member[], rate: "replacementRate" | "guaranteedReplacementRate"): number {
  return members.reduce((sum, member) => sum + Number(member[rate]), 0) / members.length;
}

/** Those whose rows failed come first, since the cost lacks them. */
function leftOutOf({ rows, absences }: Quote, sheet: Sheet): LeftOut[] {
  const absent = absences.flatMap((absence, index) => (absence ? { ...absence, row: rows.rows[index] } : []));
  const groups = groupedBy(absent, ({ reason }) => reason).map(([reason, all]) => ({
    reason,
    count: all.length,
    hasFailed: all[0].hasFailed,
    people: all.slice(0, MOST_LISTED).map(({ row, detail }) => ({ ...someoneIn(sheet, rows, row), detail })),
  }));
  return groups.sort((one, other) => Number(other.hasFailed) - Number(one.hasFailed) || other.count - one.count);
}

/** `withYears` quotes one member again, year by year. */
export function summaryOf(quote: Quote, sheet: Sheet, withYears: (member: object) => Member): Summary {
  const { answer, rows, warnings, medianSalary, sent } = quote;
  const { version, tariff, input, results } = answer;
  const [{ members, totals }] = results;
  const quoted = members.filter((member) => member.quoted);
  const middle = members.indexOf(
    [...quoted].sort((one, other) => Number(one.age) - Number(other.age))[quoted.length >> 1],
  );
  return {
    version,
    tariff,
    input: { ...input, members: [] },
    totals,
    warnings,
    count: members.length,
    medianSalary,
    byAge: groupedBy(quoted, ({ age }) => Math.floor(Number(age))).map(([age, people]) => ({
      age,
      projected: meanOf(people, "replacementRate"),
      guaranteed: meanOf(people, "guaranteedReplacementRate"),
    })),
    leftOut: leftOutOf(quote, sheet),
    vested: groupedBy(quoted, ({ vestedShare }) => Number(vestedShare)).map(([share, { length }]) => ({
      share,
      people: length,
    })),
    typical: middle < 0 ? undefined : { ...withYears(sent[middle]), ...someoneIn(sheet, rows, rows.rows[middle]) },
  };
}
