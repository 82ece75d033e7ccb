import type { ComponentChildren } from "preact";
import type { Language } from "#engine";

/** The API's formulas name their operands in English. Symbols, and any word not here, stand as they are. */
const IN_SPANISH = new Map(
  Object.entries({
    accumulation: "acumulación",
    adminCharge: "administración",
    salaries: "sueldos",
    salesCharge: "comercialización",
    amount: "importe",
    annual: "anual",
    before: "anterior",
    best: "mejor",
    cap: "tope",
    cash: "efectivo",
    ceil: "techo",
    certain: "cierta",
    charge: "cargo",
    complete: "completa",
    costShare: "parteDeLosGastos",
    credited: "acreditado",
    deflator: "deflactor",
    depositReturn: "rendimientoPlazoFijo",
    due: "debido",
    fee: "cargoFijo",
    feeRise: "subaDelCargo",
    floor: "piso",
    fund: "fondo",
    fundCharge: "cargoSobreElFondo",
    funded: "aportado",
    gross: "bruto",
    growth: "crecimiento",
    halves: "medios",
    income: "renta",
    indexation: "indexación",
    inflation: "inflación",
    instalment: "cuota",
    interest: "interés",
    kept: "resto",
    levy: "sellado",
    level: "nivelada",
    loaded: "recargada",
    loss: "pérdida",
    margin: "margen",
    matching: "equivalente",
    market: "mercado",
    markup: "recargo",
    mean: "media",
    mode: "moda",
    months: "meses",
    net: "neto",
    next: "próxima",
    opening: "inicial",
    paid: "aportado",
    paths: "caminos",
    paused: "enPausa",
    payment: "pago",
    payments: "pagos",
    premium: "prima",
    premiumGrowth: "subaDelAporte",
    premiumRise: "subaDelAporte",
    premiums: "primas",
    price: "precio",
    pure: "neto",
    rate: "tasa",
    ratio: "razón",
    realReturn: "rendimientoReal",
    recomposition: "recomposición",
    reserve: "reserva",
    rise: "suba",
    saved: "ahorrado",
    savings: "ahorro",
    sd: "desvío",
    seed: "semilla",
    shortfall: "faltante",
    single: "única",
    spread: "margen",
    sumInsured: "suma",
    taxRate: "alícuota",
    table: "tabla",
    surrender: "rescate",
    today: "hoy",
    topUp: "aporteExtra",
    uncharged: "sinGastos",
    value: "valor",
    wanted: "buscada",
    withdrawal: "retiro",
    worth: "valor",
  }),
);

const SCRIPT = /([_^])(\((?:[^()]|\([^()]*\))*\)|[a-zA-Z\d]+)/;

/** Writes `D_x` with a subscript, `^(n/12)` as a power, and the operators with their mathematical signs. */
export function typeset(formula: string, lang: Language): ComponentChildren {
  const worded = lang === "es" ? formula.replace(/[a-z]{2,}/gi, (word) => IN_SPANISH.get(word) ?? word) : formula;
  const pieces = worded.replaceAll("*", "·").replaceAll("-", "−").replaceAll("sqrt", "√").split(SCRIPT);
  return pieces.map((piece, index) => {
    if (index % 3 !== 2) return index % 3 === 0 ? piece : null;
    const script = piece.startsWith("(") ? piece.slice(1, -1) : piece;
    return pieces[index - 1] === "_" ? <sub>{script}</sub> : <sup>{script}</sup>;
  });
}
