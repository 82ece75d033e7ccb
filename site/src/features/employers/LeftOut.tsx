import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import type { FormTexts } from "../../ui/form/question.ts";
import { Person } from "./payroll/People.tsx";
import type { Someone, Summary } from "./protocol.ts";
import { reasonOf } from "./reasons.ts";
import { people } from "./words.ts";

interface Props {
  site: Site;
  summary: Summary;
  onDrop?(someone: Someone): void;
}

/** Counts those who were not quoted by their reason. Who they are folds away under each count. */
export function LeftOut({ site, summary: { leftOut, count, totals }, onDrop }: Props): JSX.Element | null {
  const { t, lang, plain } = site;
  if (leftOut.length === 0) return null;
  const total = people(count - totals.quoted, site);
  return (
    <section class="block left-out">
      <h3>{t(`Not quoted: ${total}`, `Sin cotizar: ${total}`)}</h3>
      {leftOut.map(({ reason, count: many, hasFailed, people: listed }) => {
        const { why, advice } = reasonOf(reason);
        const isSameForAll = !hasFailed && listed.every(({ detail }) => detail === listed[0].detail);
        const more = plain(many - listed.length);
        return (
          <details key={reason}>
            <summary>{`${plain(many)} ${why[lang]}`}</summary>
            {(advice || isSameForAll) && <p class="hint">{advice?.[lang] ?? listed[0].detail}</p>}
            <ul class="payroll-people">
              {listed.map(({ detail, ...someone }) => (
                <Person
                  key={someone.key}
                  {...{ site, someone }}
                  detail={isSameForAll ? undefined : detail}
                  action={hasFailed ? t("Take out", "Quitar") : undefined}
                  onAct={() => onDrop?.(someone)}
                />
              ))}
            </ul>
            {many > listed.length && <p class="hint">{t(`And ${more} more.`, `Y ${more} más.`)}</p>}
          </details>
        );
      })}
    </section>
  );
}

/** Offers to quote those whom only their retirement age rules out, and then says who they are. */
export function OtherAges({
  site,
  summary: { couldFit, moved },
  onChange,
}: Props & { onChange(changes: FormTexts): void }): JSX.Element | null {
  const { t } = site;
  if (couldFit + moved.count === 0) return null;
  const more = site.plain(moved.count - moved.people.length);
  const isFitted = moved.count > 0;
  const who = people(isFitted ? moved.count : couldFit, site);
  return (
    <section class="block left-out other-ages">
      {isFitted && (
        <details>
          <summary>{t(`Quoted at another retirement age: ${who}`, `Con otra edad de retiro: ${who}`)}</summary>
          <ul class="payroll-people">
            {moved.people.map(({ age, ...someone }) => (
              <Person key={someone.key} {...{ site, someone }} detail={t(`at ${age}`, `a los ${age}`)} />
            ))}
          </ul>
          {moved.count > moved.people.length && <p class="hint">{t(`And ${more} more.`, `Y ${more} más.`)}</p>}
        </details>
      )}
      <button
        type="button"
        onClick={({ detail: taps }) => taps < 2 && onChange({ fitRetirementAge: isFitted ? "" : "true" })}
      >
        {isFitted
          ? t("Leave them out again", "Volver a dejarlas afuera")
          : t(
              `Quote ${who} at the nearest retirement age that fits`,
              `Cotizar a ${who} con la edad de retiro más cercana posible`,
            )}
      </button>
    </section>
  );
}
