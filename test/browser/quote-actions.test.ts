import { expect, it } from "vitest";
import { ask } from "../support/api.ts";
import { eventually, fill, HER, HER_LINK, inBrowser } from "../support/browser.ts";

const spaced = (words) => words.replace(/\s/g, " ");

inBrowser("acting on a quote", (open) => {
  const openHers = async (options?, link = HER_LINK) => {
    const page = await open(link, options);
    await eventually(page.locator(".figure")).toBeVisible();
    // The cards follow the figure by a moment.
    await eventually(page.locator(".what-ifs strong").first()).toContainText("$");
    return page;
  };

  it("writes the e-mail, says what is in it, and links back to its figures, on the insurer's assumptions", async () => {
    const page = await openHers();
    await page.getByText("Más opciones").click();
    await fill(page, { "Inflación anual": "30" });
    await eventually(page.locator(".answer")).toContainText("$ 19.300");
    const { pathname, searchParams } = new URL(await page.locator(".contact").getAttribute("href"));
    expect([pathname, searchParams.get("subject")]).toEqual([
      "consultas@vitalicia.example",
      "Cotización de retiro, plan Pesos",
    ]);
    const [summary, link] = searchParams.get("body").split("\r\n\r\n");
    expect(spaced(summary)).toMatch(
      /^Mujer de 42 años.*80\.000,00 por mes.*79\.700.*garantizado: \$ 28\.400.*20 % de inflación/,
    );
    await page.getByText("le llegan tus datos y el resultado").click();
    await eventually(page.locator(".to-send p")).toContainText(summary);
    await eventually((await open(link)).locator(".answer")).toHaveText(/79\.700.*28\.400/);
    await eventually(page.locator(".what-goes")).toContainText("no con los tuyos");
  });

  it("offers each channel of the plan file", async () => {
    const contacts = [
      { url: "https://wa.me/5400" },
      { url: "https://insurer.example/form", label: { en: "Ask", es: "Pedí <b>turno</b>" } },
      { url: "tel:+0000" },
    ];
    const withContacts = (page) =>
      page.addInitScript((channels) => {
        document.addEventListener(
          "readystatechange",
          () => {
            const { dataset } = document.getElementById("quote");
            const data = JSON.parse(dataset.site);
            data.plans[0].brand.contacts = channels;
            dataset.site = JSON.stringify(data);
            document.querySelector(".acting").remove();
          },
          { once: true },
        );
      }, contacts);
    const page = await openHers({ before: withContacts });
    await eventually(page.locator(".contact")).toHaveText([
      "Enviar por WhatsApp",
      "Pedí <b>turno</b>",
      "Llamar a un asesor",
    ]);
    const [whatsApp, form, phone] = await page
      .locator(".contact")
      .evaluateAll((links) => links.map(({ href }) => href));
    expect(new URL(whatsApp).searchParams.get("text")).toContain("79.700");
    expect(new URL(form).searchParams.get("link")).toContain("#v=5");
    expect(phone).toBe("tel:+0000");
  });

  it("shares by the phone's sheet where there is one, and else copies the link", async () => {
    const withSheet = (page) =>
      page.addInitScript(() => {
        navigator.share = async (shared) => Object.assign(window, { shared });
      });
    const phone = await openHers({ before: withSheet });
    await phone.getByRole("button", { name: "Compartir" }).click();
    expect(await phone.evaluate(() => window.shared)).toMatchObject({
      text: expect.stringContaining("79.700"),
      url: expect.stringMatching(/#v=5.*plan=pesos.*inflation=20%25/),
    });

    const desktop = await openHers({ permissions: ["clipboard-read", "clipboard-write"] });
    await desktop.getByRole("button", { name: "Copiar enlace" }).click();
    await eventually(desktop.locator(".copied")).toHaveText("Copiado");
    expect(await desktop.evaluate(() => navigator.clipboard.readText())).toContain("monthlyPremium=80000&age=42");
  });

  it.each([
    ["her", HER_LINK, "A4", 2],
    ["her", HER_LINK, "Letter", 2],
    ["her schedule", `${HER_LINK}&thirteenthPremium=true&pauses.1.fromAge=55&lumpSumShare=20%25`, "A4", 2],
    ["the longest saving", HER_LINK.replace("age=42", "age=18").replace("Age=60", "Age=100"), "Letter", 2],
    ["the longest payout", "/#v=2&goal=fund&fund=45000000&age=20&sex=male", "Letter", 2],
    ["the contract", `${HER_LINK}&view=contract`, "A4", 1],
  ])("prints %s on few pages", async (_, link, format, pages) => {
    const pdf = await (await openHers({}, link)).pdf({ format });
    expect(pdf.toString("latin1").match(/\/Type\s*\/Page\b/g)).toHaveLength(pages);
  });

  it("prints the charts, their tables, the assumptions, the date and the version", async () => {
    const page = await openHers();
    await page.pdf();
    await page.emulateMedia({ media: "print" });
    for (const part of [".range-chart", ".figures-of-chart table"])
      await eventually(page.locator(part).filter({ visible: true })).toHaveCount(2);
    const printed = spaced(await page.locator("main").innerText());
    const today = new Date().toLocaleDateString("es-AR", {
      dateStyle: "long",
      timeZone: "America/Argentina/Buenos_Aires",
    });
    for (const words of ["Mujer de 42 años", "20 % de inflación", today, (await ask("illustration", HER)).version])
      expect(printed).toContain(words);
  });
});
