import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Calculator } from "../../ui/calculator/Calculator.tsx";
import type { ToolPage, ViewProps } from "../../ui/calculator/tool.ts";
import { PayrollInput } from "./payroll/PayrollInput.tsx";
import type { Payroll, Someone } from "./protocol.ts";
import { groupTool } from "./tool.tsx";

function Employers({ site, given, example }: ViewProps): JSX.Element {
  const { t } = site;
  // The payroll is kept in memory alone, so that it is gone when the page is.
  const [payroll, setPayroll] = useState<Payroll>();
  const drop = (someone: Someone): void =>
    setPayroll(payroll && { ...payroll, dropped: [...payroll.dropped, someone] });
  const exampleWords = t(
    "This is an invented payroll of 12 people. Bring yours to see your own cost.",
    "Es una nómina inventada, de 12 personas. Traé la tuya para ver tu costo.",
  );
  return (
    <div class="employers">
      <Calculator
        {...{ site, given, example }}
        above={(under, change) => (
          <PayrollInput site={under} payroll={payroll} onChange={setPayroll} onPlan={(plan) => change({ plan })} />
        )}
        toolIn={(under) => groupTool(under, payroll, drop)}
        storageKey="employers"
        dependsOn={{ label: t("Your payroll", "Tu nómina"), value: payroll, exampleWords }}
      />
    </div>
  );
}

export default { View: Employers, tool: groupTool } satisfies Partial<ToolPage>;
