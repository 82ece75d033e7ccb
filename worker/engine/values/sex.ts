export const SEXES = ["male", "female", "unisex"] as const;
export type Sex = (typeof SEXES)[number];

/** Each word that names a sex, in either language. A lone letter is not among them, since M has two readings. */
export const SEX_WORDS: ReadonlyMap<string, Sex> = new Map([
  ...SEXES.map((sex) => [sex, sex] as const),
  ...["hombre", "varón", "varon", "masculino", "man"].map((word) => [word, "male"] as const),
  ...["mujer", "femenino", "woman"].map((word) => [word, "female"] as const),
]);

export function sexNamed(word: string): Sex | undefined {
  return SEX_WORDS.get(word.normalize().trim().toLowerCase());
}

/** The share of men in a unisex blend that states none. */
export const USUAL_MALE_SHARE = 0.5;
