import type { JSX } from "preact";
import { type Input, unlessRefused } from "../lib/api.ts";
import { differenceInWords } from "../lib/formats.ts";
import type { Site } from "../lib/site.ts";
import { useAnswer } from "../lib/use-answer.ts";
import { Retry } from "../results/Retry.tsx";
import { ageOf, askedFigure, askQuote, type Quoted } from "./quoted.ts";

const GUARANTEE_YEARS = 10;
const TERM_YEARS = 20;
const YEARS_LATER = 3;

/** Each option switched on or, where it is already on, off. */
function variations(quoted: Quoted, { t, plan }: Site): [label: string, change: Input][] {
  const { input } = quoted.answer;
  const guarantee = Math.min(GUARANTEE_YEARS, plan.maxGuaranteeYears, Number(input.termYears ?? Infinity));
  const partner =
    input.sex === "male"
      ? { sex: "female", words: t("a woman", "una mujer") }
      : input.sex === "female"
        ? { sex: "male", words: t("a man", "un hombre") }
        : { sex: "unisex", words: t("someone", "alguien") };
  const all: ([string, Input] | false)[] = [
    input.guaranteeYears
      ? [t("With no guarantee", "Sin años garantizados"), { guaranteeYears: 0 }]
      : guarantee > 0 && [
          t(`With ${guarantee} years guaranteed`, `Con ${guarantee} años garantizados`),
          { guaranteeYears: guarantee },
        ],
    input.survivorSex
      ? [
          t("With nothing for your partner", "Sin renta para tu pareja"),
          { survivorSex: null, survivorAge: null, survivorShare: null },
        ]
      : [
          t(
            `With 70% going on to your partner (${partner.words} of your age)`,
            `Con el 70 % para tu pareja (${partner.words} de tu edad)`,
          ),
          { survivorSex: partner.sex, survivorAge: ageOf(quoted), survivorShare: 0.7 },
        ],
    input.termYears
      ? [t("Paid for life", "Cobrando de por vida"), { termYears: null }]
      : [
          t(`Paid for ${TERM_YEARS} years at most`, `Cobrando ${TERM_YEARS} años como máximo`),
          { termYears: TERM_YEARS },
        ],
    [t(`Retiring ${YEARS_LATER} years later`, `Retirándote ${YEARS_LATER} años más tarde`), retiringLater(quoted)],
  ];
  return all.filter((variation) => variation !== false);
}

function retiringLater(quoted: Quoted): Input {
  if (quoted.route === "quote") return { retirementAge: Number(quoted.answer.input.retirementAge) + YEARS_LATER };
  return { fund: undefined, savings: quoted.sent.fund, retirementAge: ageOf(quoted) + YEARS_LATER };
}

/** What a guarantee, a partner, a term or retiring later would each do to the headline figure. */
export function WhatIfs({ site, quoted }: { site: Site; quoted: Quoted }): JSX.Element {
  const { t } = site;
  const [first] = quoted.answer.results;
  const {
    answer: rows,
    failure,
    retry,
  } = useAnswer(JSON.stringify(quoted.sent), site.lang, (call) =>
    Promise.all(
      variations(quoted, site).map(async ([label, change]) => {
        const sent = Object.entries({ ...quoted.sent, table: first.table, ...change }).filter(
          ([, value]) => value !== undefined,
        );
        const varied = await unlessRefused(askQuote(call, Object.fromEntries(sent)));
        return { label, figure: varied && askedFigure(quoted.goal, varied.answer.results[0]) };
      }),
    ),
  );
  return (
    <div class="block">
      <h3>
        {quoted.goal === "income"
          ? t("What you would save each month…", "Cuánto ahorrarías por mes…")
          : t("What you would get each month…", "Cuánto cobrarías por mes…")}
      </h3>
      {failure && <Retry {...{ site, failure, retry }} />}
      <dl class="what-ifs">
        {rows?.map(({ label, figure }) => (
          <div>
            <dt>{label}</dt>
            <dd>
              <strong>{figure ? site.money(figure) : t("Not available", "No disponible")}</strong>
              {figure && (
                <span class="difference">{differenceInWords(figure, askedFigure(quoted.goal, first), site)}</span>
              )}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
