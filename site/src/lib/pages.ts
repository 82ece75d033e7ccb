import type { Text } from "../../../worker/engine/index.ts";
import { engine } from "./built-site.ts";
import { COMPARED_AGES, COMPARED_SEXES, comparisonPath, PATHS, tablePath, toolPath } from "./paths.ts";
import { toolPages } from "./tool-pages.ts";

export type ViewName = keyof typeof PATHS | "comparison" | "table" | "tool";

export interface Page {
  readonly view: ViewName;
  readonly path: Text;
  readonly props?: Record<string, unknown>;
}

/** Every page that exists in both languages. The routes and the sitemap both come from this. */
export const pages: readonly Page[] = [
  ...Object.entries(PATHS).map(([view, path]) => ({ view: view as ViewName, path })),
  ...COMPARED_SEXES.flatMap((sex) =>
    COMPARED_AGES.map((age): Page => ({ view: "comparison", path: comparisonPath(sex, age), props: { sex, age } })),
  ),
  ...[...engine.tables.values()].map((table): Page => ({ view: "table", path: tablePath(table.id), props: { table } })),
  ...[...toolPages].map(([id, page]): Page => ({ view: "tool", path: toolPath(page.slug), props: { id, page } })),
];
