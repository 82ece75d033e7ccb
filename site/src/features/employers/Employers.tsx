import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Calculator } from "../../ui/calculator/Calculator.tsx";
import type { ToolPage, ViewProps } from "../../ui/calculator/tool.ts";
import { PayrollInput } from "./payroll/PayrollInput.tsx";
import type { Payroll, Preview, Someone } from "./protocol.ts";
import { groupTool } from "./tool.tsx";

function Employers({ site, given, example }: ViewProps): JSX.Element {
  const { t } = site;
  // The payroll is kept in memory alone, so that it is gone when the page is.
  const [payroll, setPayroll] = useState<Payroll>();
  const [preview, setPreview] = useState<Preview>();
  const drop = (someone: Someone): void =>
    setPayroll(payroll && { ...payroll, dropped: [...payroll.dropped, someone] });
  const exampleWords = t(
    "This is an invented payroll of 12 people. Bring yours to see your own cost.",
    "Es una nómina inventada, de 12 personas. Traé la tuya para ver tu costo.",
  );
  const linkLabel = t("Copy the design's link, without the payroll", "Copiar el enlace del diseño, sin la nómina");
  return (
    <div class="employers">
      <Calculator
        {...{ site, given, example }}
        above={(under, change) => (
          <PayrollInput
            site={under}
            payroll={payroll}
            onChange={setPayroll}
            onPreview={setPreview}
            onPlan={(plan) => change({ plan })}
          />
        )}
        toolIn={(under) => groupTool(under, payroll && { payroll, preview, onDrop: drop })}
        storageKey="employers"
        dependsOn={{ label: t("Your payroll", "Tu nómina"), value: payroll, exampleWords, linkLabel }}
      />
    </div>
  );
}

export default { View: Employers, tool: groupTool } satisfies Partial<ToolPage>;
