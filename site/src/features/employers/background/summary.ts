import type { AnswerOf } from "#engine";
import type { Rows } from "#rows";
import { textOf } from "#sheets";
import type { Member, Someone, Summary } from "../protocol.ts";

const MOST_LISTED = 50;
const NAME_HEADING = /nombre|apellido|name/i;

function someoneAt(rows: Rows, index: number): Someone {
  const { row, cells } = rows.rows[index];
  const naming = rows.headings.flatMap((heading, position) => {
    const isId = rows.columns.some((column) => column.position === position && column.kind === "id");
    return isId || NAME_HEADING.test(heading) ? textOf(cells[position]) : [];
  });
  return { row, name: naming.filter(Boolean).join(" · ").slice(0, 80) };
}

function groupedBy<Key>(members: readonly Member[], keyOf: (member: Member) => Key): [Key, Member[]][] {
  const groups = new Map<Key, Member[]>();
  for (const member of members) if (!groups.get(keyOf(member))?.push(member)) groups.set(keyOf(member), [member]);
  return [...groups].sort(([one], [other]) => Number(one) - Number(other));
}

function meanOf(members: readonly Member[], rate: "replacementRate" | "guaranteedReplacementRate"): number {
  return members.reduce((sum, member) => sum + Number(member[rate]), 0) / members.length;
}

/** `withYears` quotes the member of one row again, year by year. */
export function summaryOf(answer: AnswerOf<"groupQuote">, rows: Rows, withYears: (index: number) => Member): Summary {
  const { version, tariff, input, results } = answer;
  const [{ members, totals, warnings }] = results;
  const [quoted, others] = [true, false].map((isQuoted) => members.filter((member) => member.quoted === isQuoted));
  const middle = members.indexOf(
    [...quoted].sort((one, other) => Number(one.age) - Number(other.age))[quoted.length >> 1],
  );
  const listed = [...members.keys()].filter((index) => !members[index].quoted).slice(0, MOST_LISTED);
  return {
    version,
    tariff,
    input: { ...input, members: [] },
    totals,
    warnings,
    count: members.length,
    byAge: groupedBy(quoted, ({ age }) => Math.floor(Number(age))).map(([age, people]) => ({
      age,
      projected: meanOf(people, "replacementRate"),
      guaranteed: meanOf(people, "guaranteedReplacementRate"),
    })),
    leftOut: listed.map((index) => ({ ...someoneAt(rows, index), reason: members[index].reason ?? "" })),
    leftOutBy: Object.fromEntries(
      groupedBy(others, ({ reasonCode }) => reasonCode).map(([code, people]) => [code, people.length]),
    ),
    vested: groupedBy(quoted, ({ vestedShare }) => Number(vestedShare)).map(([share, { length }]) => ({
      share,
      people: length,
    })),
    typical: middle < 0 ? undefined : { ...withYears(middle), ...someoneAt(rows, middle) },
  };
}
