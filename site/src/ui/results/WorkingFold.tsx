import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Site } from "../../lib/site.ts";

/** Draws its steps only while it is open. */
export function WorkingFold({
  site,
  title,
  children,
}: {
  site: Site;
  title?: string;
  children: ComponentChildren;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="working" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title ?? site.t("How was this worked out?", "¿Cómo se calculó?")}</summary>
      {isOpen && children}
    </details>
  );
}
