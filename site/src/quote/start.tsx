import { hydrate, render } from "preact";
import { typedSoFar } from "../form/use-typed.ts";
import { siteOf } from "../lib/site.ts";
import { typedFromFragment } from "./link.ts";
import { QuotePage } from "./QuotePage.tsx";

export function startQuote(root: HTMLElement): void {
  const site = siteOf(root);
  hydrate(<QuotePage site={site} given={typedFromFragment(location.hash, site) ?? typedSoFar(root)} />, root);
  addEventListener("hashchange", () =>
    render(<QuotePage site={site} given={typedFromFragment(location.hash, site)} />, root),
  );
}
