import * as fc from "fast-check";
import { expect, it } from "vitest";
import { post } from "../support/api.ts";
import { about, eventually, inBrowser, inPesos, showContract, showDetails } from "../support/browser.ts";

const GOALS = ["monthlyPremium", "income", "singlePremium", "fund"];
const TEXTS = {
  amount: ["900", "45.000", "2.500.000"],
  age: ["30", "42", "65", "70"],
  retirementAge: ["60", "65", "75"],
  savings: ["", "50.000"],
  policyYears: ["", "12"],
  lumpSumShare: ["", "20"],
  guaranteeYears: ["", "5"],
  termYears: ["", "15"],
  inflation: ["35", "10"],
  premiumGrowth: ["", "25", "0"],
};
const PER_PLAN = [...GOALS, "savings", "policyYears", "inflation", "premiumGrowth"];

const typing = Object.entries(TEXTS).map(([name, texts]) =>
  fc.tuple(fc.constant("type"), fc.constant(name), fc.constantFrom(...texts)),
);
const anyStep = fc.oneof(
  { weight: 6, arbitrary: fc.oneof(...typing) },
  { weight: 6, arbitrary: fc.tuple(fc.constant("whatIf"), fc.nat(6)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("goal"), fc.constantFrom(...GOALS)) },
  {
    weight: 2,
    arbitrary: fc.constantFrom(["pick", "sex", "male"], ["pick", "plan", "pesos"], ["pick", "plan", "dollars"]),
  },
  { weight: 5, arbitrary: fc.constantFrom(["undo"], ["reload"], ["back"], ["view"], ["partner"]) },
  { weight: 3, arbitrary: fc.constantFrom(["pastYears"], ["need"], ["keepAndReturn"]) },
);

/** What a visitor can read off the page: each field, the example's answers in grey, and the what-ifs by the figure. */
function readPage(page) {
  return page.evaluate(() => {
    const [own, example] = [{}, {}];
    for (const [name, text] of new FormData(document.querySelector("form"))) own[name] ??= text;
    for (const { name, value, placeholder } of document.querySelectorAll("input[placeholder]"))
      if (!value) example[name] = placeholder;
    example.sex = document.querySelector(".in-example input")?.value;
    const trying = [...document.querySelectorAll(".trying button")].map(({ textContent }) =>
      textContent.replace(/\s/g, " "),
    );
    return { own, example, trying, isContract: !document.querySelector("#inflation") };
  });
}

const LABELS = [
  [/Me retiro a los (\d+)/, (age) => ({ retirementAge: age })],
  [/Se pagan (\d+) años/, (years) => ({ guaranteeYears: years })],
  [/Sin años garantizados/, () => ({ guaranteeYears: "" })],
  [
    /Mi pareja \((\w+) de (\d+) años\) sigue cobrando el (\d+)/,
    (sex, age, share) => ({ survivorSex: sex === "mujer" ? "female" : "male", survivorAge: age, survivorShare: share }),
  ],
  [/Mi pareja no sigue/, () => ({ survivorSex: "", survivorAge: "", survivorShare: "" })],
  [/Mis herederos reciben/, () => ({ cashRefund: "true" })],
  [/sube un (\d+) % extra/, (step) => ({ escalation: step })],
  [/Cobro (\d+) años como máximo/, (years) => ({ termYears: years })],
  [/Cobro de por vida/, () => ({ termYears: "" })],
  [/Se repiten los años/, () => ({ inflation: "67", realReturn: "-23,3" })],
  [/Nunca subo mi aporte/, () => ({ premiumGrowth: "0" })],
  [/Subo mi aporte con la inflación/, () => ({ premiumGrowth: "" })],
];
const RATES = [
  "inflation",
  "realReturn",
  "premiumGrowth",
  "spread",
  "interest",
  "escalation",
  "survivorShare",
  "lumpSumShare",
];

/** Asks the API for the case that the page states. It gives the figure as the page should write it, or nothing. */
async function figureFor({ own, example, trying, isContract }) {
  const tried = trying.map((label) => {
    const [pattern, changes] = LABELS.find(([words]) => words.test(label));
    return changes(...pattern.exec(label).slice(1));
  });
  const given = (texts) => Object.fromEntries(Object.entries(texts).filter(([, text]) => text));
  const { goal, partner, fund, ...stated } = given(Object.assign({}, given(example), given(own), ...tried));
  const inApi = (name, text) => (RATES.includes(name) ? `${text.replace(",", ".")}%` : text.replaceAll(".", ""));
  const input = Object.fromEntries(Object.entries(stated).map(([name, text]) => [name, inApi(name, text)]));
  if (fund) Object.assign(input, { savings: inApi("fund", fund), retirementAge: input.retirementAge ?? input.age });
  const isNow = input.retirementAge === input.age;
  const response = await post(isContract && !isNow ? "quote" : "illustration", input);
  if (!response.ok) return undefined;
  const [{ income, monthlyPremium, singlePremium }] = (await response.json()).results;
  const amount = goal !== "income" ? income : isNow ? singlePremium : monthlyPremium;
  const exact = amount.gross ?? amount.projected ?? amount;
  return (own.plan === "dollars" ? "US" : "") + (isContract || Number(exact) < 10 ? inPesos(exact) : about(exact));
}

