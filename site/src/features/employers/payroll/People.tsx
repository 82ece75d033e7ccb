import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";
import { useAnswer } from "../../../lib/use-answer.ts";
import { Field } from "../../../ui/form/Field.tsx";
import { askWorker, type Payroll, type Someone } from "../protocol.ts";

interface Props {
  site: Site;
  payroll: Payroll;
  onDropped(dropped: readonly Someone[]): void;
}

/** Lets her find anyone on the payroll and take that row out, or put it back. */
export function People({ site, payroll, onDropped }: Props): JSX.Element {
  const { t, lang, plan } = site;
  const { dropped } = payroll;
  const [isOpen, setOpen] = useState(false);
  const [words, setWords] = useState("");
  const { answer } = useAnswer(isOpen ? JSON.stringify([payroll, words]) : null, lang, (call) =>
    askWorker(call, "search", { payroll, words, fields: { plan: plan.id } }),
  );
  // The last list stays while the next is found, so that no row moves under her finger.
  const found = useRef(answer);
  found.current = answer ?? found.current;
  const { people = [], count = 0 } = found.current ?? {};
  const isDropped = ({ key }: Someone): boolean => dropped.some((other) => other.key === key);
  return (
    <>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>{t("Take someone out", "Quitar a alguien")}</summary>
        <Field
          site={site}
          question={{
            name: "payroll-search",
            label: t("Find by name or id", "Buscá por nombre o legajo"),
            control: "text",
            optional: true,
          }}
          typed={{ "payroll-search": words }}
          onChange={(typed) => setWords(typed["payroll-search"] ?? "")}
        />
        <ul class="payroll-people">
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
        {found.current && count === 0 && <p class="hint">{t("Nobody matches.", "No hay nadie con esos datos.")}</p>}
      </details>
      {dropped.length > 0 && (
        <ul class="payroll-people dropped" aria-label={t("Rows that you took out", "Filas que quitaste")}>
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
