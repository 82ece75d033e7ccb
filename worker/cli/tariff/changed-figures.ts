import {
  attempt,
  createEngine,
  type EngineData,
  InputError,
  illustration,
  type Plan,
  retirementAgesOfSaver,
  usualRetirementAge,
} from "../../engine/index.ts";
import { inColumns } from "../output/columns.ts";

const SAVERS_AGES = [25, 35, 45, 55];
const NOT_QUOTED = "refused";
const HEADINGS = ["Plan", "Sex", "Age", "Retires", "Figure", "Before", "After", "Change"];

interface Row {
  readonly cells: readonly string[];
  /** The change as a fraction. It is the largest of all where only one of the two tariffs gives a quote. */
  readonly change: number;
}

/** Prices a few savers and retirees on a saved tariff and on today's, and lists the largest change first. */
export function changedFigures(data: EngineData, tariff: string): string {
  const { prepare } = createEngine(data, { illustration }).calculations.illustration;
  const rows = data.plans.flatMap((plan) =>
    casesOf(plan).flatMap(({ label, input, read }): Row[] => {
      const answers = [{ ...input, tariff }, input].map((sent) => attempt(() => prepare(sent).run()));
      const [before, after] = answers.map((answer) =>
        answer instanceof InputError ? NOT_QUOTED : read(answer.results[0]),
      );
      if (before === after) return [];
      const change = Number(after) / Number(before) - 1;
      const written = Number.isFinite(change) ? `${change > 0 ? "+" : ""}${(100 * change).toFixed(2)}%` : "";
      const cells = [plan.id, input.sex, String(input.age), String(input.retirementAge), label, before, after, written];
      return [{ cells, change: Number.isFinite(change) ? change : Number.MAX_VALUE }];
    }),
  );
  if (rows.length === 0) return "No figure changes for the savers and retirees that were tried.";
  rows.sort((one, other) => Math.abs(other.change) - Math.abs(one.change));
  return [
    "Figures that change, in today's money, on each plan's first table, the largest change first:",
    ...inColumns([HEADINGS, ...rows.map(({ cells }) => cells)], HEADINGS.indexOf("Before")).map((line) => `  ${line}`),
  ].join("\n");
}

interface Case {
  readonly label: string;
  readonly input: { sex: string; age: number; retirementAge: number } & Record<string, unknown>;
  read(result: {
    monthlyPremium: string;
    singlePremium: string;
    income: Record<"projected" | "guaranteed", string>;
  }): string;
}

function casesOf(plan: Plan): Case[] {
  const { monthlyPremium, income, fund } = plan.exampleAmounts;
  // Beside women and men, a unisex figure would add rows that only lie between theirs.
  const sexes = plan.sexes.length > 2 ? plan.sexes.filter((sex) => sex !== "unisex") : plan.sexes;
  return sexes.flatMap((sex): Case[] => {
    const usual = usualRetirementAge(plan, sex);
    const common = { plan: plan.id, sex, yearByYear: false };
    const retiring = { ...common, age: usual, retirementAge: usual };
    const savers = SAVERS_AGES.filter((age) => age < usual).flatMap((age): Case[] => {
      const saver = { ...common, age, retirementAge: Math.max(usual, retirementAgesOfSaver(plan, age).min) };
      const paying = { ...saver, monthlyPremium };
      return [
        { label: `income for ${monthlyPremium} a month`, input: paying, read: (result) => result.income.projected },
        {
          label: `guaranteed income for ${monthlyPremium} a month`,
          input: paying,
          read: (result) => result.income.guaranteed,
        },
        {
          label: `monthly premium for ${income}`,
          input: { ...saver, income },
          read: (result) => result.monthlyPremium,
        },
      ];
    });
    return [
      ...savers,
      {
        label: `income for a fund of ${fund}`,
        input: { ...retiring, savings: fund },
        read: (result) => result.income.projected,
      },
      { label: `single premium for ${income}`, input: { ...retiring, income }, read: (result) => result.singlePremium },
    ];
  });
}
