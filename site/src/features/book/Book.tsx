import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Calculator } from "../../ui/calculator/Calculator.tsx";
import type { ToolPage, ViewProps } from "../../ui/calculator/tool.ts";
import { FileInput } from "../../ui/row-file/FileInput.tsx";
import type { RowFile, Someone } from "../../ui/row-file/protocol.ts";
import { EXAMPLE } from "./example.ts";
import { bookTool } from "./tool.tsx";
import { bookVocabulary } from "./vocabulary.ts";
import { policies } from "./words.ts";

function Book({ site, given, example }: ViewProps): JSX.Element {
  const { t } = site;
  // The book is kept in memory alone, so that it is gone when the page is.
  const [source, setSource] = useState<RowFile>();
  const onDrop = (someone: Someone): void => setSource(source && { ...source, dropped: [...source.dropped, someone] });
  const size = policies(EXAMPLE.policies, site);
  const exampleWords = t(
    `This is an invented book of ${size}, and its deaths say nothing of any table. Bring yours to see your own.`,
    `Es una cartera inventada, de ${size}: sus fallecimientos no dicen nada de ninguna tabla. Traé la tuya para valuarla.`,
  );
  return (
    <div class="book-valuation">
      <Calculator
        {...{ site, given, example }}
        above={(under, change) => (
          <FileInput
            site={under}
            vocabulary={bookVocabulary(under)}
            source={source}
            onChange={setSource}
            onPlan={(plan) => change({ plan })}
          />
        )}
        toolIn={(under) => bookTool(under, source && { source, onDrop })}
        storageKey="book-valuation"
        dependsOn={{ label: t("Your book", "Tu cartera"), value: source, exampleWords }}
      />
    </div>
  );
}

export default { View: Book, tool: bookTool } satisfies Partial<ToolPage>;
