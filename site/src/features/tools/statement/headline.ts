import { type AnswerOf, reconcile } from "#engine";
import type { Site } from "../../../lib/site.ts";
import type { Headline } from "../../../ui/calculator/tool.ts";

type Statement = AnswerOf<"policyStatement">;

function inMoneyOf(when: string, { t }: Site): string {
  return t(`In the money of that date: ${when}.`, `En dinero de esa fecha: ${when}.`);
}

export function valueHeadline({ input, result: { exit, months } }: Statement, site: Site): Headline {
  const { t, money } = site;
  if (exit) {
    const day = site.date(input.exitDate ?? "");
    const fund = money(exit.deathBenefit);
    const share = site.percent(exit.surrenderCharge);
    const kept =
      exit.surrenderCharge > 0
        ? t(`They keep back ${share} of your fund.`, `Te retienen el ${share} de tu fondo.`)
        : t("Nothing is kept back.", "No te retienen nada.");
    const whose =
      input.surrenderCharge === undefined && !input.specialExit
        ? t(
            " If your policy states another share, you can give it among the options.",
            " Si tu póliza dice otro porcentaje, podés ponerlo entre las opciones.",
          )
        : "";
    const start =
      months.length > 0
        ? ""
        : t(
            " With no months given, it starts from your fund at the beginning of that month, and adds only the minimum interest.",
            " Como no cargaste meses, parte de tu fondo al empezar ese mes y le suma solo el interés mínimo.",
          );
    const sentence = t(
      `That is what leaving on ${day} pays.${start} ${kept}${whose} On death or disability the whole fund is paid: ${fund}.`,
      `Es lo que cobrás si te vas el ${day}.${start} ${kept}${whose} Por fallecimiento o invalidez se paga el fondo entero: ${fund}.`,
    );
    return {
      label: t("Surrender value", "Valor de rescate"),
      figure: money(exit.surrenderValue),
      basis: inMoneyOf(day, site),
      sentence,
    };
  }
  const last = months[months.length - 1];
  const sentence = t(
    `At the end of ${site.date(last.month)}. Add a day to see what leaving would pay.`,
    `A fin de ${site.date(last.month)}. Agregá el día del rescate para ver cuánto cobrarías.`,
  );
  return {
    label: t("Your fund", "Tu fondo"),
    figure: money(last.fund),
    basis: inMoneyOf(site.date(last.month), site),
    sentence,
  };
}

/** Says whether the insurer's balance matches our fund, or the reserve when that seems to be what it shows. */
export function balanceCheck({ result: { months } }: Statement, stated: number, site: Site): Headline {
  const { t, money } = site;
  const { month, fund, reserve } = months[months.length - 1];
  const { comparedWith, difference: over, isWithinRounding } = reconcile(stated, months);
  const isReserve = comparedWith === "reserve";
  const ours = isReserve ? reserve : fund;
  const gap = money(Math.abs(over));
  const basis =
    t(
      `We get ${money(ours)} at the end of ${site.date(month)}.`,
      `Nos da ${money(ours)} a fin de ${site.date(month)}.`,
    ) +
    (isReserve
      ? t(
          ` That counts the recomposition fund, which is not paid if you leave: your own fund is ${money(fund)}.`,
          ` Eso incluye el fondo de recomposición, que no se cobra si te vas: tu fondo es de ${money(fund)}.`,
        )
      : "");
  if (over === 0)
    return { label: t("Your statement matches", "Tu resumen coincide"), figure: money(stated), sentence: basis };
  const figure = over > 0 ? t(`${gap} more`, `${gap} más`) : t(`${gap} less`, `${gap} menos`);
  if (isWithinRounding)
    return {
      label: t("Your statement nearly matches: it shows", "Tu resumen casi coincide: muestra"),
      figure,
      sentence: `${basis} ${t("Rounding the rates can explain that much.", "El redondeo de las tasas puede explicar esa diferencia.")}`,
    };
  return {
    label: t("Your statement does not match: it shows", "Tu resumen no coincide: muestra"),
    figure,
    sentence: `${basis} ${t(
      "Check that no payment is missing, and that the charges under “More options” are your policy's. If they are, ask the insurer for its working.",
      "Revisá que no falte ningún aporte y que los gastos de «Más opciones» sean los de tu póliza. Si lo son, pedile el detalle a la aseguradora.",
    )}`,
  };
}
