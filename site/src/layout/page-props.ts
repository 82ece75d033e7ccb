import type { Text } from "../../../worker/engine/index.ts";
import type { Site } from "../lib/site.ts";

export interface PageProps {
  site: Site;
  path: Text;
}
