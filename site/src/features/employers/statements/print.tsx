import { render } from "preact";
import type { Statement } from "../protocol.ts";
import { type Common, StatementPage } from "./StatementPage.tsx";

const ID = "printed-statements";

function clear(): void {
  document.getElementById(ID)?.remove();
  document.documentElement.classList.remove("printing-statements");
}

/** Prints these people's pages, and nothing else. They leave the document afterwards, so that no later print has them. */
export async function printStatements(people: readonly Statement[], common: Common): Promise<void> {
  clear();
  const pages = document.body.appendChild(Object.assign(document.createElement("div"), { id: ID }));
  render(
    people.map((person) => <StatementPage key={person.key} person={person} {...common} />),
    pages,
  );
  // A logo that has not been decoded yet would be missing from the paper.
  await pages
    .querySelector("img")
    ?.decode()
    .catch(() => {});
  document.documentElement.classList.add("printing-statements");
  // A phone's `print` returns at once and may fire no `afterprint`, so her next tap ends it too.
  for (const event of ["afterprint", "pointerdown", "keydown"]) addEventListener(event, clear, { once: true });
  print();
}
