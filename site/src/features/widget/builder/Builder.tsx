import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";
import { Form } from "../../../ui/form/Form.tsx";
import { parseForm } from "../../../ui/form/question.ts";
import { useForm } from "../../../ui/form/use-form.ts";
import { CopyButton } from "../../../ui/results/CopyButton.tsx";
import { readOptions } from "../options.ts";
import { ATTRIBUTES, type Attributes, HOSTS_COLOUR } from "../protocol.ts";
import { BuilderFields } from "./BuilderFields.tsx";
import { builderQuestions } from "./questions.ts";
import { iframeSnippet, policyLines, scriptSnippet } from "./snippets.ts";

export function Builder({ site: startingSite }: { site: Site }): JSX.Element {
  const { site, typed, hasPaused, change } = useForm(startingSite, builderQuestions, { storageKey: "builder" });
  const { t } = site;
  const questions = builderQuestions(site);
  const form = parseForm(questions, typed);
  const { input: values, errors } = form;
  const chosen = questions.filter(
    ({ name, initial }) => name in values && values[name] !== (name === "lang" ? "es" : initial),
  );
  const attributes: Attributes = Object.fromEntries(chosen.map(({ name }) => [name, String(values[name]).trim()]));
  if (typed.anyPlan) attributes.plan = [...new Set([site.plan, ...site.data.plans])].map(({ id }) => id).join(",");
  // The widget's own reader checks the values, so that the snippet never holds one that the widget would ignore.
  const { contact } = readOptions({ ...attributes }, site.data, (name, expected) => {
    if (name === "color" && HOSTS_COLOUR.test(typed.color ?? "")) return;
    errors[name] = t(`Use ${expected.en}.`, `Usá ${expected.es}.`);
    delete attributes[name];
  });
  if (attributes["cta-url"]) attributes["cta-url"] = contact.url;

  const snippet = (id: string, title: string, explanation: string, code: string): JSX.Element => (
    <section class="block">
      <h2>{title}</h2>
      <p>{explanation}</p>
      <pre id={id}>{code}</pre>
      <div class="actions">
        <CopyButton site={site} label={t("Copy", "Copiar")} text={code} />
      </div>
    </section>
  );
  return (
    <div class="calculator">
      <Form {...{ site, typed, form }} errors={hasPaused ? errors : {}} Fields={BuilderFields} onChange={change} />
      <div class="preview">
        <h2>{t("Preview", "Vista previa")}</h2>
        <Preview attributes={attributes} />
        {snippet(
          "script-snippet",
          t("Paste this in your page", "Pegá esto en tu página"),
          t("Wherever your editor takes HTML.", "Donde tu editor acepte HTML."),
          scriptSnippet(location.origin, attributes),
        )}
        {snippet(
          "iframe-snippet",
          t("If scripts are not allowed", "Si no te dejan usar scripts"),
          t("This one has a fixed height and sends no events.", "Esta versión tiene alto fijo y no envía eventos."),
          iframeSnippet(location.origin, attributes),
        )}
        {snippet(
          "policy-lines",
          t("If your site has a Content-Security-Policy", "Si tu sitio tiene Content-Security-Policy"),
          t(
            "Ask whoever runs it to add our address to these two lines.",
            "Pedile a quien lo administra que sume nuestra dirección a estas dos líneas.",
          ),
          policyLines(location.origin),
        )}
      </div>
    </div>
  );
}

/** Shows the real widget. Its attributes are set by hand, since Preact would set `lang` and never remove it. */
function Preview({ attributes }: { attributes: Attributes }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const widget = holder.current?.firstElementChild ?? document.createElement("vitalicia-quote");
    for (const name of ATTRIBUTES) {
      const value = attributes[name];
      if (value === undefined) widget.removeAttribute(name);
      else widget.setAttribute(name, value);
    }
    widget.setAttribute("data-site", location.origin);
    if (!widget.isConnected) holder.current?.append(widget);
  }, [JSON.stringify(attributes)]);
  return <div ref={holder} />;
}
