import type { JSX } from "preact";
import { chanceInWords, wholeAge } from "../../../lib/words.ts";
import { Facts } from "../../../ui/results/Facts.tsx";
import type { Card, CardProps } from "../card.ts";
import type { IllustrationAnswer } from "./answer.ts";
import { returnInWords } from "./words.ts";

/** The annuity against the same money in a bank deposit, and where each wins. */
function DepositVerdict({ site, main }: CardProps<IllustrationAnswer>): JSX.Element {
  const { t } = site;
  const { input, results } = main.answer;
  const [{ deposit, payout }] = results;
  const { runsOutAge, outliveProbability } = deposit;
  const age = wholeAge(runsOutAge ?? 0);
  const start = wholeAge(payout[0].age);
  const fund = site.estimate(deposit.fund);
  const earning = returnInWords(input.depositReturn, site);
  const chance = chanceInWords(outliveProbability, site);
  const partner = input.survivorSex
    ? t(
        " That leaves out your partner, whom the annuity would go on paying.",
        " Eso no cuenta a tu pareja, que con la renta seguiría cobrando.",
      )
    : "";
  const free = t(
    "You can take the money out when you like, and what is left goes to your heirs.",
    "Podés sacar la plata cuando quieras, y lo que queda va a tus herederos.",
  );
  const [title, annuityWins, depositWins] =
    runsOutAge === null
      ? [
          t("On these assumptions a bank deposit wins", "Con estos supuestos gana el plazo fijo"),
          t(
            "If the deposit earns less than assumed. It has no guaranteed rate for all those years.",
            "Si el plazo fijo rinde menos de lo supuesto. No tiene una tasa garantizada por todos esos años.",
          ),
          `${t("It covers every payment and does not run out.", "Cubre todos los pagos y no se agota.")} ${free}`,
        ]
      : [
          t(`A bank deposit would last you until ${age}`, `Un plazo fijo te duraría hasta los ${age}`),
          t(
            `If you live longer: it goes on paying. From ${start}, ${chance} do, on the plan's table.${partner}`,
            `Si vivís más: sigue pagando. Desde los ${start} les pasa a ${chance}, según la tabla del plan.${partner}`,
          ),
          `${t("If you live less, or need the money.", "Si vivís menos, o si necesitás el dinero.")} ${free}`,
        ];
  return (
    <section class="finding deposit">
      <h3>{title}</h3>
      <p class="hint">
        {t(
          `With the same money and no charges, in a deposit that ${earning}, you would retire with ${fund}. You then draw what the annuity would pay.`,
          `Con la misma plata y sin gastos, en un plazo fijo que ${earning}, te retirarías con ${fund}. De ahí sacás lo mismo que pagaría la renta.`,
        )}
      </p>
      <Facts
        facts={[
          [t("The annuity wins", "Gana la renta"), annuityWins],
          [t("The deposit wins", "Gana el plazo fijo"), depositWins],
        ]}
      />
    </section>
  );
}

export const depositCard: Card<IllustrationAnswer> = {
  name: "deposit",
  view: "today",
  isShown: (site) => site.shows("deposit"),
  View: DepositVerdict,
};
