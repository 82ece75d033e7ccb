import { type AnswerOf, text } from "#engine";
import { type AboutFile, type Asker, askInBackground, type LeftOut } from "../../ui/row-file/protocol.ts";

// The page and its web worker share these.

export const ENGINE = "features/book/background/start.ts";

export const TITLE = text("Value a book of annuities", "Valuá una cartera de rentas");
export const SUMMARY = text(
  "The reserve of all your annuities under each table, and which tables your own deaths rule out.",
  "La reserva de todas tus rentas con cada tabla, y qué tablas descarta la mortalidad de tu cartera.",
);

export type Valuation = AnswerOf<"bookValuation">;

/** The book under one table, without its policies. */
export type UnderTable = Omit<Valuation["results"][number], "policies">;
export type Experience = NonNullable<UnderTable["experience"]>;

/** What the page shows of a valuation. */
export interface Summary extends Pick<Valuation, "version" | "tariff" | "input"> {
  /** The plan's table comes first, and then the others from the highest reserve. */
  readonly results: readonly UnderTable[];
  /** How many rows there are, and how many of them are not in payment for each reason. */
  readonly counts: Readonly<Record<"rows" | "ended" | "notStarted" | "failed", number>>;
  readonly leftOut: readonly LeftOut[];
  /** No column has a date of death, so no deaths can be compared. */
  readonly lacksDeaths: boolean;
}

export interface Requests {
  summary(request: AboutFile): Summary;
  /** `notes` go on the sheet of the basis. */
  workbook(request: AboutFile & { notes: readonly string[] }): Blob;
}

export const askWorker: Asker<Requests> = askInBackground;
