import type { APIContext } from "astro";
import { brand, bytesAt, typeAt } from "../../build/brand.ts";

export function getStaticPaths(): { params: { file: string } }[] {
  return Object.keys(brand.files).map((url) => ({ params: { file: url.replace("/brand/", "") } }));
}

export function GET({ params }: APIContext): Response {
  const url = `/brand/${params.file}`;
  return new Response(bytesAt(url) as BodyInit, { headers: { "content-type": typeAt(url) } });
}
