// A book's valuation as its definition reads, one payment at a time. It shares no code with the Worker.

const DAY = 86_400_000;

function monthsAfter(day, months) {
  const [year, month, date] = day.split("-").map(Number);
  const lastDate = new Date(Date.UTC(year, month + months, 0)).getUTCDate();
  return Date.UTC(year, month - 1 + months, Math.min(date, lastDate));
}

export function monthsFromTo(from, to) {
  const end = Date.parse(to);
  let months = Math.floor((end - Date.parse(from)) / DAY / 30.4375) - 2;
  while (monthsAfter(from, months + 1) <= end) months++;
  return months + (end - monthsAfter(from, months)) / (monthsAfter(from, months + 1) - monthsAfter(from, months));
}

/** Survivors at any age. They are linear between birthdays, and nobody outlives the last age. */
export function livingOf({ firstAge, q }, scale = 1) {
  const l = [1];
  for (const rate of q.slice(0, -1)) l.push(l.at(-1) * (1 - Math.min(1, rate * scale)));
  return (age) => {
    const whole = Math.floor(age);
    const [before = 0, after = 0] = [l[whole - firstAge], l[whole - firstAge + 1]];
    return before + (after - before) * (age - whole);
  };
}

/** Each payment to come, with its time and its expected amount. `livingFor` gives a life's survivors. */
export function plainPayments(policy, day, livingFor) {
  const { income, frequency = 12, timing = "arrears", guaranteeYears = 0, termYears = Infinity } = policy;
  const { escalation = 0, survivorShare = 0, refundLeft = 0, startDate } = policy;
  const chanceOf = (sex, born, died) => {
    if (!sex || died <= day) return () => 0;
    const [l, age] = [livingFor(sex, born, startDate), monthsFromTo(born, day) / 12];
    return (t) => l(age + t) / l(age);
  };
  const px = chanceOf(policy.sex, policy.birthDate, policy.deathDate);
  const py = chanceOf(policy.survivorSex, policy.survivorBirthDate, policy.survivorDeathDate);
  const e = monthsFromTo(startDate, day);
  const payments = [];
  let [made, before] = [0, px(0)];
  for (let j = timing === "arrears" ? 12 / frequency : 0; ; j += 12 / frequency) {
    if (j < e || (j === e && timing === "arrears")) continue;
    const t = (j - e) / 12;
    const k = Math.floor((timing === "arrears" ? j - 1 : j) / 12);
    const amount = income * (1 + escalation) ** (k - Math.floor(e / 12));
    const paid = k < guaranteeYears ? amount : amount * (px(t) + survivorShare * py(t) * (1 - px(t)));
    const expected = paid + (before - px(t)) * Math.max(0, refundLeft - made);
    if (k >= termYears || expected === 0) return payments;
    payments.push({ t, expected });
    [made, before] = [made + amount, px(t)];
  }
}

/** Discounts at spot rates, of which the last goes on. */
function discountOn(rates) {
  const atYear = (year) => (1 + rates[Math.max(0, Math.min(year, rates.length) - 1)]) ** -year;
  if (rates.length === 1) return (t) => (1 + rates[0]) ** -t;
  return (t) => atYear(Math.floor(t)) ** (1 - (t % 1)) * atYear(Math.floor(t) + 1) ** (t % 1);
}

/** `livingAt` gives the `livingFor` of a mortality scale. */
export function plainValuation(policies, day, rates, livingAt) {
  const [living, longer] = [livingAt(1), livingAt(0.9)];
  const [v, down, up] = [0, -0.01, 0.01].map((shift) => discountOn(rates.map((rate) => rate + shift)));
  const worth = (payments, discount) => payments.reduce((sum, { t, expected }) => sum + expected * discount(t), 0);
  const book = { reserves: [], interestDown: 0, interestUp: 0, longerLives: 0, timed: 0, paid: [], worth: [] };
  for (const policy of policies) {
    const payments = plainPayments(policy, day, living);
    book.reserves.push(worth(payments, v));
    book.interestDown += worth(payments, down);
    book.interestUp += worth(payments, up);
    book.longerLives += worth(plainPayments(policy, day, longer), v);
    for (const { t, expected } of payments) {
      const year = Math.max(1, Math.ceil(t)) - 1;
      book.paid[year] = (book.paid[year] ?? 0) + expected;
      book.worth[year] = (book.worth[year] ?? 0) + expected * v(t);
      book.timed += t * expected * v(t);
    }
  }
  return book;
}

/** The `livingAt` of a table whose rates depend on the sex alone. */
export const bySex = (rates) => (scale) => {
  const living = { male: livingOf(rates.male, scale), female: livingOf(rates.female, scale) };
  return (sex) => living[sex];
};
