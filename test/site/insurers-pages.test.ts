import { expect, onTestFinished, test, vi } from "vitest";
import { checkPages } from "../../site/src/features/brand/addresses.ts";

const BUILT = ["/metodo/", "/comparar/mujer/45/"];
const pageNamed = (name, links = []) => ({ lang: "es", name, file: `${name}.md`, links });

test.each([
  [pageNamed("metodo"), "metodo.md: the site already uses /metodo/. Give the file another name."],
  [pageNamed("engine"), "engine.md: the site already uses /engine/."],
  [pageNamed("comparar"), "comparar.md: the site already uses /comparar/."],
  [pageNamed("ayuda", ["/herramientas/oferta-justa/"]), "ayuda.md: it links to /herramientas/oferta-justa/"],
])("the page $file stops the site's build", (page, message) => {
  const said = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => said.mockRestore());
  // Vitest turns an exit into an error that gives its code.
  expect(() => checkPages([page], BUILT)).toThrow(/process\.exit.*"1"/);
  expect(said).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(message));
});

test("a page may link to the site's pages and to the insurer's other ones, with or without the last slash", () => {
  const pages = [pageNamed("ayuda", ["/", "/metodo", "/quienes-somos/"]), pageNamed("quienes-somos")];
  expect(() => checkPages(pages, BUILT)).not.toThrow();
});
