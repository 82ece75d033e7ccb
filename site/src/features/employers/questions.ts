import { usualRetirementAge } from "#engine";
import type { Input } from "../../lib/api.ts";
import { comparedSexes } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import type { Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";
import { column } from "../../ui/form/rows/columns.ts";
import { rowsQuestion } from "../../ui/form/rows/pasted-rows.ts";
import { readCount, readPercentage, Unreadable } from "../../ui/form/typed-values.ts";

const LONGEST_VESTING = 50;

export interface VestingStep {
  readonly fromYear: number;
  readonly share: number | string;
}

export function groupQuestions(site: Site): Question[] {
  const { t, plan } = site;
  const usual = [...new Set(comparedSexes(plan).map((sex) => usualRetirementAge(plan, sex)))];
  const usualAges =
    usual.length > 1
      ? t(`${usual[0]} for women, ${usual[1]} for men`, `${usual[0]} ellas y ${usual[1]} ellos`)
      : usual[0];
  return [
    ask.percent(site, "employerRate", t("Employer pays", "Aporta la empresa"), {
      example: "3%",
      perPlan: false,
      hint: t("Of each salary.", "De cada sueldo."),
    }),
    ask.percent(site, "employeeRate", t("Employee pays", "Aporta el empleado"), {
      example: "2%",
      perPlan: false,
      optional: true,
      hint: t("Empty: nothing.", "Vacío: nada."),
    }),
    ask.check("thirteenthPremium", t("Also on the aguinaldo", "También sobre el aguinaldo")),
    ...vestingQuestions(site),
    ask.age(site, "retirementAge", t("Retirement age", "Edad de retiro"), {
      folded: true,
      optional: true,
      hint: t(`Empty: ${usualAges}.`, `Vacío: ${usualAges}.`),
    }),
    ask.rate(site, "premiumGrowth", t("Yearly rise of salaries", "Suba anual de los sueldos"), {
      folded: true,
      optional: true,
      hint: t("Empty: with inflation.", "Vacío: con la inflación."),
    }),
    ...common.assumptions(site),
  ];
}

function vestingQuestions(site: Site): Question[] {
  const { t } = site;
  const readYears = (typed: string): number => {
    const years = readCount(typed, site);
    if (Number.isInteger(years) && years <= LONGEST_VESTING) return years;
    throw new Unreadable(
      t(`Write whole years, up to ${LONGEST_VESTING}.`, `Escribí años enteros, hasta ${LONGEST_VESTING}.`),
    );
  };
  const readShare = (typed: string): number => {
    const share = readPercentage(typed, site);
    if (share >= 0 && share <= 100) return share;
    throw new Unreadable(t("Write a percentage from 0 to 100.", "Escribí un porcentaje de 0 a 100."));
  };
  const kinds = {
    now: t("All of it, from the first day", "Todo, desde el primer día"),
    cliff: t("Nothing at first, then all of it", "Nada al principio, y después todo"),
    gradual: t("An equal part more each year", "Una parte igual más cada año"),
    steps: t("By steps that I set", "Por tramos que defino yo"),
  };
  const columns = [
    column("year", t("From year", "Desde el año"), readYears, site.age),
    column("share", t("Keeps, in %", "Conserva, en %"), readShare, (share) => site.percent(share / 100)),
  ].map((each) => ({ ...each, keypad: "decimal" as const }));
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
        send: ({ year, share }) => ({ fromYear: year, share: `${share}%` }),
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
