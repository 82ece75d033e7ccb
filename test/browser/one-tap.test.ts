import * as fc from "fast-check";
import { expect, it } from "vitest";
import { ask } from "../support/api.ts";
import { eventually, inBrowser } from "../support/browser.ts";

const oneOf = (...values) => fc.constantFrom(...values);
const rarely = (...values) => fc.oneof({ weight: 3, arbitrary: fc.constant("") }, oneOf(...values));
const linkOf = (parts) => `/#v=5&${parts.filter(Boolean).join("&")}`;

const GOALS = [
  "goal=monthlyPremium&monthlyPremium=80000",
  "goal=income&income=150000",
  "goal=singlePremium&singlePremium=9000000",
  "goal=fund&fund=20000000",
];
const partner = (age) => `partner=true&survivorSex=female&survivorAge=${age}`;

const faultyCase = fc.tuple(
  oneOf(...GOALS),
  oneOf("sex=male", "sex=female"),
  oneOf("age=30", "age=50", "age=65", "age=70"),
  oneOf("retirementAge=65", "retirementAge=600", "retirementAge=6", "retirementAge=120", "retirementAge=75"),
  rarely("pauses.1.fromAge=20&pauses.1.toAge=22", "pauses.1.toAge=55", "pauses.1.fromAge=72&pauses.2.fromAge=90"),
  rarely("topUps.1.age=90&topUps.1.amount=1000", "topUps.1.age=55", "topUps.2.amount=1000"),
  rarely(partner(85), partner(130), `${partner(60)}&survivorShare=150%25`),
  rarely("guaranteeYears=40", "guaranteeYears=10&cashRefund=true", "guaranteeYears=10&if.cashRefund=true"),
  rarely("savings=5000&policyYears=90", "lumpSumShare=150%25", "view=contract"),
);

const shortCase = fc.tuple(
  oneOf(...GOALS),
  oneOf("sex=male", "sex=female", "sex=unisex"),
  oneOf("age=40&retirementAge=60", "age=55.5&retirementAge=65", "age=62&retirementAge=67"),
  oneOf("need=120000", "need=260000", "need=700000"),
  rarely("pension=100000&pensionAge=65", "rent=50000&rentAge=30&partnerIncome=80000&partnerIncomeAge=72"),
  rarely("termYears=5", "escalation=2%25", "if.termYears=20", "if.retirementAge=69", "cashRefund=true", partner(50)),
  rarely(
    "savings=3000000&policyYears=12",
    "topUps.1.age=63&topUps.1.amount=500000&retirementAge=67",
    "lumpSumShare=20%25",
  ),
);

/** Keeps the last illustration that the page has told of, which holds all that its figure was priced on. */
const listening = (tab) =>
  tab.addInitScript(() => document.addEventListener("vitalicia:quote", ({ detail }) => (window.told = detail)));

inBrowser("a tap that promises a figure", (open) => {
  it.each([1, 2])("is offered for each refusal, and every fix ends in a figure (seed %i)", async (seed) => {
    let tapped = 0;
    for (const parts of await fc.sample(faultyCase, { seed, numRuns: 12 })) {
      const link = linkOf(parts);
      for (let place = 0, count = 1; place < count; place++) {
        const page = await open(link);
        await eventually(page.locator(".figure, .fixes button").first(), link).toBeVisible();
        count = await page.locator(".fixes button").count();
        if (count > 0) {
          const fix = page.locator(".fixes button").nth(place);
          const label = await fix.textContent();
          await fix.click();
          await eventually(page.locator(".figure"), `${link}: ${label}`).toBeVisible();
          const age = /etirarme a los (\d+)/.exec(label)?.[1];
          if (age) await eventually(page.locator("#retirementAge")).toHaveValue(age);
          expect(Number(age ?? 0), link).toBeLessThanOrEqual(75);
          if (/a mi pareja/.test(label)) await eventually(page.locator("#partner")).not.toBeChecked();
          tapped++;
        }
        await page.context().close();
      }
    }
    expect(tapped).toBeGreaterThan(8);
  });

  it.each([1, 2])("closes the gap until the age that it names, and can be undone (seed %i)", async (seed) => {
    let tapped = 0;
    for (const parts of await fc.sample(shortCase, { seed, numRuns: 8 })) {
      const link = linkOf(parts);
      const fields = new URLSearchParams(link.slice(2));
      const othersAt = (age) =>
        ["pension", "partnerIncome", "rent"]
          .filter((name) => age >= Number(fields.get(`${name}Age`)))
          .reduce((sum, name) => sum + Number(fields.get(name)), 0);
      const page = await open(link, { before: listening });
      await eventually(page.locator(".gap[aria-busy=false], .fixes"), link).toBeVisible();
      const ways = await page.locator(".gap .option").allTextContents();
      for (const [place, label] of ways.entries()) {
        const figure = await page.locator(".figure").textContent();
        await page.waitForFunction(() => window.told);
        await page.evaluate(() => delete window.told);
        await page.locator(".gap .option").nth(place).click();
        const { input } = await (await page.waitForFunction(() => window.told)).jsonValue();
        const [{ payout }] = (await ask("illustration", input)).results;
        const until = Number(/(\d+)$/.exec(label)[1]);
        const covered = payout.filter(({ age }) => Math.floor(age) <= until);
        expect(Math.floor(covered.at(-1).age), `${link}: ${label}`).toBe(until);
        for (const { age, income } of covered)
          expect(Number(income.projected) + othersAt(age), `${link}: ${label}`).toBeGreaterThanOrEqual(
            Number(fields.get("need")),
          );
        const said = /\$\s([\d.]+)/.exec(label)?.[1].replaceAll(".", "");
        if (said) expect([input.monthlyPremium, input.singlePremium].map(Number), label).toContain(Number(said));
        await page.evaluate(() => delete window.told);
        await page.getByRole("button", { name: "Deshacer ese cambio" }).click();
        await eventually(page.locator(".figure"), `${link}: undoing ${label}`).toHaveText(figure);
        await eventually(page.locator(".gap .option")).toHaveText(ways);
        tapped++;
      }
      await page.context().close();
    }
    expect(tapped).toBeGreaterThan(8);
  });
});
