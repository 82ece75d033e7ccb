import { fractionOf } from "#engine";
import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import type { Question } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { column, percentColumn } from "../../../ui/form/rows/columns.ts";
import { rowsQuestion } from "../../../ui/form/rows/pasted-rows.ts";
import { readCount, Unreadable } from "../../../ui/form/typed-values.ts";

const LONGEST_VESTING = 50;

export interface VestingStep {
  readonly fromYear: number;
  readonly share: number | string;
}

export function vestingQuestions(site: Site): Question[] {
  const { t } = site;
  const readYears = (typed: string): number => {
    const years = readCount(typed, site);
    if (Number.isInteger(years) && years <= LONGEST_VESTING) return years;
    throw new Unreadable(
      t(`Write whole years, up to ${LONGEST_VESTING}.`, `Escribí años enteros, hasta ${LONGEST_VESTING}.`),
    );
  };
  const kinds = {
    now: t("All of it, from the first day", "Todo, desde el primer día"),
    cliff: t("Nothing at first, then all of it", "Nada al principio, y después todo"),
    gradual: t("An equal part more each year", "Una parte igual más cada año"),
    steps: t("By steps that I set", "Por tramos que defino yo"),
  };
  const columns = [
    { ...column("year", t("From year", "Desde el año"), readYears, site.age), keypad: "decimal" as const },
    percentColumn(site, "share", t("Keeps, in %", "Conserva, en %")),
  ];
  return [
    ask.choice(
      "keeps",
      t("Of the employer's money, a leaver keeps", "De lo que aportó la empresa, quien se va conserva"),
      kinds,
      {
        control: "select",
        initial: "now",
        formOnly: true,
      },
    ),
    ask.years(site, "vestingYears", t("Service to keep it all", "Antigüedad para conservar todo"), {
      half: false,
      formOnly: true,
      read: (typed) => ({ value: readYears(typed) }),
      shown: ({ keeps }) => keeps === "cliff" || keeps === "gradual",
    }),
    rowsQuestion(
      site,
      "vesting",
      t("Steps, by years of service", "Tramos, por años de antigüedad"),
      {
        hint: t("One step a line: the years, and the percentage.", "Un tramo por renglón: los años y el porcentaje."),
        columns,
        hasRowFields: true,
        send: ({ year, share }) => ({ fromYear: year, share }),
      },
      { perPlan: false, formOnly: true, shown: ({ keeps }) => keeps === "steps" },
    ),
  ];
}

/** The API's `vesting` for the form's answers. Before its first step, a leaver keeps nothing. */
export function vestingOf({ keeps, vestingYears, vesting }: Input): VestingStep[] | undefined {
  const years = Number(vestingYears);
  if (keeps === "now" || years === 0) return undefined;
  const steps = {
    cliff: [{ fromYear: years, share: 1 }],
    gradual: Array.from({ length: years || 0 }, (_, year) => ({ fromYear: year + 1, share: (year + 1) / years })),
    steps: vesting as VestingStep[],
  }[keeps as string] as VestingStep[];
  return steps[0].fromYear === 0 ? steps : [{ fromYear: 0, share: 0 }, ...steps];
}

export function vestingInWords(vesting: readonly VestingStep[] | undefined, { t, percent, age }: Site): string {
  if (!vesting) return t("All of it, from the first day", "Todo, desde el primer día");
  const steps = vesting.map(({ fromYear, share }) => {
    const kept = percent(fractionOf(share), 1);
    return fromYear === 0
      ? t(`${kept} at first`, `${kept} al principio`)
      : t(`${kept} after ${age(fromYear)}`, `${kept} con ${age(fromYear)}`);
  });
  return steps.join("; ");
}
