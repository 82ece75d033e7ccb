import { type AnswerOf, nominalRate } from "#engine";
import { type Call, Failure, fractionOf, type Input, percentText } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { isMixed, lettersIn, type Rise } from "./questions.ts";

type Answer = AnswerOf<"offerRanking">;
export type Row = Answer["results"][number]["offers"][number];

/** An offer as the API echoed it, with its title and its kind of rise from the form. */
export type Offer = Answer["input"]["offers"][number] & { readonly title: string; readonly rise: Rise };

export interface Ranked extends Answer {
  readonly offers: readonly Offer[];
  readonly values: Input;
}

const FIELDS = ["income", "guaranteeYears", "termYears", "deferYears", "escalation", "cashRefund", "survivorShare"];

function titleOf(letter: string, values: Input, { t }: Site): string {
  const name = String(values[`name${letter}`] ?? "").trim();
  return name ? `${name} (${letter})` : `${t("Offer", "Oferta")} ${letter}`;
}

/** When every offer follows prices, inflation cancels out and the real rate is enough. */
function basisOf(values: Input): Input {
  const { realInterest, inflation } = values;
  if (!isMixed(values)) return realInterest === undefined ? {} : { interest: realInterest };
  // Woolhouse's method errs at rates as high as inflation can make this one, so every payment is summed.
  return { interest: percentText(nominalRate(fractionOf(realInterest), fractionOf(inflation))), method: "udd" };
}

export async function askRanking(call: Call, input: Input, values: Input, site: Site): Promise<Ranked> {
  const letters = lettersIn(values);
  const offers = letters.map((letter) => ({
    ...Object.fromEntries(FIELDS.map((name) => [name, values[name + letter]])),
    name: titleOf(letter, values, site),
    indexation: values[`rise${letter}`] === "prices" ? values.inflation : undefined,
  }));
  try {
    const answer = await call("offerRanking", { ...input, ...basisOf(values), offers });
    const understood = answer.input.offers.map((offer, row) => ({
      ...offer,
      title: offers[row].name,
      rise: values[`rise${letters[row]}`] as Rise,
    }));
    return { ...answer, offers: understood, values };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const errors = error.errors.map((fault) => ({ ...fault, field: questionAt(fault.field, letters, values) }));
    throw new Failure(error.code, errors);
  }
}

function questionAt(field: string, letters: readonly string[], { realInterest }: Input): string {
  const [list, row, name] = field.split(".");
  if (list === "offers") return name === "indexation" ? "inflation" : name + letters[Number(row)];
  return field === "interest" && realInterest !== undefined ? "realInterest" : field;
}
