import type { Text } from "#engine";
import { brand } from "../build/brand.ts";
import { PATHS } from "../lib/paths.ts";
import type { Navigation, Page } from "../ui/layout/page.ts";
import charts from "./actuarial-charts/pages.ts";
import api from "./api-reference/pages.ts";
import book from "./book/pages.ts";
import { insurersPages } from "./brand/pages.ts";
import compare from "./compare/pages.ts";
import employers from "./employers/pages.ts";
import method from "./method/pages.ts";
import offers from "./offers/pages.ts";
import professionals from "./professionals/pages.ts";
import quote from "./quote/pages.ts";
import tables from "./tables/pages.ts";
import tools from "./tools/pages.ts";
import widget from "./widget/pages.ts";

const ofFeatures: Page[] = [
  quote,
  compare,
  offers,
  tables,
  charts,
  tools,
  book,
  employers,
  method,
  professionals,
  api,
  widget,
].flat();

function isShown(page: Page | undefined): boolean {
  if (!page) return true;
  const isHidden = page.part !== undefined && brand.hide.includes(page.part);
  return !isHidden && isShown(ofFeatures.find(({ path }) => path.es === page.parent?.es));
}

const shown = ofFeatures.filter(isShown);
const insurers = insurersPages(shown);

/** Every page that the insurer keeps, in the order of their tiles. The routes, sitemap and navigation come from this. */
export const pages: Page[] = [...shown, ...insurers];

function pagesAt(...paths: (Text | undefined)[]): Page[] {
  return paths.flatMap((path) => pages.find((page) => page.path.es === path?.es && page.path.en === path.en) ?? []);
}

export function navigationAt(path?: Text): Navigation {
  const trail: Page[] = [];
  for (let [page] = pagesAt(path); page; [page] = pagesAt(page.parent)) trail.unshift(page);
  return {
    pages,
    trail,
    menu: pagesAt(PATHS.quote, PATHS.compare, PATHS.offers, PATHS.tools, PATHS.method),
    aside: pagesAt(PATHS.professionals),
    footer: [...pagesAt(PATHS.employers, PATHS.glossary, PATHS.builder, PATHS.api), ...insurers],
  };
}
