import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { vestingInWords } from "./design/vesting.ts";
import { partsOf } from "./design/words.ts";
import { STAGES_FROM, stageInWords } from "./stages.ts";
import type { Costed } from "./tool.tsx";
import { shareOfSalary } from "./words.ts";

type Row = readonly [label: string, cellOf: (costed: Costed) => string];

interface Props {
  site: Site;
  designs: readonly [Costed, Costed];
  hasOwnRates: boolean;
}

/** Sets two designs side by side, and marks the terms in which they differ. */
export function Comparison({ site, designs, hasOwnRates }: Props): JSX.Element {
  const { t, money } = site;
  const anyMoney = (amount: string): string => (Number(amount) > 0 ? money(amount) : "");
  const costs: Row[] = [
    [t("The employer, a month", "La empresa, por mes"), ({ totals }) => money(totals.employerMonthly)],
    [t("The employer, a year", "La empresa, por año"), ({ totals }) => money(totals.employerYearly)],
    [t("Once, for past service", "Una vez, por años ya trabajados"), ({ totals }) => anyMoney(totals.pastService)],
    [t("The employees, a month", "Los empleados, por mes"), ({ totals }) => anyMoney(totals.employeeMonthly)],
    [t("People quoted", "Personas cotizadas"), ({ totals }) => site.plain(totals.quoted)],
  ];
  const incomes = STAGES_FROM.map((from): Row => {
    const cellOf = ({ byStage }: Costed): string => {
      const stage = byStage.find(({ fromAge }) => fromAge === from);
      if (!stage) return "";
      const floor = shareOfSalary(stage.guaranteed, site);
      return `${shareOfSalary(stage.projected, site)} (${t(`${floor} guaranteed`, `${floor} garantizado`)})`;
    };
    return [stageInWords(from, site), cellOf];
  });
  const part =
    (name: keyof ReturnType<typeof partsOf>) =>
    (costed: Costed): string =>
      partsOf(costed.design, site)[name];
  const ownRate = hasOwnRates ? t(", where a row has no rate", ", si la fila no trae el suyo") : "";
  const terms: Row[] = [
    [t("The employer pays", "La empresa aporta") + ownRate, part("employer")],
    [t("And adds", "Y suma"), part("match")],
    [t("The employee pays", "El empleado aporta"), part("employee")],
    [t("Both pay", "Los dos aportan"), part("base")],
    [t("Once, the employer pays", "Una vez, la empresa paga"), part("past")],
    [
      t("Of the employer's money, a leaver keeps", "De lo de la empresa, quien se va conserva"),
      ({ design }) => vestingInWords(design.vesting, site),
    ],
  ];
  const group = (heading: string, rows: readonly Row[], marksDifferences = false): JSX.Element => (
    <tbody>
      <tr class="group-heading">
        <th scope="rowgroup" colSpan={3}>
          {heading}
        </th>
      </tr>
      {rows.map(([label, cellOf]) => {
        const [first, second] = designs.map(cellOf);
        const isMarked = marksDifferences && first !== second;
        return (
          (first || second) && (
            <tr class={isMarked ? "differs" : undefined}>
              <th scope="row">
                {label}
                {isMarked && <span class="badge">{t("differs", "cambia")}</span>}
              </th>
              <td>{first || "—"}</td>
              <td>{second || "—"}</td>
            </tr>
          )
        );
      })}
    </tbody>
  );
  return (
    <section class="block designs">
      <h3>{t("The two designs", "Los dos diseños")}</h3>
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">{t("Design A", "Diseño A")}</th>
            <th scope="col">{t("Design B", "Diseño B")}</th>
          </tr>
        </thead>
        {group(t("What it costs", "Cuánto cuesta"), costs)}
        {group(
          t(
            "The income, on average, as a share of the last salary",
            "La renta, en promedio, como parte del último sueldo",
          ),
          incomes,
        )}
        {group(t("Its terms", "Cómo es"), terms, true)}
      </table>
    </section>
  );
}
