/** Sends one of the events of docs/widget.md. */
export type Tell = (name: "ready" | "quote" | "press" | "cta" | "lead" | "error", detail: object) => void;

/** On the site's own pages, the events go straight to the document. */
export const tellDocument: Tell = (name, detail) =>
  document.dispatchEvent(new CustomEvent(`vitalicia:${name}`, { detail, bubbles: true }));
