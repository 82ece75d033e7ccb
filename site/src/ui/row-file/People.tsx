import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { useAnswer } from "../../lib/use-answer.ts";
import { Field } from "../form/Field.tsx";
import { askReader, type RowFile, type Someone } from "./protocol.ts";
import type { Vocabulary } from "./vocabulary.ts";

interface Props {
  site: Site;
  vocabulary: Vocabulary;
  source: RowFile;
  onDropped(dropped: readonly Someone[]): void;
}

/** Lets her find anyone in the file and take that row out, or put it back. */
export function People({ site, vocabulary: { id, search }, source, onDropped }: Props): JSX.Element {
  const { t, lang, plan } = site;
  const { dropped } = source;
  const name = `${id}-search`;
  const [isOpen, setOpen] = useState(false);
  const [words, setWords] = useState("");
  const { answer } = useAnswer(isOpen ? JSON.stringify([source, words]) : null, lang, (call) =>
    askReader(call, "search", { source, words, fields: { plan: plan.id } }),
  );
  // The last list stays while the next is found, so that no row moves under her finger.
  const found = useRef(answer);
  found.current = answer ?? found.current;
  const { people = [], count = 0 } = found.current ?? {};
  const isDropped = ({ key }: Someone): boolean => dropped.some((other) => other.key === key);
  return (
    <>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>{search.title}</summary>
        <Field
          site={site}
          question={{ name, label: search.label, control: "text", optional: true }}
          typed={{ [name]: words }}
          onChange={(typed) => setWords(typed[name] ?? "")}
        />
        <ul class="file-people">
          {people.map((someone) => (
            <Person
              key={someone.key}
              {...{ site, someone }}
              action={t("Take out", "Quitar")}
              onAct={() => isDropped(someone) || onDropped([...dropped, someone])}
            />
          ))}
        </ul>
        {found.current && count !== people.length && (
          <p class="hint">
            {t(`And ${site.plain(count - people.length)} more.`, `Y ${site.plain(count - people.length)} más.`)}
          </p>
        )}
        {found.current && count === 0 && <p class="hint">{search.none}</p>}
      </details>
      {dropped.length > 0 && (
        <ul class="file-people dropped" aria-label={t("Rows that you took out", "Filas que quitaste")}>
          {dropped.map((someone) => (
            <Person
              key={someone.key}
              {...{ site, someone }}
              action={t("Put back", "Volver a incluir")}
              onAct={() => onDropped(dropped.filter((other) => other !== someone))}
            />
          ))}
        </ul>
      )}
    </>
  );
}

interface PersonProps {
  site: Site;
  someone: Someone;
  detail?: string;
  action?: string;
  onAct?(): void;
}

export function Person({ site: { t }, someone: { row, name }, detail, action, onAct }: PersonProps): JSX.Element {
  const who = [`${t("Row", "Fila")} ${row}`, name].filter(Boolean).join(" · ");
  return (
    <li>
      <span>
        <strong>{who}</strong> {detail}
      </span>
      {action && (
        // The second tap of a double tap would land on the next row's button.
        <button type="button" aria-label={`${action}: ${who}`} onClick={({ detail: taps }) => taps > 1 || onAct?.()}>
          {action}
        </button>
      )}
    </li>
  );
}
