import { isCalendarDate } from "#engine";
import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { useAnswer } from "../../../lib/use-answer.ts";
import { answerTo, type QuoteAnswer } from "../batch.ts";
import { TERMS } from "../link.ts";
import { linkAsOpened } from "../opened-link.ts";
import { requestFor, type SaverCase } from "../saver-case.ts";
import { answerInWords } from "../words.ts";
import { otherTerms } from "./own-terms.ts";

type Main = QuoteAnswer["main"];

/** Says what the tariff in an unsigned link gives, beside today's figure. Anyone can edit a link, so its day is not told. */
export function useAsQuoted(saver: SaverCase, today: Main | undefined, site: Site): string {
  const opened = linkAsOpened(saver, site);
  const link = opened?.has("proposal") ? undefined : opened;
  const tariff = link?.get("tariff");
  const written = link?.get("day") ?? "";
  const day = isCalendarDate(written) && written <= site.today() ? written : undefined;
  // A link may also hold terms that only the other view asks for, and this view's route would refuse them.
  const priced = TERMS.filter((name) => name === "table" || name in saver.answers);
  // A term that the link leaves out is not sent, so that the link's own tariff fills it in.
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
  const estimate = (en: string, es: string): string =>
    t(`This link is an estimate. ${en}`, `Este enlace es una estimación. ${es}`);
  if (tariff && quoted?.answer.currency === site.plan.currency) {
    const [before, now] = [quoted, today].map((main) => main && answerInWords(main, site).figure);
    const gives = estimate(
      `The tariff that it names, ${quoted.answer.tariff}, gives ${before}.`,
      `La tarifa que nombra, ${quoted.answer.tariff}, da ${before}.`,
    );
    if (!now) return gives;
    return `${gives} ${before === now ? t("Today's figure is the same.", "Hoy da la misma cifra.") : t(`Today it is ${now}.`, `Hoy da ${now}.`)}`;
  }
  if (failure && failure.code !== "invalid_input")
    return estimate(
      "Its tariff's figure could not be fetched, and may differ from today's.",
      "No pudimos traer la cifra de su tarifa, que puede ser distinta de la de hoy.",
    );
  if (site.plan.fixedTariff && otherTerms(terms, site).length > 0)
    return t(
      `This link asked for ${otherTerms(terms, site).join("; ")}. The figure above is on the plan's own terms.`,
      `Este enlace pedía ${otherTerms(terms, site).join("; ")}. La cifra de arriba usa las condiciones del plan.`,
    );
  return tariff || (day && day !== site.today())
    ? estimate(
        "Its tariff cannot be priced again. The figure above is today's, and may differ.",
        "Su tarifa no se puede volver a calcular. La cifra de arriba es la de hoy, y puede ser distinta.",
      )
    : "";
}
