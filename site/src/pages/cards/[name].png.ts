import type { APIContext } from "astro";
import { brand } from "../../build/brand.ts";
import { drawPicture } from "../../features/brand/sharing-picture.ts";
import { pages } from "../../features/index.ts";
import { PICTURE_SIZE } from "../../lib/paths.ts";

type Props = { lines: string };

export function getStaticPaths(): { params: { name: string }; props: Props }[] {
  const pictures = new Map(pages.flatMap(({ picture }) => (picture ? [[picture.name, picture.lines]] : [])));
  return [...pictures].flatMap(([name, lines]) =>
    brand.languages.map((lang) => ({ params: { name: `${name}-${lang}` }, props: { lines: lines[lang] } })),
  );
}

export function GET({ props: { lines } }: APIContext<Props>): Response {
  return new Response(drawPicture(lines, PICTURE_SIZE) as BodyInit, { headers: { "content-type": "image/png" } });
}
