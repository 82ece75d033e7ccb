import { PAYOUT_OPTIONS } from "../../engine/index.ts";

const PERSON = ["sex", "age", "birthDate"];
const PARTNER = ["survivorSex", "survivorAge"];
const FORM = [...PAYOUT_OPTIONS, ...PARTNER, "survivorShare"];
const PAYMENTS = ["monthlyPremium", "singlePremium", "savings", "policyYears"];
const ASSUMPTIONS = ["inflation", "realReturn"];

export const DESCRIBE_ROUTE = "describe-route";
export const CALL_ROUTE = "call-route";

/** The routes that have a tool of their own. Each lists only its usual fields, and takes the others too. */
export const SAVER_TOOLS: Readonly<Record<string, { readonly question: string; readonly fields: readonly string[] }>> =
  {
    illustration: {
      question:
        "What will I get if I save this, or what must I save to get that? It is in today's money, beside the guarantee.",
      fields: [...PERSON, "retirementAge", ...PAYMENTS, "income", ...FORM, "lumpSumShare", ...ASSUMPTIONS, "table"],
    },
    "retirement-age": {
      question: "When can I retire on the income that I want?",
      fields: [...PERSON, "income", ...PAYMENTS, ...FORM, ...ASSUMPTIONS, "table"],
    },
    "annuity-amount": {
      question: "What income does my fund buy if I retire now? It is the first payment.",
      fields: [...PERSON, "fund", ...FORM, "table"],
    },
    "offer-check": {
      question: "Is this offer fair? Ask how the contract raises the income, since its worth depends on that.",
      fields: [
        ...PERSON,
        "fund",
        "income",
        "rises",
        ...FORM,
        "deferYears",
        "incomeIsFirstPayment",
        ...ASSUMPTIONS,
        "table",
      ],
    },
    "offer-ranking": {
      question: "Which of these offers for one fund is the best? Ask how each contract raises its income.",
      fields: [...PERSON, "fund", "offers", ...PARTNER, ...ASSUMPTIONS, "table"],
    },
    "programmed-withdrawal": {
      question: "Should I draw my fund down, or buy a life annuity?",
      fields: [...PERSON, "fund", "table"],
    },
    "track-record": {
      question: "What would a monthly saving have become over past years, beside a bank deposit?",
      fields: ["monthlyPremium", "fromYear"],
    },
    plans: {
      question: "Which plans are there? It gives each one's currency, rate, charges, limits and assumptions.",
      fields: [],
    },
  };
