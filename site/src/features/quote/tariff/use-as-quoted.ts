import { daysAfter, isCalendarDate } from "#engine";
import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { useAnswer } from "../../../lib/use-answer.ts";
import { answerTo, type QuoteAnswer } from "../batch.ts";
import { linkAsOpened, TERMS } from "../link.ts";
import { requestFor, type SaverCase } from "../saver-case.ts";
import { answerInWords } from "../words.ts";
import { otherTerms } from "./own-terms.ts";

type Main = QuoteAnswer["main"];

/** Says what the link that opened the page was quoted, beside today's figure, and whether that quote still stands. */
export function useAsQuoted(saver: SaverCase, today: Main | undefined, site: Site): string {
  const link = linkAsOpened(saver, site);
  const tariff = link?.get("tariff");
  const written = link?.get("day") ?? "";
  const day = isCalendarDate(written) && written <= site.today() ? written : undefined;
  // What the link leaves out is its own tariff's default, and not today's. It may also hold the other view's answers.
  const priced = TERMS.filter((name) => name === "table" || name in saver.answers);
  const terms: Input = Object.fromEntries(priced.map((name) => [name, link?.get(name) || undefined]));
  const request = requestFor(saver, site);
  const input = { ...request.input, ...terms, tariff, date: day };
  const isToday = tariff === site.data.tariff && day === site.today();
  const { answer, failure } = useAnswer(tariff && !isToday ? JSON.stringify(input) : null, site.lang, async (call) =>
    answerTo(request, await call(request.route, input)),
  );
  const quoted = isToday ? today : answer;
  const { t } = site;
  if (!link || (tariff && !quoted && !failure)) return "";
  const when = day ? t(`on ${site.date(day)}`, `el ${site.date(day)}`) : t("earlier", "antes");
  if (tariff && quoted?.answer.currency === site.plan.currency) {
    const isOwn = otherTerms(terms, site).length === 0;
    const days = site.data.validDays[tariff]?.[site.plan.id];
    return `${comparison(quoted, today, when, site)} ${isOwn ? validity(day, days, quoted, today, site) : ""}`.trim();
  }
  if (failure && failure.code !== "invalid_input")
    return t(
      `This link was quoted ${when}. Its figure could not be fetched, and may differ from today's.`,
      `Este enlace se cotizó ${when}. No pudimos traer su cifra, que puede ser distinta de la de hoy.`,
    );
  if (site.plan.fixedTariff && otherTerms(terms, site).length > 0)
    return t(
      `This link asked for ${otherTerms(terms, site).join("; ")}. The figure above is on the plan's own terms.`,
      `Este enlace pedía ${otherTerms(terms, site).join("; ")}. La cifra de arriba usa las condiciones del plan.`,
    );
  return tariff || (day && day !== site.today())
    ? t(
        `This link was quoted ${when}, on a tariff that cannot be priced again. The figure above is today's, and may differ.`,
        `Este enlace se cotizó ${when}, con una tarifa que no podemos volver a calcular. La cifra de arriba es la de hoy, y puede ser distinta.`,
      )
    : "";
}

function comparison(quoted: Main, today: Main | undefined, when: string, site: Site): string {
  const { t } = site;
  const [before, now] = [quoted, today].map((main) => main && answerInWords(main, site).figure);
  const { tariff } = quoted.answer;
  const was = t(`Quoted ${when}, on tariff ${tariff}`, `Cotizado ${when}, con la tarifa ${tariff}`);
  if (!now) return `${was}: ${before}.`;
  return before === now
    ? t(`${was}. Today's figure is the same.`, `${was}. Hoy da la misma cifra.`)
    : t(`${was}: ${before}. Today it gives ${now}.`, `${was}: ${before}. Hoy da ${now}.`);
}

function validity(
  day: string | undefined,
  days: number | undefined,
  quoted: Main,
  today: Main | undefined,
  site: Site,
): string {
  const { t } = site;
  const { name } = site.plan.brand;
  if (day === undefined || days === undefined)
    return quoted.answer.tariff === (today?.answer.tariff ?? site.data.tariff)
      ? ""
      : t(
          `That tariff is no longer in force. Ask ${name} if it keeps it for you.`,
          `Esa tarifa ya no rige. Consultá a ${name} si te la mantiene.`,
        );
  const lastDay = daysAfter(day, days);
  const date = site.date(lastDay);
  return lastDay < site.today()
    ? t(`That quote expired on ${date}.`, `Esa cotización venció el ${date}.`)
    : t(
        `By its date, that quote is valid until ${date}.`,
        `Por su fecha, esa cotización sigue vigente hasta el ${date}.`,
      );
}
