import type { Proposal } from "#engine";
import type { Site } from "../../lib/site.ts";
import { onMinimum, todaysMoney } from "../../lib/words.ts";

/** Says the figure that she asked for, and what the guarantee alone gives. */
export function proposedInWords({ input, result }: Pick<Proposal, "input" | "result">, site: Site): string {
  const { t, estimate } = site;
  const money = todaysMoney(site);
  const [income, floor] = [result.income.projected, result.income.guaranteed].map(estimate);
  const guarantee = t(`${onMinimum(site)} you would get ${floor}.`, `${onMinimum(site)} cobrarías ${floor}.`);
  if (input.income === undefined)
    return `${t(`An income of about ${income} a month, in ${money}.`, `Una renta de cerca de ${income} por mes, en ${money}.`)} ${guarantee}`;
  const wanted = site.wholeMoney(result.income.projected);
  const premium =
    Number(result.monthlyPremium) > 0
      ? `${estimate(result.monthlyPremium)} ${t("a month", "por mes")}`
      : `${estimate(result.singlePremium)} ${t("once", "una vez")}`;
  return `${t(`To get ${wanted} you would pay about ${premium}, in ${money}.`, `Para cobrar ${wanted} aportarías cerca de ${premium}, en ${money}.`)} ${guarantee}`;
}
