import { type LinkedPlan, MIGRATIONS } from "./formats.ts";

// A link keeps a form's answers in a URL's fragment, which browsers never send to a server. It is a stored format.

export type LinkKind = keyof typeof MIGRATIONS;

/** Writes answers in today's format. A list's rows become `pauses.1.fromAge` and so on. */
export function writeLink(kind: LinkKind, answers: Readonly<Record<string, unknown>>): string {
  const fields = Object.entries(answers).flatMap(([name, value]) => fieldsOf(name, value));
  return `#${new URLSearchParams([["v", String(MIGRATIONS[kind].length + 1)], ...fields])}`;
}

function fieldsOf(name: string, value: unknown): string[][] {
  if (!Array.isArray(value)) return value === undefined ? [] : [[name, String(value)]];
  return value.flatMap((item, row) =>
    Object.entries(item).flatMap(([key, cell]) => fieldsOf(`${name}.${row + 1}.${key}`, cell)),
  );
}

/** Reads a link of any released format, and gives its answers as today's format has them. Any other fragment gives none. */
export function readLink(
  kind: LinkKind,
  fragment: string,
  planNamed: (id: string | null) => LinkedPlan,
): URLSearchParams | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const format = Number(/^[1-9]\d*$/.exec(fields.get("v") ?? "")?.[0]);
  if (!(format <= MIGRATIONS[kind].length + 1)) return undefined;
  for (const migrate of MIGRATIONS[kind].slice(format - 1)) migrate(fields, planNamed(fields.get("plan")));
  fields.delete("v");
  return fields;
}
