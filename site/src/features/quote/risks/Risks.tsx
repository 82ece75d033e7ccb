import type { JSX } from "preact";
import { fractionOf, stepsAhead } from "#engine";
import { costsInWords, policyMonthsIn, scaleInWords } from "../../../lib/plan-words.ts";
import { followsPrices, unitInWords, wholeAge } from "../../../lib/words.ts";
import type { Card, CardProps } from "../card.ts";
import type { IllustrationAnswer } from "../illustration/answer.ts";

type Props = CardProps<IllustrationAnswer>;

function Risk({ title, words }: { title: string; words: string }): JSX.Element {
  return (
    <section class="finding">
      <h3>{title}</h3>
      <p class="hint">{words}</p>
    </section>
  );
}

function Guarantee({ site, main: { answer } }: Props): JSX.Element {
  const { t, plan, percent } = site;
  const [{ monthsToRetirement, netGuaranteedRate }] = answer.results;
  const gross = percent(fractionOf(answer.input.interest));
  const rate = monthsToRetirement > 0 ? percent(netGuaranteedRate) : gross;
  const fundCharge = percent(plan.charges.fundCharge);
  const lowered = t(
    `It is ${gross}, less the ${fundCharge} charge on the fund, which ends when you retire. `,
    `Es el ${gross}, menos el cargo del ${fundCharge} sobre el fondo, que termina cuando te retirás. `,
  );
  const underInflation = followsPrices(site)
    ? `${unitInWords(site)} ${t("The rate comes on top of that.", "La tasa se suma a ese ajuste.")}`
    : t("With more inflation, your income buys less.", "Con más inflación, tu renta compra menos.");
  return (
    <Risk
      title={t(`Only ${rate} a year is guaranteed`, `Solo está garantizado el ${rate} anual`)}
      words={(rate === gross ? "" : lowered) + underInflation}
    />
  );
}

function Costs({ site, main }: Props): JSX.Element {
  const { t, plan, percent } = site;
  const [{ monthsToRetirement, monthlyPremium, singlePremium, costShare }] = main.answer.results;
  const policyMonths = policyMonthsIn(main.answer.input);
  const entry = percent(stepsAhead(plan.chargedShares, policyMonths)[0].charge);
  const costs =
    monthsToRetirement > 0
      ? costsInWords(site, Number(monthlyPremium) > 0, policyMonths)
      : t(`${entry} of each payment`, `${entry} de cada aporte`);
  const isPayingIn = Number(monthlyPremium) + Number(singlePremium) > 0;
  if (!costShare && !isPayingIn)
    return (
      <Risk
        title={t(
          `Money from outside the plan loses ${entry} to charges`,
          `Si traés la plata de afuera, te descuentan el ${entry}`,
        )}
        words={t(
          "This figure assumes that your fund is already in the plan.",
          "Esta cifra supone que tu fondo ya está en el plan.",
        )}
      />
    );
  const share = percent(costShare ?? 0, 1);
  const hasSavings = Number(main.answer.input.savings) > 0;
  const onSavings = t(
    " What you have already saved pays no entry charge.",
    " Lo ya ahorrado no paga gastos de entrada.",
  );
  return (
    <Risk
      title={t(`Charges take ${share} of your fund`, `Los gastos se llevan el ${share} de tu fondo`)}
      words={
        t(`They are already counted: ${costs}.`, `Ya están descontados: el ${costs}.`) + (hasSavings ? onSavings : "")
      }
    />
  );
}

function Leaving({ site, main }: Props): JSX.Element {
  const { t, plan, estimate } = site;
  const [{ monthsToRetirement, saving }] = main.answer.results;
  if (monthsToRetirement === 0)
    return (
      <Risk
        title={t("You give up the fund for the income", "Entregás el fondo a cambio de la renta")}
        words={t("Do not count on taking it out later.", "No cuentes con poder sacarlo después.")}
      />
    );
  // The first row is today, before any monthly payment.
  const { age, paidIn, surrenderValue } = saving[1];
  const back = estimate(surrenderValue.projected);
  const paid = estimate(paidIn);
  const ahead = stepsAhead(plan.surrenderScale, policyMonthsIn(main.answer.input));
  const scale = scaleInWords(ahead, site);
  const kept = ahead.some(({ charge }) => charge > 0)
    ? t(`They keep back ${scale}.`, `Te retienen el ${scale}.`)
    : t("Nothing is kept back for cancelling.", "No te retienen nada por cancelar.");
  return (
    <Risk
      title={t(
        `If you cancel at ${wholeAge(age)}, you get ${back} back`,
        `Si cancelás a los ${wholeAge(age)}, recuperás ${back}`,
      )}
      words={`${t(`You would have paid in ${paid}.`, `Habrías aportado ${paid}.`)} ${kept}`}
    />
  );
}

export const guaranteeCard: Card<IllustrationAnswer> = { name: "guarantee", view: "today", View: Guarantee };
export const costsCard: Card<IllustrationAnswer> = { name: "costs", view: "today", View: Costs };
export const leavingCard: Card<IllustrationAnswer> = { name: "leaving", view: "today", View: Leaving };
