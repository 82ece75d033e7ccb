// The tables' pages and the actuarial charts build on these parts of the comparison.
export { allTableIds, curvesOf, ownTable, pointsAt, range } from "./figures.ts";
export { annuityForms } from "./forms.ts";
export { default as WhyTablesDiffer } from "./WhyTablesDiffer.astro";
