import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { Person } from "./People.tsx";
import type { LeftOut, Someone } from "./protocol.ts";
import type { Reason } from "./reasons.ts";

interface Props {
  site: Site;
  title: string;
  leftOut: readonly LeftOut[];
  reasonOf(reason: string): Reason;
  onDrop?(someone: Someone): void;
}

/** Counts the rows that are left out by their reason. Which they are folds away under each count. */
export function LeftOutRows({ site, title, leftOut, reasonOf, onDrop }: Props): JSX.Element | null {
  const { t, lang, plain } = site;
  if (leftOut.length === 0) return null;
  return (
    <section class="block left-out">
      <h3>{title}</h3>
      {leftOut.map(({ reason, count: many, hasFailed, people: listed }) => {
        const { why, advice } = reasonOf(reason);
        const isSameForAll = !hasFailed && listed.every(({ detail }) => detail === listed[0].detail);
        const more = plain(many - listed.length);
        return (
          <details key={reason}>
            <summary>{`${plain(many)} ${why[lang]}`}</summary>
            {(advice || isSameForAll) && <p class="hint">{advice?.[lang] ?? listed[0].detail}</p>}
            <ul class="file-people">
              {listed.map(({ detail, ...someone }) => (
                <Person
                  key={someone.key}
                  {...{ site, someone }}
                  detail={isSameForAll ? undefined : detail}
                  action={hasFailed && onDrop ? t("Take out", "Quitar") : undefined}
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
