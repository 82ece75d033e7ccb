import type { APIContext } from "astro";
import { bundleOf } from "../../build/page-engines.ts";
import { pages } from "../../features/index.ts";

export async function getStaticPaths(): Promise<{ params: { file: string }; props: { script: string } }[]> {
  const bundles = await Promise.all(pages.flatMap(({ calculations }) => (calculations ? bundleOf(calculations) : [])));
  return [...new Set(bundles)].map(({ url, script }) => ({ params: { file: url.split("/")[2] }, props: { script } }));
}

export function GET({ props }: APIContext): Response {
  return new Response(props.script, { headers: { "content-type": "text/javascript; charset=utf-8" } });
}
