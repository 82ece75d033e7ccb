import type { Site } from "../../../lib/site.ts";
import * as common from "../../../ui/form/common-questions.ts";
import type { Question } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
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
  const sex = common.sex(site, { ...starting, label: t("Starting sex", "Sexo inicial"), example: undefined });
  const anySex = { value: "", label: t("Let them choose", "Que elija") };
  return [
    ask.choice(
      "lang",
      t("Language", "Idioma"),
      { es: "Español", en: "English" },
      {
        initial: site.lang,
        control: site.data.languages.length > 1 ? "radios" : "hidden",
      },
    ),
    ask.choice(
      "theme",
      t("Theme", "Tema"),
      { light: t("Light", "Claro"), dark: t("Dark", "Oscuro"), auto: "Auto" },
      { initial: "light" },
    ),
    common.plan(site),
    ...(site.data.plans.length > 1
      ? [
          ask.check("anyPlan", t("Visitors may change the plan", "El visitante puede cambiar de plan"), {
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
    ask.number(site, "font-size", t("Font size", "Tamaño de letra"), { ...pixels, initial: FONT_SIZES.usual }),
    ask.number(site, "radius", t("Corner radius", "Redondeo"), { ...pixels, initial: RADII.usual }),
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
    ask.choice(
      "chart",
      t("Chart", "Gráfico"),
      { none: t("None", "Ninguno"), income: t("Income", "Renta"), fund: t("Fund", "Fondo") },
      { initial: "none" },
    ),
    ask.age(site, "age", t("Starting age", "Edad inicial"), starting),
    ask.age(site, "retirement-age", t("Retirement age", "Edad de retiro"), starting),
    { ...sex, control: "select", options: [anySex, ...(sex.options ?? [])], shown: () => !sex.sole },
    ask.amount(site, "monthly-premium", t("Starting monthly saving", "Ahorro mensual inicial"), starting),
    ask.amount(site, "income", t("Or starting income wanted", "O renta deseada inicial"), starting),
    ask.amount(site, "fund", t("Or starting fund", "O fondo inicial"), starting),
    { ...common.saversTables(site), name: "tables", optional: true },
  ];
}
