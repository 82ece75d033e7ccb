import { rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { eventually, gzippedSize, inBrowser, PHONE, recordRequests, violationsOn } from "../../support/browser.ts";
import { deployInsurer, EXAMPLE, editJson } from "../../support/insurer.ts";

const SCALES = [1.1, 0.5, 0.9, 1.5, 0.6, 1.2, 0.7, 1.4, 0.8, 1.3];

inBrowser("an insurer with twelve tables", (open) => {
  const own = {};
  beforeAll(async () => {
    own.site = await deployInsurer(EXAMPLE, (folder) => {
      rmSync(join(folder, "tariffs"), { recursive: true });
      editJson(join(folder, "catalogue.json"), ({ tables }) => {
        const { id, purpose, description, source } = tables[0];
        tables.find((table) => table.id === "ficticia-vida").purpose = "unstated";
        for (const [place, mortalityScale] of SCALES.entries()) {
          const name = `Tabla de experiencia de rentistas, recargada al ${Math.round(100 * mortalityScale)} %`;
          const about = { name: { en: name, es: name }, purpose, description, source };
          tables.push({ id: `copy-${place}`, ...about, basedOn: id, mortalityScale });
        }
      });
      editJson(join(folder, "plan.json"), (file) => {
        const { comparisonTables: _, ...plan } = file.plans[0];
        const defaultTables = { ...plan.defaultTables, annuity: ["ficticia-rentas", "ficticia-vida"] };
        file.plans = [{ ...plan, fixedTariff: false, sexes: ["female"], defaultTables }];
        Object.assign(file.brand, { languages: ["es"], hide: ["professionals", "tools"] });
      });
    });
    return own.site.remove;
  }, 180_000);

  it.each(["/comparar/", "/comparar/mujer/45/"])(
    "has them all in order on %s, which stays light and fits a phone",
    async (path) => {
      const addresses = [];
      const page = await open(own.site.origin + path, { viewport: PHONE, before: recordRequests(addresses) });
      const percents = [150, 140, 130, 120, 110, "La de este plan", 90, 80, 70, 60, 50];
      await eventually(page.locator(".table-scale li")).toContainText([...percents.map(String), "Ficticia asegurados"]);
      await eventually(page.locator(".why")).toContainText("no es peor negocio");
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
      expect(await violationsOn(page)).toEqual([]);
      expect(await gzippedSize(addresses)).toBeLessThan(40_000);
    },
  );

  it("does not say what a table was made for when its catalogue does not", async () => {
    const page = await open(`${own.site.origin}/comparar/mujer/45/`);
    await eventually(page.locator(".scale-apart")).toHaveText("Otras tablas");
  });

  it("has eight of those for annuities beside a quote, and all twelve beside an offer", async () => {
    const quote = await open(`${own.site.origin}/#v=2&monthlyPremium=80000&age=42&sex=female`);
    await eventually(quote.locator(".for-annuities li")).toHaveCount(8);
    const offer = await open(`${own.site.origin}/herramientas/oferta-justa/`);
    await eventually(offer.locator(".table-scale [data-table]")).toHaveCount(12);
  });
});
