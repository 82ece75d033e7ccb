import { type Typed, typedFrom } from "../form/question.ts";
import type { Input } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { quoteQuestions } from "./questions.ts";
import { ageOf, type Quoted } from "./quoted.ts";

const LINK_FORMAT = "1";

/** The answers as a URL fragment, which browsers never send. A birth date becomes the age it gave. */
export function fragmentFor(quoted: Quoted, values: Input): string {
  const { birthDate, byBirthDate, ...shared } = values;
  const entries = Object.entries({ v: LINK_FORMAT, ...shared, age: Number(ageOf(quoted).toFixed(2)) });
  return `#${new URLSearchParams(entries.map(([name, value]) => [name, String(value)]))}`;
}

/** Every control as a link sets it; nothing for any other fragment. */
export function typedFromFragment(fragment: string, site: Site): Typed | undefined {
  const link = new URLSearchParams(fragment.slice(1));
  return link.get("v") === LINK_FORMAT
    ? typedFrom(quoteQuestions(site.on(link.get("plan"))), ({ name, initial }) => link.get(name) ?? initial ?? "")
    : undefined;
}
