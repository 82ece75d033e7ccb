// Each request is a function of its number n, so that inputs vary and no answer could be reused.

export const many = (count, request) => Array.from({ length: count }, (_, n) => request(n));

export const get = (route, input) => ({ method: "GET", path: `/v1/${route}?${new URLSearchParams(input)}` });

export const post = (route, input) => ({
  method: "POST",
  path: `/v1/${route}`,
  headers: { "content-type": "application/json" },
  body: JSON.stringify(input),
});

export const person = (n) => ({ sex: n % 2 ? "female" : "male", age: 20 + (n % 39) });
export const amount = (n) => (100_000 + ((n * 104_729) % 49_999_991)) / 100;

export function quoteInput(n) {
  return { ...person(n), retirementAge: 60 + (n % 11), [n % 5 < 3 ? "income" : "monthlyPremium"]: amount(n) };
}

export const quote = (n) => get("quote", quoteInput(n));

export function batch(size, n) {
  return post("batch", { requests: many(size, (row) => ({ route: "quote", input: quoteInput(n * size + row) })) });
}

/** A different premium every month, at rates that change every month. */
function statementInput(length, n, premiumsAMonth = 1) {
  const months = many(length, (row) => ({
    month: new Date(Date.UTC(2000, row)).toISOString().slice(0, 7),
    monthlyReferenceRate: ((n + 7 * row) % 90) / 10_000,
    monthlyInvestmentReturn: (((n + 37 * row) % 200) - 50) / 10_000,
  }));
  const premium = (month, row) => ({
    date: `${month}-${10 + ((n + row) % 19)}`,
    type: "premium",
    amount: amount(n + row),
  });
  const movements = months.flatMap(({ month }, row) => many(premiumsAMonth, () => premium(month, row)));
  return { startDate: "2000-01-01", months, movements };
}

export const plainStatement = (length, n) => post("policy-statement", statementInput(length, n));

/** With a normal premium to adjust, and a recomposition fund from a tariff rise every year. */
export function statement(length, n, premiumsAMonth) {
  const input = statementInput(length, n, premiumsAMonth);
  for (let row = 11; row < length; row += 12) input.months[row].tariffIncrease = 0.01;
  return post("policy-statement", { ...input, normalPremium: amount(n + length) });
}

export const DISTRIBUTIONS = {
  triangular: { distribution: "triangular", min: -0.1, mode: 0.1, max: 0.18 },
  normal: { distribution: "normal", mean: 0.06, sd: 0.1 },
  lognormal: { distribution: "lognormal", mean: 0.06, sd: 0.1 },
};

export function projection(n, changes) {
  return get("projection", { ...person(n), age: 35, monthlyPremium: amount(n), seed: n, ...changes });
}

export function termCover(n, paths) {
  return get("term-cover-value", { ...person(n), sumInsured: amount(n), termYears: 10, paths, seed: n });
}

const MIX = [
  ...Array(8).fill(quote),
  (n) => post("quote", { ...quoteInput(n), explain: true, lang: "es" }),
  (n) => get("quote", { ...quoteInput(n), sex: "unisex", interest: (n % 997) / 10_000, mortalityScale: 0.9 }),
  (n) =>
    get("annuity-amount", {
      ...person(n),
      fund: amount(n),
      survivorSex: "female",
      survivorAge: 60.5,
      survivorShare: 0.7,
    }),
  (n) => get("annuity-price", { ...person(n), income: amount(n), method: "udd" }),
  (n) => get("annuity-reserve", { ...person(n), income: amount(n), elapsedYears: n % 20 }),
  (n) =>
    post("annuity-increase", {
      income: amount(n),
      months: [{ monthlyReferenceRate: 0.02, monthlyInvestmentReturn: 0.05 }],
    }),
  (n) => statement(12, n),
  (n) => get("life-expectancy", person(n)),
  (n) => get("programmed-withdrawal", { ...person(n), fund: amount(n) }),
  (n) => get("offer-check", { ...person(n), fund: Math.round(200 * amount(n)), income: amount(n) }),
  (n) => get("life-insurance", { ...person(n), sumInsured: amount(n) }),
  (n) => termCover(n, 1000),
  (n) => get("safety-loading", { ...person(n), lives: 1000 + n }),
  (n) => post("return-fit", { returns: many(10, (year) => ((n + 7 * year) % 30) / 100) }),
  (n) => projection(n, { ...DISTRIBUTIONS.normal, age: 60, paths: 100 }),
  (n) => batch(5, n),
  (n) => get("quote", { ...quoteInput(n), age: "old" }),
];

/** Every calculation in turn. The last request of each turn is a bad one. */
export const mixed = (n) => MIX[n % MIX.length](n);
export const MIXED_TURN = MIX.length;
