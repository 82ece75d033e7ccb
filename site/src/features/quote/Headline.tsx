import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { todaysMoney } from "../../lib/words.ts";
import { useHasScript } from "../../ui/form/use-form.ts";
import { Answer } from "../../ui/results/Answer.tsx";
import type { Notice } from "../../ui/results/notice.ts";
import type { QuoteAnswer } from "./batch.ts";
import type { PageState } from "./card.ts";
import { BackToOwnCase } from "./cases/set-aside.tsx";
import { changeView } from "./contract/view-history.ts";
import { contractMark } from "./contract/words.ts";
import { isOnPastYears } from "./history/trial.ts";
import { isOnOwnTerms } from "./proposal/insurers-case.ts";
import { anEstimate } from "./proposal/message.ts";
import { OpenedProposal } from "./proposal/OpenedProposal.tsx";
import { OwnAssumptions } from "./proposal/OwnAssumptions.tsx";
import { isContract } from "./questions.ts";
import type { SaverCase } from "./saver-case.ts";
import type { CaseSoFar } from "./sharing/message.ts";
import { whatIfsOn } from "./what-ifs/suggestions.ts";
import { WhatIfsOn } from "./what-ifs/WhatIfs.tsx";
import { foldedInWords, type QuoteWords } from "./words.ts";

interface Props {
  page: PageState;
  /** The case on show, with the example's answers in its gaps. */
  saver: SaverCase;
  main?: QuoteAnswer["main"];
  words?: QuoteWords;
  notice: Notice;
  /** The same case on the insurer's assumptions, if these are her own. */
  insurers?: CaseSoFar;
  /** The proposal that the link brought. */
  token?: string | null;
  /** What the link's own tariff gave. */
  asQuoted: string;
}

/** The figure, with all that must be known before it is believed. */
export function Headline({ page, saver, main, words, insurers, notice, token, asQuoted }: Props): JSX.Element {
  const { site, typed, isExample, onChange } = page;
  const { t } = site;
  const hasScript = useHasScript();
  const folded = words && foldedInWords(saver, site);
  const outsideTheBox = t("All outside this box is an estimate.", "Fuera de este recuadro, todo es una estimación.");
  return (
    <Answer
      {...{ site, notice, isExample }}
      words={words && { ...words, details: words.brief ?? words.details }}
      marks={main && marksOn(saver, main, site)}
      beside={[
        token && <OpenedProposal {...{ site, token }} />,
        isOnOwnTerms(saver, site) && <OwnAssumptions {...{ site, saver, insurers, onChange }} />,
        asQuoted && <p class="as-quoted">{asQuoted}</p>,
        <BackToOwnCase page={page} />,
        <WhatIfsOn {...{ site, onChange }} on={whatIfsOn(saver, site)} />,
        folded && <p class="counted">{folded}</p>,
        words && !asQuoted && <p class="an-estimate">{token ? outsideTheBox : anEstimate(site)}</p>,
      ]}
    >
      {isContract(typed) ? (
        <button type="button" onClick={() => changeView("today", onChange)}>
          {t(`See it in ${todaysMoney(site)}`, `Ver en ${todaysMoney(site)}`)}
        </button>
      ) : (
        <button type="button" disabled={!hasScript} onClick={openAssumptions}>
          {t("Change assumptions", "Cambiar supuestos")}
        </button>
      )}
    </Answer>
  );
}

/** The figure stays in sight while all else scrolls away, so it carries a badge whenever it is not simply her quote. */
function marksOn(saver: SaverCase, main: QuoteAnswer["main"], site: Site): string[] {
  const { t } = site;
  const { from, to } = site.plan.pastYears ?? {};
  const isOnTrial = isOnPastYears(saver.answers, site);
  const marks = [
    main.view === "contract" && contractMark(main, site),
    isOnTrial && t(`As in ${from}–${to}`, `Como en ${from}–${to}`),
    !isOnTrial && isOnOwnTerms(saver, site) && t("Your assumptions", "Tus supuestos"),
    !isOnTrial && whatIfsOn(saver, site).length > 0 && t("Trying", "Probando"),
  ];
  return marks.filter((mark) => mark !== false);
}

function openAssumptions(): void {
  const inflation = document.getElementById("inflation");
  inflation?.closest("details")?.setAttribute("open", "");
  inflation?.focus();
}
