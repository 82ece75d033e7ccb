import type { JSX } from "preact";
import { Calculator } from "../form/Calculator.tsx";
import type { Typed } from "../form/question.ts";
import type { Tool } from "../form/tool.ts";
import type { Input } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { CopyButton } from "../results/CopyButton.tsx";
import { Working } from "../results/Working.tsx";
import { Caveats } from "./Caveats.tsx";
import { fragmentFor } from "./link.ts";
import { quoteTool } from "./quote-tool.tsx";
import { ageOf, type Quoted } from "./quoted.ts";
import { WhatIfs } from "./WhatIfs.tsx";

export function QuotePage({ site, given }: { site: Site; given?: Typed }): JSX.Element {
  const toolIn = (under: Site): Tool<Quoted> =>
    quoteTool(under, (quoted, values) => (
      <>
        <WhatIfs site={under} quoted={quoted} />
        <Caveats site={under} quoted={quoted} />
        <Working site={under} route={quoted.route} input={quoted.answer.input} />
        <Actions site={under} quoted={quoted} values={values} />
      </>
    ));
  return <Calculator site={site} toolIn={toolIn} given={given} onAnswer={rememberInAddress} />;
}

/** So that reloading, or switching language, keeps the quote. */
function rememberInAddress(quoted: Quoted, values: Input): void {
  const fragment = fragmentFor(quoted, values);
  history.replaceState(null, "", fragment);
  const otherLanguage = document.querySelector<HTMLAnchorElement>("a[rel=alternate]");
  if (otherLanguage) otherLanguage.hash = fragment;
}

function Actions({ site, quoted, values }: { site: Site; quoted: Quoted; values: Input }): JSX.Element {
  const { t, plan } = site;
  const link = location.origin + location.pathname + fragmentFor(quoted, values);
  const { input, version } = quoted.answer;
  const sexes = { male: t("man", "hombre"), female: t("woman", "mujer"), unisex: "unisex" };
  const partner = input.survivorSex
    ? `; ${t("partner", "pareja")}: ${sexes[input.survivorSex]}, ${site.age(Number(input.survivorAge))}`
    : "";
  const today = new Date().toLocaleDateString("sv");
  return (
    <>
      <div class="actions">
        <a class="button primary" href={plan.brand.contactUrl}>
          {t(`Talk to ${plan.brand.name}`, `Hablar con ${plan.brand.name}`)}
        </a>
        <button type="button" onClick={() => print()}>
          {t("Print", "Imprimir")}
        </button>
        <CopyButton site={site} label={t("Copy link", "Copiar enlace")} text={link} />
        <a href={link}>{t("Link to this result", "Enlace a este resultado")}</a>
      </div>
      <p class="print-only hint">
        {`${t("Quoted for", "Cotización para")}: ${sexes[input.sex]}, ${site.age(ageOf(quoted))}${partner}. ${site.date(today)}. `}
        {`${t("Version", "Versión")} ${version}. ${t("Contact", "Contacto")}: ${plan.brand.contactUrl.replace(/^(mailto|tel):/, "")}`}
      </p>
    </>
  );
}
