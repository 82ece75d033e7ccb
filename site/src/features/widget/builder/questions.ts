import type { Site } from "../../../lib/site.ts";
import { planQuestion, tablesQuestion } from "../../../ui/form/common-questions.ts";
import type { Question } from "../../../ui/form/question.ts";
import {
  ageQuestion,
  amountQuestion,
  checkQuestion,
  choiceQuestion,
  numberQuestion,
} from "../../../ui/form/question-kinds.ts";
import { FONT_SIZES, RADII } from "../options.ts";

/** One question for each attribute, named after it. */
export function builderQuestions(site: Site): Question[] {
  const { t } = site;
  const words = (name: string, label: string, hint: string): Question => ({
    name,
    label,
    hint,
    control: "text",
    optional: true,
  });
  const pixels = { optional: true, half: true, unit: "px", keypad: "numeric" } as const;
  const starting = { optional: true, folded: true };
  const sexes = {
    "": t("Let them choose", "Que elija"),
    female: t("Woman", "Mujer"),
    male: t("Man", "Hombre"),
    unisex: "Unisex",
  };
  return [
    choiceQuestion("lang", t("Language", "Idioma"), { es: "Español", en: "English" }, { initial: site.lang }),
    choiceQuestion(
      "theme",
      t("Theme", "Tema"),
      { light: t("Light", "Claro"), dark: t("Dark", "Oscuro"), auto: "Auto" },
      { initial: "light" },
    ),
    planQuestion(site),
    ...(site.data.plans.length > 1
      ? [
          checkQuestion("anyPlan", t("Visitors may change the plan", "El visitante puede cambiar de plan"), {
            formOnly: true,
          }),
        ]
      : []),
    words(
      "color",
      t("Brand colour", "Color de tu marca"),
      t(
        "Pick it, or type it: #c2185b. Text is adjusted to stay readable.",
        "Elegilo o escribilo: #c2185b. El texto se ajusta para que se lea bien.",
      ),
    ),
    numberQuestion(site, "font-size", t("Font size", "Tamaño de letra"), { ...pixels, initial: FONT_SIZES.usual }),
    numberQuestion(site, "radius", t("Corner radius", "Redondeo"), { ...pixels, initial: RADII.usual }),
    words(
      "cta-url",
      t("Button link", "Enlace del botón"),
      t(
        "A page, an e-mail address or wa.me/ and a number. The quote travels in the link.",
        "Una página, un e-mail o wa.me/ y un número. La cotización viaja en el enlace.",
      ),
    ),
    words(
      "cta-text",
      t("Button text", "Texto del botón"),
      t("Such as: Call me back.", "Por ejemplo: Quiero que me llamen."),
    ),
    words(
      "heading",
      t("Title", "Título"),
      t("Empty: ours. For no title, type none.", "Vacío: el nuestro. Para quitarlo, escribí none."),
    ),
    choiceQuestion(
      "chart",
      t("Chart", "Gráfico"),
      { none: t("None", "Ninguno"), income: t("Income", "Renta"), fund: t("Fund", "Fondo") },
      { initial: "none" },
    ),
    ageQuestion(site, "age", t("Starting age", "Edad inicial"), starting),
    ageQuestion(site, "retirement-age", t("Retirement age", "Edad de retiro"), starting),
    choiceQuestion("sex", t("Starting sex", "Sexo inicial"), sexes, { ...starting, control: "select" }),
    amountQuestion(site, "monthly-premium", t("Starting monthly saving", "Ahorro mensual inicial"), starting),
    amountQuestion(site, "income", t("Or starting income wanted", "O renta deseada inicial"), starting),
    amountQuestion(site, "fund", t("Or starting fund", "O fondo inicial"), starting),
    { ...tablesQuestion(site), name: "tables", optional: true },
  ];
}
