// The quote page, the widget and the page for employers send leads through these.
export { ContactLinks } from "./ContactLinks.tsx";
export { openForm } from "./draft.ts";
export { LeadButton } from "./LeadButton.tsx";
export { proposedInWords } from "./words.ts";
