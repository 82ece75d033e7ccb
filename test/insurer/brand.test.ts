import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { buildBrand } from "../../worker/insurer/brand/index.ts";
import { compileWithWarnings } from "../../worker/insurer/warnings.ts";
import { EXAMPLE, editJson } from "../support/insurer.ts";
import { scratchFolder } from "../support/table-samples.ts";

const FONTS = "node_modules/@fontsource/source-serif-4/files/source-serif-4";
const FONT = readFileSync(`${FONTS}-latin-400-normal.woff2`);
const PNG = readFileSync("docs/quote-page.png");
const svg = (inside, size = 'viewBox="0 0 9 3"') => `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${inside}</svg>`;

/** Builds the example's brand with some fields changed, and some files written under `brand/`. */
function build(changes, files = {}) {
  const folder = join(scratchFolder(EXAMPLE), "tables");
  editJson(join(folder, "plan.json"), ({ brand }) => Object.assign(brand, changes));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, "brand", name)), { recursive: true });
    writeFileSync(join(folder, "brand", name), content);
  }
  const { brand, warnings } = compileWithWarnings(folder);
  return { ...buildBrand(folder, brand, (line) => warnings.push(line)), warnings };
}

test.each([
  [{ color: "bordó" }, /plan\.json.*brand\.color: write # and six hexadecimal digits/s],
  [{ logo: "brand/gone.svg" }, /gone\.svg, named by brand\.logo: the file cannot be read\. Restore it/],
  [{ icon: "brand/icon.ico" }, /icon\.ico, named by brand\.icon: use a \.svg or \.png file/],
  [{ fonts: { text: "brand/a.ttf" } }, /a\.ttf, named by brand\.fonts\.text: use a \.woff2 file/],
  [{ hide: ["warnings"] }, /brand\.hide\.0: list any of comparisons, offers/],
  [{ languages: [] }, /brand\.languages: list es, en or both/],
  [{ legal: { es: "Aviso" } }, /brand\.legal\.en/],
  [{ analytics: { scripts: ["https://a.example/t.js; script-src *"] } }, /analytics\.scripts\.0: write a script's/],
  [{ analytics: { scripts: ["brand/analytics.js"], origins: ["*"] } }, /analytics\.origins\.0: write an origin/],
  [{ contacts: [{ url: "https://a.example", parameters: { age: "x", sex: "x" } }] }, /a name of its own/],
])("%j stops the build", (changes, message) => {
  expect(() => build(changes)).toThrow(message);
});

test.each(
  [
    ["logo.svg", "<html>Not found", /this is not an SVG image: .* Export it again/],
    ["logo.svg", '<svg viewBox="0 0 1 1"/>', /a browser would not draw this/],
    ["logo.svg", svg("", ""), /it has no size\. Give <svg> a viewBox/],
    ["logo.svg", svg("<script>alert(1)</script>"), /it holds a script/],
    ["logo.svg", svg('<image href="photo.png"/>'), /it draws another file/],
    ["logo.svg", svg(" ".repeat(500_000)), /it is over 500 KB/],
    ["icon.png", PNG.subarray(0, 900), /this is not a whole PNG image/],
    ["text.woff2", FONT.subarray(0, 900), /this is not a whole WOFF2 font/],
    ["text.woff2", readFileSync(`${FONTS}-latin-400-normal.woff`), /renaming another format does not convert it/],
    ["analytics.js", "<script>go()</script>", /this is not JavaScript: .* at line 1/],
    ["pages/es/aviso.md", "Sin título", /start it with a heading/],
    ["pages/es/Aviso legal.md", "# Aviso", /its name becomes its address/],
    ["pages/aviso.md", "# Aviso", /move it into/],
    [
      "pages/es/aviso.md",
      "# Aviso\n\n[Acá](www.ficticia.example)",
      /:3: the link "www\.ficticia\.example" leads nowhere/,
    ],
    ["pages/es/aviso.md", "# Aviso\n\n![Sello](https://a.example/s.png)", /:3: the site shows only its own images/],
  ].map(([name, content, fix]) => ({ name, content, fix })),
)("a bad $name stops the build: $fix", ({ name, content, fix }) => {
  const naming = { "icon.png": { icon: "brand/icon.png" }, "text.woff2": { fonts: { text: "brand/text.woff2" } } };
  const building = () => build(naming[name], { [name]: content });
  expect(building).toThrow(join("brand", name));
  expect(building).toThrow(fix);
});

test("a page keeps its accents from Windows, and its HTML and scripts stay text", () => {
  const written = "# Términos\r\n\r\n<script>go()</script> [x](javascript:go())\r\n\r\n# Más\r\n";
  for (const content of [`\ufeff${written}`, Buffer.from(written, "latin1")]) {
    const { pages, warnings } = build({}, { "pages/es/terminos.md": content });
    expect(pages.at(-1)).toMatchObject({
      title: "Términos",
      html: "<p>&lt;script&gt;go()&lt;/script&gt; [x](javascript:go())</p>\n<h2>Más</h2>\n",
    });
    expect(warnings.at(-1)).toContain("terminos.md:3: HTML is shown as text");
  }
});

test("it warns of a font without Spanish letters, and of a page in a language that is left out", () => {
  const { warnings, pages } = build(
    { fonts: { headings: "brand/a.woff2" }, languages: ["es"], legal: { es: "Aviso" } },
    { "a.woff2": readFileSync(`${FONTS}-greek-400-normal.woff2`) },
  );
  expect(pages.map(({ name }) => name)).toEqual(["privacidad"]);
  expect(warnings).toEqual([
    expect.stringMatching(/a\.woff2: the font lacks .*ñ/),
    expect.stringContaining("privacy.md: brand.languages leaves out en"),
  ]);
});
