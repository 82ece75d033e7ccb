import { isBlank } from "../../input/field.ts";
import { completedMonths } from "../../values/calendar.ts";
import { numeral, type Text, text } from "../../values/text.ts";
import type { BadRow, RowList } from "../calculation.ts";
import { AS_THEY_STAND, type Book, type Experience, type PolicyFigures } from "./figures.ts";

const NEEDED = {
  sex: text(
    "No column gives each annuitant's sex, on which the reserve depends. Add one, with F or M in each row.",
    "Ninguna columna trae el sexo de cada rentista, del que depende la reserva. Agregá una, con F o M en cada fila.",
  ),
  birthDate: text(
    "No column gives each annuitant's date of birth. Add one.",
    "Ninguna columna trae la fecha de nacimiento de cada rentista. Agregá una.",
  ),
  startDate: text(
    "No column gives the day on which each annuity started. Add one.",
    "Ninguna columna trae la fecha de inicio de cada renta. Agregá una.",
  ),
  income: text(
    "No column gives each annuity's payment of today. Add one.",
    "Ninguna columna trae el importe actual de cada renta. Agregá una.",
  ),
};
// A file of the living alone would seem to rule out every table.
const NO_DEATHS = text(
  "Comparing deaths needs the annuitants who have died, and no column has a date of death. Add them, or leave out the comparison.",
  "Para comparar los fallecimientos hacen falta los rentistas fallecidos, y ninguna columna trae una fecha de fallecimiento. Agregalos, o quitá la comparación.",
);

// These are often blank or stale in the row of someone long dead.
const UNUSED_ONCE_ENDED = ["sex", "birthDate", "income"];

/** A bad row counts for nothing if it has not started, or if it ended at a death before the days that are watched. */
function excused({ readable, atFault }: BadRow, input: Record<string, unknown>): PolicyFigures | undefined {
  const { id, startDate, deathDate, guaranteeYears = "0", ...rest } = readable as Partial<Record<string, string>>;
  const { valuationDate, experienceFrom } = input as { valuationDate: string; experienceFrom?: string };
  if (!startDate || !atFault.every((field) => UNUSED_ONCE_ENDED.includes(field))) return undefined;
  if (startDate > valuationDate) return { id: String(id), status: "not_started", reserve: null };
  const hasEnded =
    deathDate !== undefined &&
    deathDate < (experienceFrom ?? valuationDate) &&
    completedMonths(startDate, valuationDate) >= 12 * Number(guaranteeYears) &&
    !Object.entries(rest).some(([field, value]) => field.startsWith("survivor") && !isBlank(value));
  return hasEnded ? { id: String(id), status: "ended", reserve: "0.00" } : undefined;
}

const VERDICTS: Record<Experience["verdict"], Text> = {
  fewer_deaths: text("so few that they rule this table out", "tan pocos que descartan esta tabla"),
  more_deaths: text("so many that they rule this table out", "tantos que descartan esta tabla"),
  consistent: text("which does not rule this table out", "lo que no descarta esta tabla"),
  too_few: text("too few to tell", "muy pocos para sacar conclusiones"),
};

function deathsInWords(experience: Experience | null): Text {
  if (!experience) return text("", "");
  const expected = numeral(Number(experience.expected.toFixed(1)));
  const { en, es } = VERDICTS[experience.verdict];
  return text(
    ` Deaths: ${experience.actual} against ${expected.en} expected, ${en}.`,
    ` Fallecimientos: ${experience.actual} contra ${expected.es} esperados, ${es}.`,
  );
}

/** The rows of a book are its policies. */
export const bookRows: RowList = {
  field: "policies",
  items: text("policies", "pólizas"),
  standIn: { id: "0", sex: "unisex", birthDate: "2400-12-31", startDate: "2400-12-31", income: 0 },
  neededColumns: ({ experienceFrom }) => (isBlank(experienceFrom) ? NEEDED : { ...NEEDED, deathDate: NO_DEATHS }),
  excused,
  unreadable: (id): PolicyFigures => ({ id, status: "unreadable", reserve: null }),
  totals({ policies, totals: { inPayment, reserve }, sensitivities, experience }: Book, currency) {
    const { interestDown, interestUp, longerLives } = sensitivities;
    const deaths = deathsInWords(experience);
    const line = text(
      `${inPayment} of ${policies.length} policies are in payment. In ${currency}, the reserve is ${reserve}. It would be ${interestDown} at one point less of interest, ${interestUp} at one more, and ${longerLives} with 10% lower death rates.${deaths.en}`,
      `Hay ${inPayment} de ${policies.length} pólizas en curso de pago. En ${currency}, la reserva es ${reserve}. Sería ${interestDown} con un punto menos de interés, ${interestUp} con uno más y ${longerLives} con una mortalidad 10 % menor.${deaths.es}`,
    );
    return { line, isEmpty: inPayment === 0 };
  },
  aboutLeavers: text(
    "After a death, a survivor or a guarantee may still be paid. So keep those rows, each with its date of death.",
    "Después de un fallecimiento puede seguir cobrando un sucesor, o correr una garantía. Dejá esas filas, cada una con su fecha de fallecimiento.",
  ),
  needsEveryRow: {
    figure: "experience",
    why: text(
      "Deaths are not compared until the rows that failed are corrected or taken out.",
      "Los fallecimientos no se comparan hasta que corrijas o quites las filas que fallaron.",
    ),
  },
  note: AS_THEY_STAND,
  sheets: [
    { name: text("Totals", "Totales"), figures: ["totals", "sensitivities", "note"] },
    { name: text("Cash flows", "Flujos"), list: "cashFlows" },
    { name: text("Experience", "Experiencia"), figures: ["experience"] },
  ],
};
