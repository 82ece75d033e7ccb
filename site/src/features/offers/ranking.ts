import type { AnswerOf } from "#engine";
import { type Call, Failure, type Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { basisOf, exactRate, type OfferBasis } from "./basis.ts";
import { lettersIn, type Rise } from "./questions.ts";

type Answer = AnswerOf<"offerRanking">;
export type Row = Answer["results"][number]["offers"][number];

/** An offer as the API echoed it, with its title and its kind of rise from the form. */
export type Offer = Answer["input"]["offers"][number] & { readonly title: string; readonly rise: Rise };

export interface Ranked extends Answer {
  readonly offers: readonly Offer[];
  readonly basis: OfferBasis;
}

const FIELDS = ["income", "guaranteeYears", "termYears", "deferYears", "escalation", "cashRefund", "survivorShare"];

function titleOf(letter: string, values: Input, { t }: Site): string {
  const name = String(values[`name${letter}`] ?? "").trim();
  return name ? `${name} (${letter})` : `${t("Offer", "Oferta")} ${letter}`;
}

export async function askRanking(call: Call, input: Input, values: Input, site: Site): Promise<Ranked> {
  const [letters, basis] = [lettersIn(values), basisOf(values)];
  const { inflation: _, realReturn: __, ...shared } = input;
  const offers = letters.map((letter) => ({
    ...Object.fromEntries(FIELDS.map((name) => [name, values[name + letter]])),
    name: titleOf(letter, values, site),
    indexation: exactRate(basis.indexation[values[`rise${letter}`] as Rise]),
  }));
  try {
    // Woolhouse's method errs at rates as high as inflation can make this one, so every payment is summed.
    const answer = await call("offerRanking", {
      ...shared,
      interest: exactRate(basis.interest),
      method: "udd",
      offers,
    });
    const understood = answer.input.offers.map((offer, row) => ({
      ...offer,
      title: offers[row].name,
      rise: values[`rise${letters[row]}`] as Rise,
    }));
    return { ...answer, offers: understood, basis };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const errors = error.errors.map((fault) => ({ ...fault, field: questionAt(fault.field, letters) }));
    throw new Failure(error.code, errors);
  }
}

function questionAt(field: string, letters: readonly string[]): string {
  const [list, row, name] = field.split(".");
  if (list === "offers") return name === "indexation" ? "inflation" : name + letters[Number(row)];
  return field === "interest" ? "realReturn" : field;
}
