import { render } from "preact";
import { brandProperties } from "../../lib/colours.ts";
import { startEngine } from "../../lib/engine/source.ts";
import { LOCALES } from "../../lib/formats.ts";
import { keepFocus } from "../../lib/keep-focus.ts";
import { exampleOf, siteOf } from "../../lib/site.ts";
import type { QuoteAnswer } from "../quote/index.ts";
import { Embed } from "./Embed.tsx";
import { Host } from "./host.ts";
import { type Options, readOptions } from "./options.ts";
import type { Attributes, HostAddress } from "./protocol.ts";
import { sourceAt } from "./source.ts";

export function startEmbed(root: HTMLElement): void {
  const { data } = siteOf(root);
  startEngine(root);
  keepFocus(root);
  const example = exampleOf<QuoteAnswer>(root);
  const inAddress = Object.fromEntries(
    [location.search, location.hash].flatMap((part) => [...new URLSearchParams(part.slice(1))]),
  );
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const warned = new Set<string>();

  const show = (attributes: Attributes, address?: HostAddress): void => {
    const options = readOptions(attributes, data, (name, expected) => {
      const warning = `${data.plans[0].brand.name}: ${name}="${attributes[name]}" is ignored. Use ${expected.en}.`;
      if (!warned.has(warning)) console.warn(warning);
      warned.add(warning);
    });
    prefersDark.onchange = (): void => applyStyle(root, options, prefersDark.matches);
    applyStyle(root, options, prefersDark.matches);
    const source = sourceAt(address, options.referral, options.site);
    render(<Embed {...{ options, host, source, example }} />, root);
  };
  const host = new Host(inAddress.host, show);
  document.documentElement.classList.toggle("is-hosted", Boolean(inAddress.host));
  show(inAddress);
  host.followSize(root);
}

function applyStyle(root: HTMLElement, { site, theme, colour, fontSize, radius }: Options, prefersDark: boolean): void {
  const scheme = theme === "dark" || (theme === "auto" && prefersDark) ? "dark" : "light";
  document.documentElement.lang = LOCALES[site.lang];
  document.documentElement.style.fontSize = `${fontSize}px`;
  document.title = site.t("Retirement calculator", "Calculadora de retiro");
  root.className = `embed ${scheme}`;
  root.style.cssText = "";
  const properties = { "--radius": `${radius}px`, ...(colour && brandProperties(colour, scheme)) };
  for (const [name, value] of Object.entries(properties)) root.style.setProperty(name, value);
}
