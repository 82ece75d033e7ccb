/** Yearly nominal returns of Argentina's pension funds, as the SAFJP reported them and Dieulefait prints them. */
export const PENSION_FUND_RETURNS = {
  firstYear: 1995,
  percentages: [19.7, 19.8, 14.8, -1.5, 16, 3.2, -11.7, 84.4, 15.2, 10.7],
} as const;

/** The minimum, mode and maximum of the triangle that Dieulefait fits to those returns. */
export const DIEULEFAIT_TRIANGLE = [-0.1053, 0.1171, 0.1782] as const;

/** Men's deaths in Argentina in 2017, from the DEIS of the Ministry of Health. Its last band is open, and here ends at 100. */
export const DEATHS_OF_MEN = [3474, 4605, 6669, 9918, 14474, 18977, 21656, 22355, 53891].map((count, band, all) => ({
  from: 40 + 5 * band,
  to: band === all.length - 1 ? 100 : 45 + 5 * band,
  count,
}));

/** The options paper takes the rest of a life as uniform over this many years. */
export const UNIFORM_YEARS = 75;
