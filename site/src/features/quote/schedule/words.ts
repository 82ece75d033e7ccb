import { fractionOf } from "#engine";
import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { withScheduleLists } from "./lists.ts";

interface Lists {
  pauses?: { fromAge: number; toAge?: number }[];
  topUps?: { age: number; amount: number }[];
}

/** Names each part of a saver's own schedule, in phrases that can follow "It also counts". */
export function scheduleInWords(answers: Input, { t, plain, percent, money }: Site): string[] {
  const { pauses = [], topUps = [] } = withScheduleLists(answers).input as Lists;
  const cash = fractionOf(answers.lumpSumShare);
  const parts = [
    answers.thirteenthPremium && t("half a saving more with each aguinaldo", "medio aporte más con cada aguinaldo"),
    ...pauses.map(({ fromAge, toAge }) =>
      toAge
        ? t(
            `a pause from ${plain(fromAge)} to ${plain(toAge)}`,
            `una pausa de los ${plain(fromAge)} a los ${plain(toAge)}`,
          )
        : t(`no saving from ${plain(fromAge)} on`, `ningún ahorro desde los ${plain(fromAge)}`),
    ),
    ...topUps.map(({ age, amount }) => `${money(amount)} extra ${t("at", "a los")} ${plain(age)}`),
    cash && t(`${percent(cash)} of the fund in cash`, `el ${percent(cash)} del fondo en efectivo`),
  ];
  return parts.filter((part) => typeof part === "string");
}
