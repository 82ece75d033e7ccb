import { Money } from "#engine";
import { groupedBy } from "../../../lib/grouped.ts";
import { leftOutOf, MOST_LISTED } from "../../../ui/row-file/background/left-out.ts";
import { someoneIn } from "../../../ui/row-file/background/people.ts";
import type { Member, Summary } from "../protocol.ts";
import { STAGES_FROM } from "../stages.ts";
import { categoryKey, categoryReader } from "./categories.ts";
import type { Quote } from "./quote.ts";
import { statementsAt } from "./statements.ts";

function meanRates(members: readonly Member[]): { projected: number; guaranteed: number } {
  const meanOf = (rate: "replacementRate" | "guaranteedReplacementRate"): number =>
    members.reduce((sum, member) => sum + Number(member[rate]), 0) / members.length;
  return { projected: meanOf("replacementRate"), guaranteed: meanOf("guaranteedReplacementRate") };
}

function categoriesOf({ answer, rows, categories }: Quote): Pick<Summary, "byCategory" | "emptyCategories"> {
  if (!categories) return { byCategory: [], emptyCategories: [] };
  const categoryOf = categoryReader(rows, categories);
  const people = answer.results[0].members.map((member, at) => ({ ...member, category: categoryOf(rows.rows[at]) }));
  const groups = new Map(groupedBy(people, ({ category }) => categoryKey(category)));
  return {
    byCategory: [...groups.values()].map((all) => ({
      category: all[0].category,
      people: all.filter(({ quoted }) => quoted).length,
      monthly: all.reduce((sum, { employerPremium }) => sum.plus(employerPremium ?? 0), new Money(0)).toFixed(2),
    })),
    emptyCategories: categories.rates.map(({ category }) => category).filter((name) => !groups.has(categoryKey(name))),
  };
}

function otherAgesOf({ answer, sheet, rows, again }: Quote): Pick<Summary, "couldFit" | "moved"> {
  const { members } = answer.results[0];
  const placesOf = (fits: (member: Member) => boolean): number[] =>
    [...members.keys()].filter((at) => fits(members[at]));
  const ruledOut = placesOf(({ reasonCode }) => reasonCode === "retired" || reasonCode === "retirement_age");
  const moved = placesOf(({ plannedRetirementAge }) => plannedRetirementAge !== null);
  const people = moved
    .slice(0, MOST_LISTED)
    .map((at) => ({ ...someoneIn(sheet, rows, rows.rows[at]), age: Number(members[at].retirementAge) }));
  return {
    couldFit: again(ruledOut, { fitRetirementAge: true }).filter(({ quoted }) => quoted).length,
    moved: { count: moved.length, people },
  };
}

export function summaryOf(quote: Quote): Summary {
  const { answer, warnings, medianSalary } = quote;
  const { version, tariff, input, results } = answer;
  const [{ members, totals }] = results;
  const quoted = members.filter((member) => member.quoted);
  const byAge = [...quoted].sort((one, other) => Number(one.age) - Number(other.age));
  const middle = byAge.length > 0 ? [members.indexOf(byAge[byAge.length >> 1])] : [];
  const stageOf = ({ age }: Member): number => Math.max(...STAGES_FROM.filter((from) => from <= Number(age)));
  return {
    ...{ version, tariff, totals, warnings, medianSalary },
    input: { ...input, members: [] },
    count: members.length,
    byAge: groupedBy(quoted, ({ age }) => Math.floor(Number(age))).map(([age, all]) => ({ age, ...meanRates(all) })),
    byStage: groupedBy(quoted, stageOf).map(([fromAge, all]) => ({ fromAge, people: all.length, ...meanRates(all) })),
    ...categoriesOf(quote),
    leftOut: leftOutOf(quote.absences, quote.sheet, quote.rows),
    ...otherAgesOf(quote),
    vested: groupedBy(quoted, ({ vestedShare }) => Number(vestedShare)).map(([share, { length }]) => ({
      share,
      people: length,
    })),
    typical: statementsAt(middle, quote)[0],
  };
}
