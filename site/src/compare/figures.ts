import { InputError } from "../../../worker/engine/index.ts";
import type { Series } from "../charts/chart-spec.ts";
import type { AnswerOf, Input, Route } from "../lib/api.ts";
import { engine } from "../lib/built-site.ts";
import type { ComparedSex } from "../lib/paths.ts";
import type { Site } from "../lib/site.ts";

/** Premiums are for this monthly income, and incomes for this fund. */
export const REFERENCE_INCOME = 1000;
export const REFERENCE_FUND = 1_000_000;
export const TABLE_IDS: readonly string[] = [...engine.tables.keys()];

type ResultOf<R extends Route> = AnswerOf<R> extends { results: (infer Result)[] } ? Result : never;

/** One table's result from the very code that the API runs; null where the table does not cover the person. */
export function resultUnder<R extends Route>(table: string, route: R, input: Input): ResultOf<R> | null {
  try {
    return (engine.calculations[route].prepare({ ...input, table }).run() as { results: unknown[] })
      .results[0] as ResultOf<R>;
  } catch (error) {
    const isUncovered =
      error instanceof InputError &&
      error.faults.every(({ field }) => /^(survivor|retirement)?(age|sex)$/i.test(field));
    if (isUncovered) return null;
    throw error;
  }
}

export function seriesForEveryTable(site: Site, points: (table: string) => Series["points"]): Series[] {
  return TABLE_IDS.map((table) => ({ name: site.tableName(table), tone: site.tone(table), points: points(table) }));
}

export function incomePerMillion(table: string, input: Input): string | undefined {
  return resultUnder(table, "annuityAmount", { ...input, fund: REFERENCE_FUND })?.income;
}

/** The points at which `y` has a value. */
export function pointsAt(xs: readonly number[], y: (x: number) => string | undefined): Series["points"] {
  return xs.flatMap((x) => {
    const value = y(x);
    return value === undefined ? [] : [[x, value] as const];
  });
}

export interface AnnuityForm {
  readonly title: string;
  readonly explanation: string;
  /** Its fields, for someone of that age. */
  fields(age: number): Input;
}

const FORM_YEARS = 10;
const SURVIVOR_SHARE = 0.7;
const AGE_GAP = 2;

export function annuityForms({ t, percent, plan }: Site, sex: ComparedSex): AnnuityForm[] {
  const guaranteeYears = Math.min(FORM_YEARS, plan.maxGuaranteeYears);
  const partner =
    sex === "male"
      ? {
          sex: "female",
          gap: -AGE_GAP,
          words: t(`a woman ${AGE_GAP} years younger`, `una mujer ${AGE_GAP} años menor`),
        }
      : { sex: "male", gap: AGE_GAP, words: t(`a man ${AGE_GAP} years older`, `un hombre ${AGE_GAP} años mayor`) };
  const share = percent(SURVIVOR_SHARE);
  return [
    {
      title: t("For life", "De por vida"),
      explanation: t("Paid as long as you live.", "Cobrás mientras vivas."),
      fields: () => ({}),
    },
    {
      title: t("For you and your partner", "Para vos y tu pareja"),
      explanation: t(
        `After you die, ${share} goes on to your partner, here ${partner.words}.`,
        `Si fallecés, tu pareja sigue cobrando el ${share}. Acá es ${partner.words}.`,
      ),
      fields: (age) => ({ survivorSex: partner.sex, survivorAge: age + partner.gap, survivorShare: SURVIVOR_SHARE }),
    },
    {
      title: t(`With ${guaranteeYears} years guaranteed`, `Con ${guaranteeYears} años garantizados`),
      explanation: t(
        "Paid for life; if you die within those years, your heirs get the rest of them.",
        "Cobrás de por vida; si fallecés en esos años, tus herederos cobran los que falten.",
      ),
      fields: () => ({ guaranteeYears }),
    },
    {
      title: t(`For ${FORM_YEARS} years`, `Por ${FORM_YEARS} años`),
      explanation: t(
        "Paid while you live, and it stops after those years even if you live on.",
        "Cobrás mientras vivas, y se termina al cumplirse el plazo aunque sigas con vida.",
      ),
      fields: () => ({ termYears: FORM_YEARS }),
    },
  ];
}
