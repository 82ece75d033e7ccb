import { type AgeRange, afterFundCharge, entryAges, OLDEST_AGE, retirementAges, type Scale, stepsAhead } from "#engine";
import type { Input } from "./api.ts";
import type { Site } from "./site.ts";

/** Writes a scale as "8% until the policy is 5 years old, and 5% after that". `what` follows its first step. */
export function scaleInWords(scale: Scale, { t, percent, age }: Site, what = ""): string {
  const steps = scale.map(({ charge }, step) => {
    const share = percent(charge) + (step === 0 ? what : "");
    if (scale.length === 1) return share;
    if (step === scale.length - 1)
      return charge === 0
        ? t("and nothing after that", "y después nada")
        : t(`and ${share} after that`, `y después el ${share}`);
    const until = age(scale[step + 1].fromYear);
    return step === 0
      ? t(`${share} until the policy is ${until} old`, `${share} hasta que la póliza cumpla ${until}`)
      : t(`${share} until it is ${until} old`, `el ${share} hasta que cumpla ${until}`);
  });
  return steps.join(", ");
}

export function policyMonthsIn({ policyYears = 0 }: Input): number {
  return Math.round(12 * Number(policyYears));
}

/** Lists all that a saver is charged until retirement. It starts with a percentage, and has no full stop. */
export function costsInWords(site: Site, paysMonthly = true, policyMonths = 0): string {
  const { t, plan } = site;
  const { monthlyFee, fundCharge } = plan.charges;
  const shares = stepsAhead(plan.chargedShares, policyMonths).slice(0, paysMonthly ? undefined : 1);
  const fee = site[Number.isInteger(monthlyFee) ? "wholeMoney" : "money"](monthlyFee);
  const share = site.percent(fundCharge);
  const more = [
    paysMonthly &&
      monthlyFee > 0 &&
      t(`${fee} a month, which rises with prices`, `${fee} por mes, que suben con los precios`),
    fundCharge > 0 &&
      t(`${share} of the fund each year until you retire`, `el ${share} del fondo cada año hasta que te retires`),
  ].filter(Boolean);
  const onPremiums = scaleInWords(shares, site, t(" of each payment", " de cada aporte"));
  return more.length > 0 ? `${onPremiums}. ${t("Also", "Además")}, ${more.join(t(", and ", ", y "))}` : onPremiums;
}

export function taxesInWords({ t, plan }: Site): string {
  return plan.charges.levy > 0
    ? t(
        "The duty on each payment is counted, and no other tax.",
        "Cuenta las tasas y sellados de cada aporte, y ningún otro impuesto.",
      )
    : t("Taxes are left out.", "No incluye impuestos.");
}

/** The guaranteed rate, and what a fund charge leaves of it: "2.96% a year while you save (4% less …)". */
export function guaranteeInWords({ t, plan, percent }: Site, isSaving = true): string {
  const { fundCharge } = plan.charges;
  const [rate, charge, net] = [plan.interest, fundCharge, afterFundCharge(plan.interest, fundCharge)].map((each) =>
    percent(each),
  );
  return fundCharge > 0 && isSaving
    ? t(
        `${net} a year while you save (${rate}, less the ${charge} charge on the fund)`,
        `${net} anual mientras ahorrás (${rate}, menos el cargo del ${charge} sobre el fondo)`,
      )
    : t(`${rate} a year`, `${rate} anual`);
}

/** Says whom the plan takes. It is empty for a plan without limits. */
export function limitsInWords({ t, plan }: Site): string {
  const agesInWords = ({ min, max }: AgeRange): string => {
    if (max >= OLDEST_AGE - years) return t(`from ${min}`, `desde los ${min} años`);
    return min === 0
      ? t(`up to ${max}`, `hasta los ${max} años`)
      : t(`from ${min} to ${max}`, `entre los ${min} y los ${max} años`);
  };
  const { entryAge, retirementAge, yearsToRetirement: years = 0 } = plan.limits;
  const entry = agesInWords(entryAges(plan));
  const start = agesInWords(retirementAges(plan));
  const sentences = [
    entryAge && t(`You can start saving ${entry}.`, `Podés empezar a ahorrar ${entry}.`),
    years && t(`Least years of saving: ${years}.`, `Mínimo de años de ahorro: ${years}.`),
    retirementAge && t(`The income can start ${start}.`, `Podés empezar a cobrar ${start}.`),
  ];
  return sentences.filter(Boolean).join(" ");
}
