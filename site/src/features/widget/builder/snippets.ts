import { type Attributes, EMBED_PATH } from "../protocol.ts";

const PLAIN_FRAME_HEIGHT = 720;
const CHART_HEIGHT = 440;

function escaped(value: string): string {
  return value.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The text inside the element shows only if widget.js cannot load. `data-site` lets a copied script find the site. */
export function scriptSnippet(origin: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  const fallback = attributes.lang === "en" ? "The calculator has not loaded yet." : "La calculadora todavía no cargó.";
  return `<script async src="${origin}/widget.js" data-no-minify="1"></script>\n<vitalicia-quote${written.join("")} data-site="${origin}">${fallback}</vitalicia-quote>`;
}

/** This snippet is for hosts that forbid scripts. It has no style attribute, which a strict policy would block. */
export function iframeSnippet(origin: string, attributes: Attributes): string {
  const fragment = String(new URLSearchParams(attributes)).replaceAll("&", "&amp;");
  const title = attributes.lang === "en" ? "Retirement calculator" : "Calculadora de retiro";
  return `<iframe src="${origin}${EMBED_PATH}${fragment && `#${fragment}`}" title="${title}" width="100%" height="${PLAIN_FRAME_HEIGHT + (attributes.chart ? CHART_HEIGHT : 0)}" frameborder="0"></iframe>`;
}

export function policyLines(origin: string): string {
  return `script-src ${origin};\nframe-src ${origin};`;
}
