import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import type { FormTexts } from "../../ui/form/question.ts";
import { LeftOutRows } from "../../ui/row-file/LeftOutRows.tsx";
import { Person } from "../../ui/row-file/People.tsx";
import type { Someone } from "../../ui/row-file/protocol.ts";
import type { Summary } from "./protocol.ts";
import { reasonOf } from "./reasons.ts";
import { people } from "./words.ts";

interface Props {
  site: Site;
  summary: Summary;
  onDrop?(someone: Someone): void;
}

export function LeftOut({ site, summary: { leftOut, count, totals }, onDrop }: Props): JSX.Element {
  const total = people(count - totals.quoted, site);
  const title = site.t(`Not quoted: ${total}`, `Sin cotizar: ${total}`);
  return <LeftOutRows {...{ site, title, leftOut, reasonOf, onDrop }} />;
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
          <ul class="file-people">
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
