import type { StepName } from "../actuarial/trace.ts";
import { type Text, text } from "./text.ts";

export const STEP_LABELS: Record<StepName, Text> = {
  adjustment: text("Adjustment for payments within the year", "Ajuste por los pagos dentro del año"),
  annuitantSum: text("Value of 1 a year while the annuitant lives", "Valor de 1 por año mientras viva el titular"),
  survivorSum: text("Value of 1 a year while the survivor lives", "Valor de 1 por año mientras viva el sucesor"),
  jointSum: text("Value of 1 a year while both live", "Valor de 1 por año mientras vivan ambos"),
  columnSum: text("Sum over the years covered", "Suma sobre los años cubiertos"),
  certain: text("Value of the sure payments", "Valor de los pagos seguros"),
  deferral: text("Discount and survival until payments start", "Descuento y supervivencia hasta el primer pago"),
  wholeAgeFactor: text("Price of 1 per payment, at whole ages", "Precio de 1 por pago, a edades enteras"),
  interpolation: text("Interpolation between whole ages", "Interpolación entre edades enteras"),
  paymentSum: text("Sum of every payment that depends on a life", "Suma de cada pago que depende de una vida"),
  exactFactor: text("Price of 1 per payment", "Precio de 1 por pago"),
  insurance: text("Price of 1 insured", "Precio de 1 asegurado"),
  curtateExpectancy: text("Whole years still to live, on average", "Años enteros por vivir, en promedio"),
  deathProbability: text("Chance of dying within the term", "Probabilidad de fallecer dentro del plazo"),
};
