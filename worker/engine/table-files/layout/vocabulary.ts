import type { Sex } from "../../mortality/table.ts";

const LONGEST_LABEL = 400;

/** In lower case, without accents, and with subscripts as plain letters. */
export function plainWords(label: string): string {
  return label.slice(0, LONGEST_LABEL).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ");
}

/** Only a label's letters and digits, so that q(x), q_x, maleQx and 1000qx all show their q. */
export function tokens(label: string): string {
  return plainWords(label.slice(0, LONGEST_LABEL).replace(/([a-z]{2})([A-Z][a-z])/g, "$1 $2"))
    .replace(/[^a-z\d]+/g, " ")
    .replace(/(\d)([a-z])/g, "$1 $2")
    .replace(/\b([ql]x)([mfhv])\b/g, "$1 $2")
    .replace(/\b(n?[qlpdemtnc]) ([xy])\b/g, "$1$2")
    .trim();
}

const AGE_HEADING =
  /^(?:(?:attained|exact|issue) )?(?:age|ages|edad|edades|x)(?: (?:x|age|edad|exacta|simple|alcanzada|cumplida|actuarial|en|in|de|emision|anos|cumplidos|years|last|nearest|birthday|anb|alb|\d))*$/;

export function isAgeHeading(cell: string): boolean {
  return AGE_HEADING.test(tokens(cell));
}

export function isSexHeading(cell: string): boolean {
  return /^(sex|sexo|gender|genero)$/.test(tokens(cell));
}

const MALE = /\b(males?|men|man|varon|varones|hombres?|masculin[oa]s?|masc|hommes?)\b/;
const FEMALE = /\b(females?|women|woman|mujer|mujeres|femenin[oa]s?|fem|femmes?)\b/;
const UNISEX = /\b(unisex|unisexo|ambos sexos|both sexes|blend|blended)\b/;

/** The one sex that a title names. A mix such as "80% Male" is unisex. */
export function sexIn(title: string): Sex | undefined {
  const words = tokens(title);
  if (UNISEX.test(words) || /\b\d\d ?% (fe)?male/.test(plainWords(title))) return "unisex";
  if (MALE.test(words) === FEMALE.test(words)) return undefined;
  return MALE.test(words) ? "male" : "female";
}

/** The sex of each of a set of labels. M is male beside F, but mujeres beside H or V; qx is male beside qy. */
export function sexesIn(labels: readonly string[]): (Sex | undefined)[] {
  const words = labels.map(tokens);
  const [hasF, hasH, hasY] = [/\bf\b/, /\b[hv]\b/, /\b[qlp]y\b/].map((mark) => words.some((label) => mark.test(label)));
  const hasM = words.some((label) => /\bm\b/.test(label));
  return words.map((label, index) => {
    const named = sexIn(labels[index]);
    if (named) return named;
    if (/\b(total|ambos|both|all|todos)\b/.test(label)) return "unisex";
    if (hasM && hasF !== hasH) {
      if (/\bm\b/.test(label)) return hasF ? "male" : "female";
      if (/\b[fhv]\b/.test(label)) return hasF ? "female" : "male";
    }
    if (hasY && /\b[qlp][xy]\b/.test(label)) return /\b[qlp]y\b/.test(label) ? "female" : "male";
    return undefined;
  });
}

const STATED_UNITS: readonly (readonly [RegExp, number])[] = [
  [/(\bp[oe]r|\bx|×|\*|\/) ?(cada )?(100[., ]?000|cien mil)(?![.,]?\d)/, 5],
  [/(\bp[oe]r|\bx|×|\*|\/) ?(cada )?(10[., ]?000|diez mil)(?![.,]?\d)/, 4],
  [/(?<!\d ?)‰|\b[o0]\/(oo|00)\b|\bp[oe]r[ -]?(cada )?(mil|mill?e|mill|thousand)\b/, 3],
  [/(\bp[oe]r|x|×|\*|\/) ?(cada )?1[., ]?000(?![.,]?\d)|(?<![\d.,])1[., ]?000 ?[*·×x]? ?\(?q|\bqx? 1000\b/, 3],
  [/(?<!\d ?)(%|\b(p[oe]r ?cent(age)?|por ?ciento|porcentaje|pct)\b)/, 2],
  [/(\bp[oe]r|\bx|×|\*) ?(100(?![., ]?\d)|cien\b)|(?<![\d.,])100 ?[*·×]? ?q/, 2],
  [/\b(tanto por uno|fraccion(es)?|fractions?)\b/, 0],
];

/** The power of ten of the units that a label states. "Interest 4%" states none. */
export function powerIn(label: string): number | undefined {
  const words = plainWords(label).replaceAll("_", " ");
  return STATED_UNITS.find(([pattern]) => pattern.test(words))?.[1];
}

export function namesImprovement(label: string): boolean {
  return /\b(improvements?|mejoras?|mejoramiento|projection scale|(scale|escala) (aa|bb|g|g2))\b/.test(tokens(label));
}

/** Ways of leaving a policy, or of claiming on it, other than death. */
export function namesOtherDecrement(label: string): boolean {
  return /\b(lapses?|lapsation|surrenders?|withdrawals?|terminations?|turnover|persistency|incidence|caducidad|caidas?|rescates?|rotacion|anulacion(es)?|persistencia|incidencia|wx)\b/.test(
    tokens(label),
  );
}

export function baseYearIn(label: string): number | undefined {
  const match = /\b(?:base year|ano base) (\d{4})\b/.exec(tokens(label));
  return match ? Number(match[1]) : undefined;
}
