import { type Language, moneyInWords, type Plan, proposalInWords, type Text, text } from "../../engine/index.ts";
import type { IssuedProposal } from "../proposals/issue.ts";
import type { LeadFields } from "./fields.ts";

/** What the insurer's receiver gets. A part that does not apply is null, and never missing. */
export interface Lead {
  readonly id: string;
  readonly receivedAt: string;
  readonly name: string;
  readonly phone: string | null;
  readonly email: string | null;
  readonly message: string | null;
  readonly consentText: string;
  readonly source: Readonly<Record<string, string>>;
  readonly summary: string | null;
  readonly proposal: IssuedProposal | null;
  readonly group: { readonly people: number; readonly employerMonthly: string; readonly currency: string } | null;
}

export function leadOf(
  sent: LeadFields,
  proposal: IssuedProposal | null,
  { consent, plans, lang }: { consent: Text; plans: readonly Plan[]; lang: Language },
): Lead {
  const group = sent.group ? { ...sent.group, employerMonthly: sent.group.employerMonthly.toFixed(2) } : null;
  const summary = [proposal && proposalInWords(proposal, plans, lang), group && groupInWords(group, lang)];
  return {
    id: sent.id ?? crypto.randomUUID(),
    receivedAt: new Date().toISOString(),
    name: sent.name,
    phone: sent.phone ?? null,
    email: sent.email ?? null,
    message: sent.message ?? null,
    consentText: consent[lang],
    source: sent.source ?? {},
    summary: summary.filter(Boolean).join("\n") || null,
    proposal,
    group,
  };
}

function groupInWords({ people, employerMonthly, currency }: NonNullable<Lead["group"]>, lang: Language): string {
  const amount = moneyInWords(employerMonthly, currency, lang);
  return text(
    `An employer's estimate for ${people} ${people === 1 ? "person" : "people"}: the employer pays ${amount} a month.`,
    `Estimación de una empresa para ${people} ${people === 1 ? "persona" : "personas"}: la empresa aporta ${amount} por mes.`,
  )[lang];
}
