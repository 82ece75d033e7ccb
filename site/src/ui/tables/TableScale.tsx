import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { type AmountKind, inOrder, type Placed } from "./placed.ts";

interface Offered {
  readonly name: string;
  readonly income: string;
}
type Row = (Placed | Offered) & Pick<Placed, AmountKind>;

interface Props {
  site: Site;
  /** The heading of each amount that is drawn. The first puts the rows in order. */
  headings: Partial<Record<AmountKind, string>>;
  rows: readonly Placed[];
  /** Written offers, which take their places among the tables for annuities. */
  offers?: readonly Offered[];
  /** The rows of a picture beside this one, so that the two share a scale. */
  beside?: readonly Placed[];
  /** The rows are those of an earlier case, and only hold their places. */
  isWaiting?: boolean;
}

/** Draws every table on one scale from zero, with those that were not made for annuities apart. */
export function TableScale({ site, headings, rows, offers = [], beside = [], isWaiting }: Props): JSX.Element {
  const { t, lang, data } = site;
  const kinds = Object.keys(headings) as AmountKind[];
  const [ownId] = site.plan.tables.compared;
  const own = rows.find(({ table }) => table === ownId);
  const all: Row[] = [...rows, ...offers, ...beside];
  const along = (row: Row | undefined, kind: AmountKind): string => {
    const most = Math.max(...all.map((each) => Number(each[kind] ?? 0)));
    return `${(isWaiting || !most ? 0 : (100 * Number(row?.[kind] ?? 0)) / most).toFixed(1)}%`;
  };
  const bar = (row: Row, kind: AmountKind): JSX.Element => {
    const amount = row[kind];
    const write = "table" in row ? site.estimate : site.wholeMoney;
    return (
      <p class="bar">
        <svg aria-hidden="true">
          <rect width={along(row, kind)} height="100%" rx="3" />
          {amount && own?.[kind] && <line x1={along(own, kind)} x2={along(own, kind)} y2="100%" />}
        </svg>
        {kinds.length > 1 && <span class="unseen">{headings[kind]}: </span>}
        <b>{isWaiting ? "…" : amount ? write(amount) : t("not covered", "no cubre")}</b>
      </p>
    );
  };
  const about = ({ table, expectedAge }: Placed): JSX.Element => {
    const who = data.tables.find(({ id }) => id === table)?.plainName?.[lang];
    const age = expectedAge && (isWaiting ? "…" : Math.round(expectedAge));
    const purpose = !site.isForAnnuities(table) && site.purposeOf(table);
    const remarks = [who && site.tableName(table), purpose, table === ownId && t("This plan's", "La de este plan")];
    return (
      <p class="about">
        <span class="who">{who ?? site.tableName(table)}</span> <small>{remarks.filter(Boolean).join(". ")}</small>{" "}
        <span class="lives">{age && t(`to ${age}`, `hasta los ${age}`)}</span>
      </p>
    );
  };
  const list = (listed: readonly Row[], group: string): JSX.Element => (
    <ul class={group}>
      {inOrder(listed, kinds[0]).map((row) => (
        <li
          class={"table" in row ? (row === own ? "own" : undefined) : "offered"}
          data-table={"table" in row ? row.table : undefined}
        >
          {"table" in row ? about(row) : <p class="about">{row.name}</p>}
          {kinds.map((each) => bar(row, each))}
        </li>
      ))}
    </ul>
  );
  const apart = rows.filter(({ table }) => !site.isForAnnuities(table));
  const isUnstated = ({ table }: Placed): boolean => data.tables.find(({ id }) => id === table)?.purpose === "unstated";
  const apartHeading = apart.some(isUnstated)
    ? t("Other tables", "Otras tablas")
    : t("Not made for annuities", "No se hicieron para rentas");
  return (
    <div class="table-scale">
      <p class="scale-key">
        {t(
          "Each table assumes to what age you live. The line marks this plan's.",
          "Cada tabla supone hasta qué edad vivís. La raya marca la de este plan.",
        )}
      </p>
      <div class="scale-head">
        {kinds.map((kind) => (
          <p>{headings[kind]}</p>
        ))}
      </div>
      {list([...offers, ...rows.filter((row) => !apart.includes(row))], "for-annuities")}
      {apart.length > 0 && <p class="scale-apart">{apartHeading}</p>}
      {apart.length > 0 && list(apart, "for-other-uses")}
    </div>
  );
}
