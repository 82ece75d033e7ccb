import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { LeadStepProps } from "./LeadStep.tsx";

/** Loads the lead form at the first press. If that fails, it shows its children: the way to the plan's contact. */
export function FormButton({ children, ...props }: LeadStepProps & { children: ComponentChildren }): JSX.Element {
  const [form, setForm] = useState<typeof import("./LeadStep.tsx") | "loading" | "failed">();
  const open = (): void => {
    if (form) return;
    props.onPress("");
    setForm("loading");
    import("./LeadStep.tsx").then(setForm, () => setForm("failed"));
  };
  if (typeof form === "object") return <form.LeadStep {...props} />;
  if (form === "failed")
    return (
      <>
        <p class="error" role="alert">
          {props.site.t(
            "The form did not load. Use this contact instead.",
            "El formulario no cargó. Usá este contacto.",
          )}
        </p>
        {children}
      </>
    );
  return (
    <button type="button" class="primary" aria-expanded={false} aria-busy={form === "loading"} onClick={open}>
      {props.label}
    </button>
  );
}
