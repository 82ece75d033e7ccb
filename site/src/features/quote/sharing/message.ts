import type { Message } from "../../../lib/contact.ts";
import { PATHS } from "../../../lib/paths.ts";
import type { Site } from "../../../lib/site.ts";
import { wholeAge } from "../../../lib/words.ts";
import { inOneLine } from "../../../ui/results/Answer.tsx";
import { figureOf, type QuoteAnswer } from "../batch.ts";
import { datedFragment, fragmentFor } from "../link.ts";
import { GOALS } from "../questions.ts";
import type { SaverCase } from "../saver-case.ts";
import { answerInWords, caseInWords } from "../words.ts";

/** The saver's own answers. It has the figure once they are complete and that has arrived. */
export type CaseSoFar = Pick<QuoteAnswer, "saver"> &
  Partial<QuoteAnswer> & {
    /** What the link's own tariff gave, in words. */
    readonly asQuoted?: string;
    /** The dated or signed link that she came by, while her case is still that link's. */
    readonly asOpened?: string;
  };

export function hasAnswers({ answers }: SaverCase): boolean {
  return ["age", "birthDate", "sex", ...GOALS].some((name) => name in answers);
}

/** The quote page's address for a case. With no answers it has no fragment, and so opens on the example. */
export function quotePath(saver: SaverCase, { lang }: Site, fragment: string = fragmentFor(saver)): string {
  return PATHS.quote[lang] + (hasAnswers(saver) ? fragment : "");
}

export function messageFor({ saver, main, asQuoted, asOpened }: CaseSoFar, origin: string, site: Site): Message {
  const { t, plan, lang } = site;
  const words = main && answerInWords(main, site);
  const said = words && `${t("The calculator says", "La calculadora dice")}: “${inOneLine(words)} ${words.details}”`;
  const warnings = words?.warnings.map((warning) => `${t("It warns", "Advierte")}: “${warning}”`) ?? [];
  return {
    subject: t(`Retirement quote, ${plan.name[lang]} plan`, `Cotización de retiro, plan ${plan.name[lang]}`),
    summary: [hasAnswers(saver) && caseInWords(saver, site), said, ...warnings, asQuoted].filter(Boolean).join("\n"),
    link: origin + quotePath(saver, site, main && (asOpened ?? datedFragment(saver, site, main.answer.tariff))),
    values: plainValues({ saver, main }, site),
  };
}

/** The case as a form takes it. The amount that the saver asked for is that of the view on show, to the cent. */
function plainValues({ saver: { values, age }, main }: CaseSoFar, { plan }: Site): Message["values"] {
  const figure = main && figureOf(main);
  const { sex, retirementAge, monthlyPremium, singlePremium, fund, income } = values;
  return {
    plan: plan.id,
    currency: plan.currency,
    age: Number.isNaN(age) ? undefined : wholeAge(age),
    ...{ sex, retirementAge, monthlyPremium, singlePremium, fund, income },
    ...(figure && { [figure.kind]: figure.amount }),
    tariff: main?.answer.tariff,
  };
}
