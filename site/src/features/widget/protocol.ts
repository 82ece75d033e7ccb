// widget.js and the framed page share these names. Hosts rely on the attributes and events, so none may change.

export const EMBED_PATH = "/embed/";

export const ATTRIBUTES = [
  "lang",
  "color",
  "theme",
  "font-size",
  "radius",
  "plan",
  "tables",
  "age",
  "sex",
  "retirement-age",
  "income",
  "monthly-premium",
  "fund",
  "cta-url",
  "cta-text",
  "heading",
  "chart",
  "referral",
] as const;
export type Attribute = (typeof ATTRIBUTES)[number];
export type Attributes = Partial<Record<Attribute, string>>;

/** Colours that depend on the host's styles, which the frame cannot see. */
export const HOSTS_COLOUR = /var\(|light-dark\(|currentcolor/i;

export const EVENTS = ["ready", "quote", "press", "cta", "lead", "error"] as const;
export type EventName = (typeof EVENTS)[number];

export interface HostAddress {
  /** It has no query and no fragment. */
  readonly page: string;
  /** The query as it is now, and as it was on arrival. The frame keeps only the parameters that the brand lists. */
  readonly queries: readonly string[];
}

export interface ToFrame {
  readonly vitalicia: "configure";
  readonly attributes: Attributes;
  /** A host may have kept a copy of an earlier widget.js, which sends none. */
  readonly address?: HostAddress;
}

export type FromFrame =
  | { readonly vitalicia: "size"; readonly height: number; readonly radius: string }
  | { readonly vitalicia: EventName; readonly detail: object };
