import type { Text } from "../../../worker/products/text.ts";
import type { Site } from "../lib/site.ts";

export interface PageProps {
  site: Site;
  path: Text;
}
