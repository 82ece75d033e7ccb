import type { JSX } from "preact";
import { PATHS } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";
import { sourceOf } from "../../lib/source.ts";
import { useHasScript } from "../../ui/form/use-form.ts";
import { ContactLinks, LeadButton } from "../leads/index.ts";
import type { Summary } from "./protocol.ts";
import { people } from "./words.ts";

/** This component is given only the totals, so it cannot send an employee's row. For the example it is given none. */
export function Contact({ site, totals }: { site: Site; totals?: Summary["totals"] }): JSX.Element {
  const { t, lang, plan } = site;
  const { name, siteUrl, leadForm } = plan.brand;
  const source = useHasScript() ? sourceOf(site) : undefined;
  const group = totals && { people: totals.quoted, employerMonthly: totals.employerMonthly, currency: plan.currency };
  const inWords =
    group && `${people(group.people, site)}, ${site.money(group.employerMonthly)} ${t("a month", "por mes")}`;
  const message = inWords
    ? {
        subject: t("A retirement plan for our people", "Un plan de retiro para nuestra gente"),
        summary: t(`The employer's estimated cost: ${inWords}.`, `Costo estimado para la empresa: ${inWords}.`),
        link: siteUrl + PATHS.employers[lang],
        values: { plan: plan.id, currency: plan.currency },
      }
    : undefined;
  const notice = inWords
    ? t(
        `Of your payroll, ${name} gets only the totals: ${inWords}.`,
        `De tu nómina, a ${name} le llegan solo los totales: ${inWords}.`,
      )
    : t("No figure of the example is sent.", "No se envía ninguna cifra del ejemplo.");
  const contacts = <ContactLinks {...{ site, message, source }} keepsPage />;
  if (leadForm)
    return (
      <LeadButton
        {...{ site, source, notice }}
        label={t(`Talk to ${name}`, `Hablar con ${name}`)}
        about={{ group }}
        otherContacts={contacts}
      />
    );
  return (
    <div class="lead-request">
      {contacts}
      <p class="hint">{notice}</p>
    </div>
  );
}
