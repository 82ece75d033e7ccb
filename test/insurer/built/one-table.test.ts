import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { buildInsurer, EXAMPLE, editJson } from "../../support/insurer.ts";

test("a folder with one plan in UF and one table builds, and its pages compare no tables", { timeout: 180_000 }, () => {
  const { checkout, remove } = buildInsurer(EXAMPLE, (folder) => {
    rmSync(join(folder, "tariffs"), { recursive: true });
    editJson(join(folder, "catalogue.json"), ({ tables }) => tables.pop());
    editJson(join(folder, "plan.json"), (file) => {
      const { limits: _, comparisonTables: __, exampleAmounts: ___, ...plan } = file.plans[1];
      const defaultTables = { annuity: ["ficticia-rentas"], lifeInsurance: ["ficticia-rentas"] };
      file.plans = [{ ...plan, id: "uf", name: { en: "UF", es: "UF" }, currency: "CLF", defaultTables }];
    });
  });
  onTestFinished(remove);
  for (const path of ["", "comparar", "comparar/mujer/45", "metodo"]) {
    const words = readFileSync(join(checkout, "site/dist", path, "index.html"), "utf8").replace(/<[^>]*>/g, "");
    expect(words, path).toMatch(/UF\s\d|en UF/);
    expect(words, path).not.toMatch(/CLF|Por qué difieren|Depende de (cuánto|la tabla)|la tabla cambia/);
  }
});
