import { type Money, moneyOfDouble, toCents } from "./money.ts";
import { type Language, type Text, text } from "./text.ts";

export interface Warning {
  readonly code: string;
  readonly message: Text;
}

/** One step of the working. Factors are numbers; amounts are unrounded decimal strings. */
export interface Step {
  label: string;
  /** In an illustration: the scenario that it is about, or the deposit. */
  account?: string;
  formula: string;
  values: Record<string, number | string>;
  value: number | string;
}

type Operand = number | Money;
export type Label = Text & Pick<Step, "account">;
export type Explain = (label: Label, formula: string, values: Record<string, Operand>, value: Operand) => void;

const DIGITS_OF_A_FACTOR = 13;
const BEYOND_PRECISION = text(
  "An amount here is 10¹³ or more. It is good to about 13 significant digits, not to the cent.",
  "Un importe llega a 10¹³ o más. Es exacto en unas 13 cifras significativas, no al centavo.",
);

/** What a calculation says beside its figures: warnings and, when asked for, its working. */
export class Notes {
  readonly warnings: { code: string; message: string }[];
  readonly working: Step[] | undefined;
  /** It is undefined unless the working was asked for, so that `notes.explain?.(…)` otherwise costs nothing. */
  readonly explain: Explain | undefined;
  readonly #language: Language;

  constructor(
    language: Language,
    withWorking: boolean,
    part?: { of: Pick<Notes, "warnings" | "working">; heading: string },
  ) {
    this.#language = language;
    this.warnings = part?.of.warnings ?? [];
    if (!withWorking) return;
    this.working = part?.of.working ?? [];
    const heading = part ? `${part.heading}: ` : "";
    this.explain = (label, formula, operands, value): void => {
      const values = Object.fromEntries(Object.entries(operands).map(([name, operand]) => [name, written(operand)]));
      const account = label.account && { account: label.account };
      this.working?.push({ label: heading + label[language], ...account, formula, values, value: written(value) });
    };
  }

  /** Gives notes that add to these, and start each step's label with a heading, such as its month. */
  under(heading: string): Notes {
    return this.explain ? new Notes(this.#language, true, { of: this, heading }) : this;
  }

  /** Does as `under`, for another case than the answer's. Its warnings are left out. */
  apart(heading: Text): Notes {
    const of = { warnings: [], working: this.working };
    return new Notes(this.#language, Boolean(this.explain), { of, heading: heading[this.#language] });
  }

  warn(code: string, words: Text): void {
    const message = words[this.#language];
    if (!this.warnings.some((warning) => warning.message === message)) this.warnings.push({ code, message });
  }

  /** Rounds an amount for the answer, and warns when it is too large for a factor's precision to fix its cents. */
  cents(amount: Money): string {
    if (amount.e >= DIGITS_OF_A_FACTOR) this.warn("beyond_precision", BEYOND_PRECISION);
    return toCents(amount);
  }

  /** Does the same for an amount that is a double. */
  centsOfDouble(estimate: number): string {
    return this.cents(moneyOfDouble(estimate));
  }
}

function written(operand: Operand): number | string {
  return typeof operand === "number" ? operand : operand.toString();
}
