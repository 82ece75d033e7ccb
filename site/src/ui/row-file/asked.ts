import type { DoubtfulAmounts, Question, ShownColumn, UnknownColumn } from "#rows";
import type { Site } from "../../lib/site.ts";
import { AMOUNTS_TOPIC, columnAs, IGNORE, perPayment, setting, topicOfColumn } from "./corrections.ts";
import { type Correction, ONE_RATE, type Preview } from "./protocol.ts";
import type { Reply, Vocabulary } from "./vocabulary.ts";

/** A question about a file, in the words of the page that asks it. */
export interface Asked {
  readonly words: string;
  /** Her own cells, or what else she can do. */
  readonly hint?: string;
  readonly answers: readonly Reply[];
}

export function topicOf(question: Question): string {
  if (question.about === "unknown") return topicOfColumn(question.column);
  return question.about === "lacking" || question.about === "rivals" ? `field ${question.field}` : question.about;
}

function titleOf({ heading, letter }: ShownColumn, { t }: Site): string {
  return heading ? `«${heading}»` : t(`Column ${letter}`, `Columna ${letter}`);
}

function samplesOf({ samples }: ShownColumn): string {
  return samples.join(" · ");
}

export function asked(question: Question, preview: Preview, site: Site, vocabulary: Vocabulary): Asked {
  const { t } = site;
  switch (question.about) {
    case "unknown":
      return unknownColumn(question, preview, site, vocabulary);
    case "amountsPer":
      return doubtfulAmounts(question, preview, site, vocabulary);
    case "lacking":
      return lacking(question, site, vocabulary);
    case "rivals": {
      const label = vocabulary.labels[question.field];
      const words = t(
        `${label}: these columns differ. Which one counts?`,
        `${label}: estas columnas no coinciden. ¿Cuál vale?`,
      );
      return { words, answers: question.columns.map((column) => fieldFrom(column, question.field, question, site)) };
    }
    case "hiddenRows": {
      const count = site.plain(question.count);
      return {
        words: t(`Hidden or filtered rows: ${count}. Do they count?`, `Filas ocultas o filtradas: ${count}. ¿Cuentan?`),
        hint: `${t("Row", "Fila")} ${question.firstRow}: ${question.firstCells}`,
        answers: [
          [t("Leave them out", "Dejarlas afuera"), setting("hiddenRows", "skip")],
          [t("Count them", "Contarlas"), setting("hiddenRows", "keep")],
        ],
      };
    }
    default:
      return ofOneCell(question.about, question.cell, site, vocabulary);
  }
}

function fieldFrom(column: ShownColumn, field: string, question: Question, site: Site): Reply {
  const correction = { ...columnAs(column, field), topic: topicOf(question), choice: column.name };
  return [`${titleOf(column, site)}: ${column.samples[0] ?? ""}`, correction];
}

const LIKE_A_SEX = /^(?:[fmhvwx]|(?:fem|mas|muj|mul|hom|var|mal|wom|man)\p{L}*)\.?$/iu;
const LIKE_A_DATE = /\d[-/. ]\w+[-/. ](?:\d{4}|\d\d)\b(?![.,])/;

function lacking(question: Extract<Question, { about: "lacking" }>, site: Site, vocabulary: Vocabulary): Asked {
  const { t, lang } = site;
  const { field, why, columns } = question;
  const fitting = columns.filter(({ samples }) =>
    samples.some((cell) => (field === "sex" ? LIKE_A_SEX : /^\D{0,4}\d/).test(cell)),
  );
  const fieldOf = ({ samples }: ShownColumn): string =>
    field === "age" && LIKE_A_DATE.test(samples[0]) ? "birthDate" : field;
  const oneRate = { topic: topicOf(question), choice: ONE_RATE, options: [] };
  const answers: Reply[] = [
    ...fitting.map((column) => fieldFrom(column, fieldOf(column), question, site)),
    ...(field === "sex" && site.plan.sexes.includes("unisex") ? [[vocabulary.oneRate, oneRate] as const] : []),
  ];
  if (fitting.length === 0) return { words: why[lang], answers };
  const { noun, whichColumn } = vocabulary;
  return {
    words: whichColumn[field] ?? why[lang],
    hint: t(`If none does, add it to your ${noun}.`, `Si no es ninguna, agregala a tu ${noun}.`),
    answers,
  };
}

