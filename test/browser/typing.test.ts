import * as fc from "fast-check";
import { expect, it } from "vitest";
import { lifeOn, referenceFactor } from "../engine/actuarial/reference.ts";
import { eventually, fill, HER_LINK, inBrowser, inPesos, PHONE } from "../support/browser.ts";

const MAN_OF_65 = { Hombre: true, Edad: "65" };
const caretOf = (field) =>
  field.evaluate(({ value, selectionStart }) => `${value.slice(0, selectionStart)}|${value.slice(selectionStart)}`);

/** What a person reads in a Spanish field, or null where two people might differ. */
function plainReading(shown) {
  const [, number, thousands] = /^((?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)?(?:,\d\d?)?)(?:[.,]|(k))?$/.exec(shown) ?? [];
  return number ? Number(`${number.replaceAll(".", "").replace(",", ".")}e${thousands ? 3 : 0}`) : null;
}

/** The only other texts that may be priced, whose marks cannot be Spanish thousands. */
function foreignReading(shown) {
  const [, number, thousands] =
    /^((?:\d{4,}|0|)\.\d\d?|\d{1,3}\.\d\d?(?=k)|[1-9]\d{0,2}(?:(?:,\d{3}){2,}|(?:,\d{3})+\.\d\d?))(?:[.,]|(k))?$/.exec(
      shown,
    ) ?? [];
  return number ? Number(`${number.replaceAll(",", "")}e${thousands ? 3 : 0}`) : null;
}

inBrowser("what is typed", (open) => {
  it("regroups an amount as zeros come and go, and keeps the caret", async () => {
    const page = await open(HER_LINK);
    const amount = page.getByLabel("Ahorro por mes", { exact: true });
    await eventually(page.locator(".figure")).toHaveText("$ 79.700");
    await amount.press("End");
    await amount.press("0");
    await eventually(page.locator(".figure")).toHaveText("$ 797.000");
    expect(await caretOf(amount)).toBe("800.000|");
    for (const key of ["Home", "ArrowRight", "Delete", "Delete"]) await amount.press(key);
    await eventually(page.locator(".figure")).toHaveText("$ 7.970");
    expect(await caretOf(amount)).toBe("8|.000");
  });

  it("never leaves a figure from anything but what the field shows, under random edits", async () => {
    const factor = referenceFactor({}, 0.04, lifeOn("iam-1996", "male", 65));
    const before = (opening) => opening.clock.install();
    const page = await open("/#v=1&goal=fund&fund=80000&age=65&sex=male", { before });
    const amount = page.locator("#fund");
    const keys = [..."00001258.,k", ...Array(4).fill("Backspace"), "Delete", "ArrowLeft", "ArrowLeft", "Home", "End"];
    const edits = fc.tuple(
      fc.constantFrom("80.000", "1.500.000,50", "950", ""),
      fc.array(fc.constantFrom(...keys), { minLength: 1, maxLength: 5 }),
    );
    const seen = { priced: 0, refused: 0 };
    for (const [start, pressed] of await fc.sample(edits, { seed: 13, numRuns: 40, unbiased: true })) {
      await amount.fill(start);
      for (const key of pressed) {
        await page.keyboard.press(key);
        // At once, and so also while the next answer is awaited.
        const [shown, figure] = await page.evaluate(() => [
          document.querySelector("#fund").value,
          document.querySelector(".figure")?.textContent,
        ]);
        const reading = plainReading(shown) ?? foreignReading(shown);
        const due = reading === null ? undefined : inPesos(factor.pow(-1).times(reading).toFixed(2));
        expect([due, undefined], `${start} and ${pressed} show ${shown}`).toContain(figure?.replace("\u00a0", " "));
      }
      await page.clock.runFor(1000);
      const shown = await amount.inputValue();
      const reading = plainReading(shown) ?? foreignReading(shown);
      seen[reading === null ? "refused" : "priced"]++;
      if (reading !== null)
        await eventually(page.locator(".figure"), shown).toHaveText(inPesos(factor.pow(-1).times(reading).toFixed(2)));
      else
        await eventually(page.locator(".answer"), shown).toContainText(shown ? "Revisá los datos" : "Falta completar");
    }
    expect(Math.min(seen.priced, seen.refused)).toBeGreaterThan(5);
  });

  it("asks which amount is meant, and takes the answer with a tap", async () => {
    const page = await open(HER_LINK, { viewport: PHONE });
    await eventually(page.locator(".figure")).toHaveText("$ 79.700");
    await fill(page, { "Ahorro por mes": "80.0000" });
    await eventually(page.locator("[data-field=monthlyPremium] .error")).toHaveText("¿Es 800.000 o 80?");
    await eventually(page.locator(".figure")).toHaveCount(0);
    await page.getByRole("button", { name: "800.000" }).click();
    await eventually(page.locator(".figure")).toHaveText("$ 797.000");
    await page.locator("#monthlyPremium").fill("");
    await page.keyboard.type("$ 80 mil pesos");
    await eventually(page.locator(".figure")).toHaveText("$ 79.700");
  });

  it("moves dollars to the dollar plan with a tap", async () => {
    const page = await open("/herramientas/precio-de-una-renta/");
    await fill(page, { "Importe de cada pago": "u$s 100", ...MAN_OF_65 });
    await page.getByRole("button", { name: "Usar el plan Dólares" }).click();
    await eventually(page.locator(".figure")).toHaveText("US$ 19.081,35");
    await fill(page, { Pesos: true });
    await eventually(page.getByLabel("Importe de cada pago")).toHaveValue("");
  });

  it("makes a rate negative without a minus key", async () => {
    const page = await open("/herramientas/precio-de-una-renta/", { viewport: PHONE, hasTouch: true });
    await fill(page, { "Importe de cada pago": "1", ...MAN_OF_65 });
    await page.getByText("Más opciones").tap();
    await fill(page, { "Interés anual": "2", Edad: "65" });
    await page.locator("[data-field=interest]").getByRole("button", { name: "Cambiar el signo" }).tap();
    const factor = referenceFactor({}, -0.02, lifeOn("iam-1996", "male", 65));
    await eventually(page.locator(".figure")).toHaveText(inPesos(factor.toFixed(2)));
    await eventually(page.getByLabel("Interés anual")).toBeFocused();
  });

  it("asks about a pasted column, and then shows the whole table", async () => {
    const page = await open("/herramientas/recargo-de-seguridad/");
    await fill(page, {
      Hombre: true,
      "La cartera tiene varias edades": true,
      "Rentistas por edad": "65; 2,000\n70; 1,500",
    });
    await eventually(page.locator("[data-field=cohorts] .error")).toHaveText("Fila 1: ¿Es 2.000 o 2?");
    await eventually(page.locator(".figure")).toHaveCount(0);
    await page.getByRole("button", { name: "2.000" }).click();
    await eventually(page.getByRole("table", { name: "Entendimos" }).locator("td")).toHaveText([
      "65 años",
      "2.000",
      "70 años",
      "1.500",
    ]);
    await eventually(page.locator(".figure")).toBeVisible();
  });
});
