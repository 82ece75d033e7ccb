import type { APIContext } from "astro";
import { LANGUAGES, type Language } from "../../../../worker/engine/index.ts";
import { builtSite } from "../../lib/built-site.ts";
import { CARDS, type CardKind } from "../../sharing/cards.ts";
import { drawCard } from "../../sharing/draw-card.ts";

type Props = { kind: CardKind; lang: Language };

export function getStaticPaths(): { params: { name: string }; props: Props }[] {
  return (Object.keys(CARDS) as CardKind[]).flatMap((kind) =>
    LANGUAGES.map((lang) => ({ params: { name: `${kind}-${lang}` }, props: { kind, lang } })),
  );
}

export function GET({ props: { kind, lang } }: APIContext<Props>): Response {
  return new Response(drawCard(kind, builtSite(lang)) as BodyInit, { headers: { "content-type": "image/png" } });
}
