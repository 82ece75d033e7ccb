import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Calculator } from "../../ui/calculator/Calculator.tsx";
import type { ToolPage, ViewProps } from "../../ui/calculator/tool.ts";
import { FileInput } from "../../ui/row-file/FileInput.tsx";
import type { RowFile, Someone } from "../../ui/row-file/protocol.ts";
import type { PayrollPreview } from "./protocol.ts";
import { groupTool } from "./tool.tsx";
import { payrollVocabulary } from "./vocabulary.ts";

function Employers({ site, given, example }: ViewProps): JSX.Element {
  const { t } = site;
  // The payroll is kept in memory alone, so that it is gone when the page is.
  const [payroll, setPayroll] = useState<RowFile>();
  const [preview, setPreview] = useState<PayrollPreview>();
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
          <FileInput<PayrollPreview>
            site={under}
            vocabulary={payrollVocabulary(under)}
            source={payroll}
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
