import {
  type Engine,
  type Fault,
  InputError,
  isBlank,
  isObject,
  languageOf,
  perContext,
  readerOf,
  text,
} from "../../engine/index.ts";
import { declined, type Exchange, type Respond, underLimit } from "../exchange.ts";
import type { IssuedProposal, Issuer } from "../proposals/issue.ts";
import { keysOf } from "../proposals/routes.ts";
import type { SentFields } from "../request.ts";
import { uncachedJson } from "../responses.ts";
import { type LeadFields, leadFields, unreachable } from "./fields.ts";
import { leadOf } from "./payload.ts";
import { deliver, leadsAddressIn, leadsKeyIn } from "./webhook.ts";

const NO_FORM = text(
  "This insurer takes no requests here, since its plan has no brand.leadForm. Use one of its contacts.",
  "Esta aseguradora no recibe pedidos por acá, porque su plan no tiene brand.leadForm. Usá alguno de sus contactos.",
);
const NO_ADDRESS = text(
  "Nothing was sent. The insurer must set VITALICIA_LEADS_URL to an https: address, without a user or a password.",
  "No se envió nada. La aseguradora tiene que configurar VITALICIA_LEADS_URL con una dirección https:, sin usuario ni contraseña.",
);
const NO_SECRET = text(
  "Nothing was sent. The insurer must set VITALICIA_LEADS_SECRET to whsec_ and then 24 bytes or more in base 64.",
  "No se envió nada. La aseguradora tiene que configurar VITALICIA_LEADS_SECRET con whsec_ y 24 bytes o más en base 64.",
);
const NOT_DELIVERED = text(
  "The insurer did not confirm that it has this request. Send it again with the same id, or use one of its contacts.",
  "La aseguradora no confirmó que recibió este pedido. Envialo de nuevo con el mismo id, o usá alguno de sus contactos.",
);

export function leadRoute({ plans, contextOf }: Engine, issuer: Issuer): Respond {
  const readerFor = perContext(contextOf, (context) => readerOf(leadFields(context)));
  const consent = plans[0].brand.leadForm?.consent;

  const respond: Respond = async (c, { raw, faults }) => {
    if (!consent) return declined(c, 503, NO_FORM);
    const address = leadsAddressIn(c.env?.VITALICIA_LEADS_URL);
    if (!address) return declined(c, 503, NO_ADDRESS);
    const key = leadsKeyIn(c.env?.VITALICIA_LEADS_SECRET);
    if (!key) return declined(c, 503, NO_SECRET);

    const ownFaults = faults.filter((found) => !isOfTheCase(found));
    const sent = readerFor(raw)(raw, [...ownFaults, ...unreachable(raw)]) as unknown as LeadFields;
    const proposal = await proposalOf(c, { raw, faults: faults.filter(isOfTheCase) }, issuer);
    const lead = leadOf(sent, proposal, { consent, plans, lang: languageOf(raw) });
    const isDelivered = await deliver({ address, key }, lead.id, JSON.stringify(lead));
    return isDelivered ? uncachedJson({ id: lead.id, proposal }) : declined(c, 502, NOT_DELIVERED);
  };
  return (c, sent) => underLimit(c, "LEAD_LIMIT", () => respond(c, sent));
}

function isOfTheCase({ field }: Fault): boolean {
  return field.startsWith("case.");
}

/** The insurer still wants to hear from someone whose case it cannot sign. */
async function proposalOf(c: Exchange, { raw, faults }: SentFields, issuer: Issuer): Promise<IssuedProposal | null> {
  const keys = keysOf(c);
  if (!keys || !isObject(raw.case)) return null;
  const fields = { ...raw.case };
  for (const name of ["plan", "lang"]) if (isBlank(fields[name])) fields[name] = raw[name];
  try {
    return await issuer({ raw: fields, faults }).issue(c, keys);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
