import type { Site } from "../../../lib/site.ts";
import type { Experience, Summary } from "../protocol.ts";

type Verdict = Experience["verdict"];

export function rulesOut(verdict: Verdict): boolean {
  return verdict === "fewer_deaths" || verdict === "more_deaths";
}

export function verdictInWords(verdict: Verdict, { t }: Site): string {
  return {
    fewer_deaths: t(
      "Ruled out: fewer died than it expects, so its reserve is too low.",
      "Descartada: murieron menos de los que espera, así que su reserva queda corta.",
    ),
    more_deaths: t(
      "Ruled out: more died than it expects, so its reserve is too high.",
      "Descartada: murieron más de los que espera, así que su reserva es excesiva.",
    ),
    consistent: t("Not ruled out.", "No se descarta."),
    too_few: t("Too few deaths to tell.", "Muy pocos casos para saberlo."),
  }[verdict];
}

/** The finding, for a heading. `verdicts` starts with that of the plan's table. */
export function findingOf(verdicts: readonly Verdict[], { t }: Site): string {
  const { length } = verdicts;
  const out = verdicts.filter(rulesOut).length;
  if (out === 0)
    return verdicts.includes("consistent")
      ? t("The book's deaths rule out no table", "Los fallecimientos no descartan ninguna tabla")
      : t("There are too few deaths to judge any table", "Hay muy pocos fallecimientos para juzgar una tabla");
  if (length === 1)
    return t("The book's deaths rule out the plan's table", "Los fallecimientos descartan la tabla del plan");
  const count = t(
    `The book's deaths rule out ${out} of ${length} tables`,
    `Los fallecimientos descartan ${out} de las ${length} tablas`,
  );
  return rulesOut(verdicts[0])
    ? `${count}, ${t("including the plan's", "incluida la del plan")}`
    : `${count}, ${t("but not the plan's", "pero no la del plan")}`;
}

export function figuresInWords({ expected, ratio, low, high }: Experience, site: Site): string {
  const { t } = site;
  const expects = `${t("Expected", "Esperados")}: ${site.number(expected, expected < 1 ? 2 : 1)}.`;
  if (ratio === null) return expects;
  const [share, from, to] = [ratio, low, high].map((each) => site.percent(Number(each), 1));
  return `${expects} ${t(`Actual over expected: ${share} (${from} to ${to}).`, `Reales sobre esperados: ${share} (de ${from} a ${to}).`)}`;
}

/** Says why no deaths are compared, and what to do about it. */
export function withoutComparison({ lacksDeaths, input }: Summary, { t }: Site): string {
  if (lacksDeaths)
    return t(
      "To judge the tables, the file needs a column of death dates. Without one it holds only the living, who would seem to rule out every table. Add those who have died, with their dates.",
      "Para juzgar las tablas, el archivo necesita una columna con las fechas de fallecimiento. Sin ella solo trae a quienes viven, y parecería descartarlas todas. Agregá a los fallecidos, cada uno con su fecha.",
    );
  if (input.experienceFrom)
    return t(
      "The rows that failed could change every verdict. Correct them or take them out, and the deaths will be compared.",
      "Las filas que fallaron podrían cambiar todas las conclusiones. Corregilas o quitalas, y se comparan los fallecimientos.",
    );
  return t(
    "To see which tables the book's deaths rule out, fill in “Compare deaths since”.",
    "Para ver qué tablas descarta tu cartera, completá «Comparar fallecimientos desde».",
  );
}
