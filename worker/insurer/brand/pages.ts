import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import MarkdownIt, { type Token } from "markdown-it";
import type { Language } from "../../engine/index.ts";
import { ID, readText, type Warn } from "../json-file.ts";
import { TablesError } from "../tables-error.ts";
import type { BrandPage } from "./built-brand.ts";
import type { BrandFiles } from "./files.ts";

// It writes any HTML as text, and makes no link to a `javascript:` address.
const markdown = new MarkdownIt({ html: false });

/** Reads `brand/pages/es/NAME.md` and `brand/pages/en/NAME.md`, by name. */
export function readPages(folder: string, languages: readonly Language[], files: BrandFiles, warn: Warn): BrandPage[] {
  const root = join(folder, "brand", "pages");
  const paths = existsSync(root) ? readdirSync(root, { recursive: true, encoding: "utf8" }).sort() : [];
  return paths
    .filter((path) => /^[^.].*\.(md|markdown)$/i.test(basename(path)))
    .flatMap((path) => {
      const file = join(root, path);
      const lang = dirname(path) as Language;
      const name = basename(path, ".md");
      if (!/^e[sn]$/.test(lang))
        throw new TablesError(`${file}: move it into ${join(root, "es")} or ${join(root, "en")}.`);
      if (!ID.test(name))
        throw new TablesError(
          `${file}: its name becomes its address. Use lower-case letters, digits and hyphens, and end it in .md.`,
        );
      if (languages.includes(lang)) return { file, lang, name, ...contentOf(file, files, warn) };
      warn(
        `${file}: brand.languages leaves out ${lang}, so this page is not built. Add the language, or remove the page.`,
      );
      return [];
    });
}

function contentOf(file: string, files: BrandFiles, warn: Warn): Omit<BrandPage, "file" | "lang" | "name"> {
  const [opening, heading, , ...body] = markdown.parse(readText(file, { warn }), {});
  const title = opening?.type === "heading_open" ? wordsIn(heading) : "";
  if (!title)
    throw new TablesError(`${file}: start it with a heading, such as "# Privacidad", which names it in the footer.`);
  const links: string[] = [];
  for (const block of body) {
    const place = `${file}:${(block.map?.[0] ?? 0) + 1}`;
    // The page has one main heading, and the site's security policy allows no style in a tag.
    if (block.tag === "h1") block.tag = "h2";
    if (block.attrGet("style")) block.attrs = null;
    if (block.type === "table_open") block.attrSet("tabindex", "0");
    for (const token of block.children ?? []) {
      if (token.type === "image") placeImage(token, files, file, place);
      if (token.type === "link_open") links.push(...pathsLinked(String(token.attrGet("href")), place));
      if (token.type === "text" && /<\/?[a-z!][^<>]*>/i.test(token.content))
        warn(`${place}: HTML is shown as text. Write it in Markdown.`);
    }
  }
  const description = wordsIn(body.find(({ type }, at) => type === "inline" && body[at - 1].tag === "p")) || title;
  return { title, description, html: markdown.renderer.render(body, markdown.options, {}), links };
}

function wordsIn(inline: Token | undefined): string {
  return (inline?.children ?? [])
    .map(({ type, content }) => (type === "softbreak" ? " " : content))
    .join("")
    .trim();
}

function placeImage(token: Token, files: BrandFiles, file: string, place: string): void {
  const source = decodeURI(String(token.attrGet("src")));
  if (/^(\w+:|\/)/.test(source))
    throw new TablesError(
      `${place}: the site shows only its own images. Save it beside the page, and give its file's name.`,
    );
  token.attrSet("src", files.image(join(dirname(file), source), place).url);
}

function pathsLinked(href: string, place: string): string[] {
  if (/^(https?:|mailto:|tel:|#)/i.test(href)) return [];
  if (/^\/(?!\/)/.test(href)) return [href.replace(/[?#].*/, "")];
  throw new TablesError(
    `${place}: the link "${href}" leads nowhere. Start it with https://, mailto: or tel:, or with / for a page of this site.`,
  );
}