function unknownColumn(unknown: UnknownColumn, preview: Preview, site: Site, vocabulary: Vocabulary): Asked {
  const { t } = site;
  const { column, contents, gone, values } = unknown;
  const { name } = column;
  const filter = (choice: string, conditions: readonly string[]): Correction => ({
    topic: topicOfColumn(column),
    choice,
    column: name,
    options: conditions.map((condition) => ["where", condition]),
  });
  const others = values.filter((value) => !gone.includes(value));
  const only = others.map(
    (value) => [`${t("Only", "Solo")} «${value}»`, filter(`only ${value}`, [`${name}=${value}`])] as const,
  );
  const title = titleOf(column, site);
  if (contents === "leavers")
    return {
      words: `${title} ${vocabulary.gone.marks} ${t("Do they count?", "¿Cuentan?")}`,
      hint: [gone.slice(0, 3).join(" · "), vocabulary.gone.advice].filter(Boolean).join(". "),
      answers: [
        [
          vocabulary.gone.leaveOut,
          filter(
            "without",
            gone.map((value) => `${name}!=${value}`),
          ),
        ],
        [vocabulary.gone.keep, columnAs(column, IGNORE)],
        ...(others.length > 1 ? only : []),
      ],
    };
  const isGivenElsewhere = (field: string): boolean =>
    preview.columns.some(
      (other) => other.name !== name && (other.field === field || (field === "age" && other.field === "birthDate")),
    );
  // The main amount may well stand beside a column that only seemed to be it.
  const fields = vocabulary
    .likelyFields(unknown)
    .filter((field) => field === vocabulary.amount.field || !isGivenElsewhere(field));
  return {
    words: t(`What is ${title}?`, `¿Qué es ${title}?`),
    hint: samplesOf(column),
    answers: [
      [vocabulary.figure.isUnchanged, columnAs(column, IGNORE)],
      ...fields.map((field) => [vocabulary.labels[field], columnAs(column, field)] as const),
      ...(vocabulary.otherReplies?.(column, preview) ?? []),
      ...(contents === "currencies" ? [] : only),
    ],
  };
}

function doubtfulAmounts(
  { column, median, because }: DoubtfulAmounts,
  preview: Preview,
  site: Site,
  { noun, amount }: Vocabulary,
): Asked {
  const { t, lang, plan, data } = site;
  const odd =
    typeof because === "object"
      ? t(`Your ${noun} says “${because.says}”.`, `Tu ${noun} dice «${because.says}».`)
      : amount.isOdd(site.wholeMoney(median), because);
  const otherPlans = data.plans.filter(({ currency }) => currency !== plan.currency);
  return {
    words: `${odd} ${amount.howStated}`,
    hint: `${samplesOf(column)}. ${amount.ifInThousands}`,
    answers: [
      [t("By the year", "Por año"), { ...setting(AMOUNTS_TOPIC, "year"), plan: plan.id }],
      [amount.areRight, { ...perPayment(preview), plan: plan.id }],
      ...otherPlans.map(
        ({ id, name }) =>
          [t(`In another currency: plan ${name[lang]}`, `En otra moneda: plan ${name[lang]}`), id] as const,
      ),
    ],
  };
}

export function ofOneCell(
  about: "dateOrder" | "decimalMark" | "mMeans",
  cell: string,
  site: Site,
  { amount }: Vocabulary,
): Asked {
  const { t } = site;
  const choosing = (words: string, labels: Record<string, string>): Asked => ({
    words,
    answers: Object.entries(labels).map(([value, label]) => [label, setting(about, value)]),
  });
  if (about === "mMeans")
    return choosing(t("Under sex, what is M?", "En el sexo, ¿qué es M?"), {
      male: t("Male", "Masculino"),
      female: t("Mujer (woman)", "Mujer"),
    });
  if (about === "dateOrder")
    return choosing(t(`In ${cell}, what comes first?`, `En ${cell}, ¿qué va primero?`), {
      "day-first": t("The day", "El día"),
      "month-first": t("The month", "El mes"),
    });
  const large = site.money(cell.replace(/\D/, ""));
  const small = site.money(cell.replace(",", "."));
  const labels = cell.includes(".") ? { comma: large, point: small } : { point: large, comma: small };
  return choosing(amount.howMuch(cell), labels);
}
