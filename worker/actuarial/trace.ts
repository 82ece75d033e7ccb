export type StepName =
  | "adjustment"
  | "annuitantSum"
  | "survivorSum"
  | "jointSum"
  | "columnSum"
  | "certain"
  | "deferral"
  | "wholeAgeFactor"
  | "interpolation"
  | "paymentSum"
  | "exactFactor"
  | "insurance"
  | "curtateExpectancy"
  | "deathProbability";

/** Receives each step of a calculation as it is made: `symbol = expression`, its operands and its value. */
export type Trace = (step: StepName, formula: string, values: Record<string, number>, value: number) => void;
