import type { UnknownColumn } from "#rows";
import type { Site } from "../../lib/site.ts";
import { fewestYearsIn, showsRates, type Vocabulary } from "../../ui/row-file/vocabulary.ts";
import { policies } from "./words.ts";

function fieldLabels({ t }: Site): Record<string, string> {
  return {
    id: t("Policy", "Póliza"),
    sex: t("Sex", "Sexo"),
    birthDate: t("Date of birth", "Fecha de nacimiento"),
    startDate: t("Start date", "Fecha de inicio"),
    income: t("Income", "Renta"),
    currency: t("Currency", "Moneda"),
    deathDate: t("Date of death", "Fecha de fallecimiento"),
    frequency: t("Payments a year", "Pagos por año"),
    timing: t("In arrears or in advance", "Vencida o adelantada"),
    guaranteeYears: t("Guaranteed years", "Años garantizados"),
    termYears: t("Term, in years", "Plazo, en años"),
    escalation: t("Set yearly rise", "Suba fija anual"),
    refundLeft: t("Refund left", "Devolución pendiente"),
    survivorSex: t("Survivor's sex", "Sexo del sucesor"),
    survivorBirthDate: t("Survivor's birth", "Nacimiento del sucesor"),
    survivorShare: t("Survivor's share", "Porcentaje del sucesor"),
    survivorDeathDate: t("Survivor's death", "Fallecimiento del sucesor"),
  };
}

function likelyFields({ column, contents }: UnknownColumn): string[] {
  if (contents === "dates") return ["birthDate", "startDate", "deathDate", "survivorBirthDate", "survivorDeathDate"];
  if (contents === "currencies") return ["currency"];
  if (contents === "periods") return ["frequency", "timing"];
  if (contents !== "numbers") return [];
  if (showsRates(column)) return ["survivorShare", "escalation"];
  return Number.isNaN(fewestYearsIn(column)) ? ["income", "refundLeft"] : ["guaranteeYears", "termYears", "frequency"];
}

/** A book of annuities, in an actuary's words. */
export function bookVocabulary(site: Site): Vocabulary {
  const { t } = site;
  return {
    id: "book",
    noun: t("book", "cartera"),
    contents: t(
      "A workbook or CSV with a row for each policy: sex, date of birth, start date, today's income and any date of death.",
      "Una planilla o un CSV con una fila por póliza: sexo, nacimiento, fecha de inicio, renta actual y, si la hay, fecha de fallecimiento.",
    ),
    rows: (count) => policies(count, site),
    labels: fieldLabels(site),
    whichColumn: {
      sex: t("Which column has the annuitant's sex?", "¿Qué columna tiene el sexo del rentista?"),
      birthDate: t("Which column has the annuitant's date of birth?", "¿Qué columna tiene el nacimiento del rentista?"),
      startDate: t("Which column has the annuity's start date?", "¿Qué columna tiene la fecha de inicio de la renta?"),
      income: t("Which column has today's income?", "¿Qué columna tiene la renta actual?"),
    },
    oneRate: t("Value everybody on unisex rates", "Valuar a todos con tasas unisex"),
    amount: {
      field: "income",
      perPayment: t("Income, each payment", "Renta, cada pago"),
      perYear: t("Income, a year", "Renta anual"),
      howStated: t("How are the incomes stated?", "¿Cómo están expresadas las rentas?"),
      ifInThousands: t(
        "If they are in thousands, correct them in your book.",
        "Si están en miles, corregilas en tu cartera.",
      ),
      areRight: t("By the payment, and they are right", "Por pago, y están bien"),
      isOdd: (median, because) =>
        t(
          `A median payment of ${median} is very ${because}.`,
          `Un pago mediano de ${median} es muy ${because === "low" ? "bajo" : "alto"}.`,
        ),
      howMuch: (cell) => t(`How much is ${cell}?`, `¿Cuánto es ${cell}?`),
    },
    figure: {
      the: t("the reserve", "la reserva"),
      before: t("Before the reserve", "Antes de la reserva"),
      isUnchanged: t("It changes no reserve", "No cambia la reserva"),
    },
    gone: {
      marks: t("seems to mark deaths or ended policies.", "parece marcar fallecimientos o pólizas terminadas."),
      advice: t(
        "Count those that have a date of death, since a survivor or a guarantee may still be paid. A row without one is valued as alive.",
        "Contalas si tienen fecha de fallecimiento: puede seguir cobrando un sucesor, o correr una garantía. Una fila sin esa fecha se valúa como de alguien que vive.",
      ),
      leaveOut: t("Leave them out", "Dejarlas afuera"),
      keep: t("Count them all", "Contarlas todas"),
    },
    search: {
      title: t("Take a policy out", "Quitar una póliza"),
      label: t("Find by policy or name", "Buscá por póliza o nombre"),
      none: t("No policy matches.", "No hay pólizas con esos datos."),
    },
    likelyFields,
  };
}
