import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { ON_TODAYS_TARIFF } from "../../../lib/engine/deployment.ts";
import { caller } from "../../../lib/engine/source.ts";
import type { Site } from "../../../lib/site.ts";
import { useAnswer } from "../../../lib/use-answer.ts";
import { Field } from "../../../ui/form/Field.tsx";
import { useFold } from "../../../ui/results/use-fold.ts";
import { askWorker, type Quoting } from "../protocol.ts";
import type { Costed } from "../tool.tsx";
import { printStatements } from "./print.tsx";

const MOST_LISTED = 5;
/** A browser's print dialog takes minutes over more pages than this. */
const MOST_AT_ONCE = 500;

interface Props {
  site: Site;
  quoting: Quoting;
  costed: Costed;
}

/** Prints a page for each employee: for everyone, or for one who is found by her name. */
export function Statements({ site, quoting, costed }: Props): JSX.Element {
  const { t, lang, plain } = site;
  const { isOpen, attributes } = useFold();
  const [words, setWords] = useState("");
  const [state, setState] = useState<"busy" | "failed">();
  const { answer } = useAnswer(isOpen ? JSON.stringify([quoting, words]) : null, lang, (call) =>
    askWorker(call, "statements", { ...quoting, words, from: 0, to: MOST_LISTED }),
  );
  // The last list stays while the next is found, so that no row moves under her finger.
  const found = useRef(answer);
  found.current = answer ?? found.current;
  const { people = [], count = 0 } = found.current ?? {};
  const common = { site, costed, isExample: !quoting.source };
  const printFrom = async (from: number): Promise<void> => {
    if (state === "busy") return;
    setState("busy");
    try {
      const all = await askWorker(caller(lang), "statements", { ...quoting, words: "", from, to: from + MOST_AT_ONCE });
      await printStatements(all.people, common);
      setState(undefined);
    } catch {
      setState("failed");
    }
  };
  const { quoted } = costed.totals;
  const starts = Array.from({ length: Math.ceil(quoted / MOST_AT_ONCE) }, (_, batch) => batch * MOST_AT_ONCE);
  const labelFrom = (from: number): string => {
    const span = `${plain(from + 1)}–${plain(Math.min(quoted, from + MOST_AT_ONCE))}`;
    return starts.length > 1
      ? `${t("Print", "Imprimir")} ${span}`
      : t(`Print all (${quoted})`, `Imprimir todas (${quoted})`);
  };
  return (
    <details class="statements" {...attributes}>
      <summary>{t("A page for each employee", "Una hoja para cada empleado")}</summary>
      <div class="block">
        <div class="actions" aria-busy={state === "busy"}>
          {starts.map((from) => (
            <button type="button" {...ON_TODAYS_TARIFF} onClick={() => printFrom(from)}>
              {labelFrom(from)}
            </button>
          ))}
        </div>
        {state === "failed" && (
          <p class="error" role="alert">
            {t("The pages could not be made. Try again.", "No se pudieron armar las hojas. Probá de nuevo.")}
          </p>
        )}
        <Field
          site={site}
          question={{
            name: "statement-search",
            label: t("Or find one by name or id", "O buscá una por nombre o legajo"),
            control: "text",
            optional: true,
          }}
          typed={{ "statement-search": words }}
          onChange={(typed) => setWords(typed["statement-search"] ?? "")}
        />
        {people.length > 0 && (
          <ul class="file-people">
            {people.map((person) => (
              <li key={person.key}>
                <strong>{person.name}</strong>
                <button
                  type="button"
                  {...ON_TODAYS_TARIFF}
                  aria-label={`${t("Print", "Imprimir")}: ${person.name}`}
                  onClick={() => answer && printStatements([person], common)}
                >
                  {t("Print", "Imprimir")}
                </button>
              </li>
            ))}
          </ul>
        )}
        {count > people.length && (
          <p class="hint">{t(`And ${plain(count - people.length)} more.`, `Y ${plain(count - people.length)} más.`)}</p>
        )}
        {found.current && count === 0 && (
          <p class="hint">{t("Nobody who is quoted matches.", "Ninguna persona cotizada tiene esos datos.")}</p>
        )}
      </div>
    </details>
  );
}