inBrowser("a saver who wanders through the quote page", (open) => {
  it.each([1, 2, 3, 4, 5])(
    "sees the API's figure for the case that the page states, and keeps what she typed (seed %i)",
    async (seed) => {
      const page = await open("/");
      const typed = { pesos: {}, dollars: {}, any: {} };
      const seen = { figures: 0, whatIfs: 0 };
      const unfold = async () => {
        await eventually(page.locator(".links button").last()).toBeEnabled();
        await page.locator("form .more").evaluate((fold) => fold.setAttribute("open", ""));
      };
      const type = async (own, asked, text) => {
        const name = asked === "amount" ? own.goal : asked;
        if (!(name in own)) return;
        await page.locator(`#${name}`).fill(text);
        typed[PER_PLAN.includes(name) ? own.plan : "any"][name] = text;
      };
      const tap = async (buttons, place) => {
        const count = await buttons.count();
        if (count > 0) await buttons.nth(place % count).click();
      };
      const steps = {
        type,
        async whatIf(_, place) {
          await page.locator(".what-ifs details").evaluateAll(([fold]) => fold?.setAttribute("open", ""));
          await tap(page.locator(".what-ifs button:enabled"), place);
        },
        pastYears: () => tap(page.locator(".history button"), 0),
        async need() {
          if (await page.locator("#need").count()) await page.locator("#need").fill("500.000");
        },
        // She keeps a case, changes her age, looks at the kept one, and comes back.
        async keepAndReturn(own) {
          if (!(await page.locator(".cases [aria-disabled=false]").count())) return;
          await showDetails(page);
          await page.getByRole("button", { name: "Guardar este caso" }).click();
          await type(own, "age", own.age === "31" ? "32" : "31");
          await page.getByRole("button", { name: "Abrir el caso 1" }).click();
          await page.locator(".way-back button").click();
          await page.getByRole("button", { name: "Quitar el caso 1" }).click();
        },
        undo: () => tap(page.locator(".trying button"), 0),
        goal: (_, goal) => page.locator("#goal").selectOption(goal),
        pick: (_, name, value) => page.locator(`[name=${name}][value=${value}]`).check(),
        async view(own) {
          if (!("inflation" in own)) await page.locator(".links button").click();
          else if (await page.locator(".figure").count()) await showContract(page);
        },
        async partner(own) {
          await page.locator("#partner").click();
          if (own.partner) return;
          await page.locator("[name=survivorSex][value=male]").check();
          await type({ ...own, survivorAge: "" }, "survivorAge", "61");
        },
        reload: () => page.reload().then(unfold),
        async back() {
          await page.getByRole("link", { name: "Método" }).click();
          await page.waitForURL("**/metodo/");
          await page.goBack().then(unfold);
        },
      };
      const check = async (trail) => {
        const stated = await readPage(page);
        const figure = await figureFor(stated);
        if (figure) await eventually(page.locator(".figure"), trail).toHaveText(figure);
        else await eventually(page.locator(".notice"), trail).toHaveText("Revisá los datos marcados");
        const isExample = Object.values(stated.example).some(Boolean);
        expect(await page.locator(".example").count(), trail).toBe(figure && isExample ? 1 : 0);
        const hers = { ...typed.any, ...typed[stated.own.plan] };
        for (const name of [...GOALS, "age", "savings", "guaranteeYears", "termYears", "premiumGrowth", "escalation"])
          if (name in stated.own) expect(stated.own[name], `${name} after ${trail}`).toBe(hers[name] ?? "");
        if ("retirementAge" in stated.own) expect(stated.own.retirementAge, trail).toBe(hers.retirementAge ?? "65");
        seen.figures += figure ? 1 : 0;
        seen.whatIfs += figure ? stated.trying.length : 0;
        return stated;
      };

      await unfold();
      await type({ age: "" }, "age", "42");
      if (seed > 3) {
        await type({ goal: "monthlyPremium", plan: "pesos", monthlyPremium: "" }, "amount", "45.000");
        await steps.pick({}, "sex", "female");
      }
      let [stated, trail] = [await check("the start"), ""];
      for (const [kind, ...details] of await fc.sample(anyStep, { seed, numRuns: 40, unbiased: true })) {
        const before = stated;
        trail += `${kind} ${details}; `;
        await steps[kind](stated.own, ...details);
        stated = await check(trail);
        if (["whatIf", "undo", "pastYears", "need"].includes(kind)) expect(stated.own, trail).toEqual(before.own);
        if (["reload", "back"].includes(kind)) expect(stated, trail).toEqual(before);
      }
      for (const _ of stated.trying) await steps.undo();
      expect(await check(`${trail}undoing all`)).toEqual({ ...stated, trying: [] });
      expect(Math.min(seen.figures, seen.whatIfs)).toBeGreaterThan(8);
    },
  );
});
