import type { AnswerOf } from "#engine";
import { PAYOUT_OPTIONS } from "#engine";
import { bodyOf, type Call, Failure, type Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { lettersIn, RISES, type Rise } from "./questions.ts";
import { scaleFrom, scaleRequests, type UnderTable } from "./scale.ts";

export type Ranked = AnswerOf<"offerRanking"> & { readonly scale: readonly UnderTable[] };
export type Row = Ranked["results"][number]["offers"][number];
export type Offer = Ranked["input"]["offers"][number];

const FIELDS = ["income", ...PAYOUT_OPTIONS, "deferYears", "survivorShare"];

function titleOf(letter: string, values: Input, { t }: Site): string {
  const name = String(values[`name${letter}`] ?? "").trim();
  return name ? `${name} (${letter})` : `${t("Offer", "Oferta")} ${letter}`;
}

export async function askRanking(call: Call, input: Input, values: Input, site: Site): Promise<Ranked> {
  const letters = lettersIn(values);
  const offers = letters.map((letter) => ({
    ...Object.fromEntries(FIELDS.map((name) => [name, values[name + letter]])),
    name: titleOf(letter, values, site),
    rises: RISES[values[`rise${letter}`] as Rise],
    incomeIsFirstPayment: values[`amountIs${letter}`] === "first",
  }));
  try {
    const sent = { ...input, offers };
    const requests = [{ route: "offer-ranking", input: sent }, ...scaleRequests(sent, site)];
    const [main, ...others] = (await call("batch", { requests })).responses;
    return { ...bodyOf<AnswerOf<"offerRanking">>(main), scale: scaleFrom(others, site) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const errors = error.errors.map((fault) => ({ ...fault, field: questionAt(fault.field, letters) }));
    throw new Failure(error.code, errors);
  }
}

function questionAt(field: string, letters: readonly string[]): string {
  const [list, row, name] = field.split(".");
  return list === "offers" ? name + letters[Number(row)] : field;
}
