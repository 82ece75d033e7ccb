import type { JSX } from "preact";
import { fractionOf } from "#engine";
import { costsInWords, scaleInWords, taxesInWords } from "../../../lib/plan-words.ts";
import type { Site } from "../../../lib/site.ts";
import { onMinimum, todaysMoney } from "../../../lib/words.ts";
import { DataTable } from "../../../ui/results/DataTable.tsx";
import { type Fact, Facts } from "../../../ui/results/Facts.tsx";
import { PrintedHeading } from "../../../ui/results/PrintedHeading.tsx";
import { YEARS_SHOWN } from "../Findings.tsx";
import type { Statement } from "../protocol.ts";
import type { Costed } from "../tool.tsx";
import { exampleInWords, shareOfSalary } from "../words.ts";

/** What every page of one printing shares. */
export interface Common {
  readonly site: Site;
  readonly costed: Costed;
  readonly isExample: boolean;
}

type Props = Common & { readonly person: Statement };

/** One employee's page. It speaks to her, and tells nothing of anyone else or of the employer's total. */
export function StatementPage(props: Props): JSX.Element {
  const { site, person, costed, isExample } = props;
  const { t, lang, plan, data } = site;
  const { name, legal } = plan.brand;
  const standing = t("This is an estimate, not a proposal.", "Es una estimación, no una propuesta.");
  return (
    <article class="statement">
      <header>
        {data.logo ? <img alt={name} {...data.logo} /> : <strong>{name}</strong>}
        <h1>{t("Your retirement plan", "Tu plan de retiro")}</h1>
        <p>{person.name}</p>
      </header>
      <Income {...props} />
      <PaidIn {...props} />
      <Leaving {...props} />
      <footer>
        <PrintedHeading
          site={site}
          words={`${isExample ? exampleInWords(site) : ""}${standing} ${assumed(costed, site)}`}
          answer={costed}
        />
        {legal && <p>{legal[lang]}</p>}
      </footer>
    </article>
  );
}

function Income({ site, person, costed }: Props): JSX.Element {
  const { t, estimate } = site;
  const { projected = "", guaranteed = "", low = "", high = "" } = person.income ?? {};
  const age = site.plain(Number(person.retirementAge), 1);
  const share = shareOfSalary(Number(person.replacementRate), site);
  const fades = costed.warnings.some(({ code }) => code === "loses_purchasing_power");
  return (
    <section>
      <h2>{t(`From ${age} you would get about`, `Desde los ${age} cobrarías cerca de`)}</h2>
      <p>
        <strong class="figure">{estimate(projected)}</strong> {t("a month, for life, in", "por mes, de por vida, en")}{" "}
        {todaysMoney(site)}.
      </p>
      <p>
        <strong>{`${onMinimum(site)}: ${estimate(guaranteed)}.`}</strong>
      </p>
      <p>
        {t(
          `That is ${share} of your last salary, on top of any state pension. It could start between ${estimate(low)} and ${estimate(high)}, or lower.`,
          `Es el ${share} de tu último sueldo, y se suma a tu jubilación. Podría empezar entre ${estimate(low)} y ${estimate(high)}, o más abajo.`,
        )}{" "}
        {fades && t("After that, it rises less than prices.", "Después, sube menos que los precios.")}
      </p>
    </section>
  );
}

function PaidIn({ site, person, costed }: Props): JSX.Element {
  const { t } = site;
  const amounts: [string, unknown][] = [
    [t("The employer, each month", "La empresa, por mes"), person.employerPremium],
    [t("You, each month", "Vos, por mes"), person.employeePremium],
    [
      t("The employer, once, for your years of service", "La empresa, una vez, por tus años trabajados"),
      person.pastServicePremium,
    ],
    [t("What you had already saved", "Lo que ya tenías ahorrado"), person.savings],
  ];
  const facts = amounts.flatMap(([label, amount], row): Fact[] =>
    row < 2 || Number(amount) > 0 ? [[label, site.money(String(amount))]] : [],
  );
  return (
    <section>
      <h2>{t("What is paid in", "Qué se aporta")}</h2>
      <Facts facts={facts} />
      <p>
        {t("The monthly payments rise with your salary.", "Los aportes mensuales suben con tu sueldo.")}{" "}
        {costed.design.thirteenthPremium &&
          t("They are paid on the aguinaldo too.", "También se hacen sobre el aguinaldo.")}
      </p>
    </section>
  );
}

function Leaving({ site, person: { vested, vestedShare } }: Props): JSX.Element {
  const { t, plan, estimate } = site;
  const years = YEARS_SHOWN.filter((year) => year < vested.length);
  const scale = scaleInWords(plan.surrenderScale, site);
  const today = site.percent(Number(vestedShare), 1);
  return (
    <section>
      <h2>{t("If you leave the employer", "Si te vas de la empresa")}</h2>
      <p>
        {t(
          `Your own part stays yours. Of the employer's, today you would keep ${today}.`,
          `Tu parte es siempre tuya. De la de la empresa, hoy conservarías el ${today}.`,
        )}
      </p>
      {years.length > 0 && (
        <DataTable
          quiet
          caption={t("What you keep", "Lo que conservás")}
          head={[
            t("You leave in", "Te vas en"),
            t("Of the employer's", "De lo de la empresa"),
            t("You keep in all", "Conservás en total"),
            t("At the minimum", "Con el interés mínimo"),
          ]}
          rows={years.map((year) => {
            const { share, fund, guaranteedFund } = vested[year];
            return [site.age(year), site.percent(share, 1), estimate(fund), estimate(guaranteedFund)];
          })}
        />
      )}
      {plan.surrenderScale.some(({ charge }) => charge > 0) && (
        <p>
          {t(
            `If you take it out in cash, the insurer keeps back ${scale}.`,
            `Si lo retirás en efectivo, te retienen el ${scale}.`,
          )}
        </p>
      )}
    </section>
  );
}

function assumed({ input }: Costed, site: Site): string {
  const [inflation, real, growth] = [input.inflation, input.realReturn, input.premiumGrowth].map((rate) =>
    site.percent(fractionOf(rate)),
  );
  const costs = costsInWords(site);
  return `${site.t(
    `It assumes that you stay until you retire and that, each year, prices rise by ${inflation}, your salary by ${growth}, and the fund earns ${real} above prices. These charges are counted: ${costs}.`,
    `Supone que seguís hasta retirarte y que, por año, los precios suben ${inflation}, tu sueldo ${growth} y el fondo rinde ${real} sobre los precios. Ya descuenta los gastos: el ${costs}.`,
  )} ${taxesInWords(site)}`;
}
