import { type Failure, Outdated } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { type Question, stillNeeded } from "../form/question.ts";
import { failureInWords } from "./Retry.tsx";

/** A way forward that takes one tap: a link, or something to do on this page. */
export type Action = { readonly label: string } & ({ readonly href: string } | { run(): void });

/** What a page says in the figure's place, while there is no figure. */
export interface Notice {
  readonly title: string;
  readonly words?: string;
  readonly actions: readonly Action[];
}

interface Trouble {
  readonly missing: readonly Pick<Question, "label" | "within">[];
  readonly errors: Record<string, string>;
  readonly failure?: Failure;
  retry(): void;
}

export function noticeFor({ missing, errors, failure, retry }: Trouble, actions: Action[], site: Site): Notice {
  const { t } = site;
  if (failure && failure.code !== "invalid_input") {
    const label =
      failure instanceof Outdated ? t("See today's figure", "Ver la cifra de hoy") : t("Try again", "Reintentar");
    return { title: failureInWords(failure, site), actions: [{ label, run: retry }, ...actions] };
  }
  const words = [...new Set(Object.values(errors))].join(" ");
  if (words) return { title: t("Check the marked answers", "Revisá los datos marcados"), words, actions };
  return { title: missing.length > 0 ? stillNeeded(missing, site) : t("Working it out…", "Calculando…"), actions: [] };
}
