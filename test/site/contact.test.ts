import { expect, test } from "vitest";
import { contactAddress } from "../../site/src/lib/contact.ts";

const message = { subject: "Plan A&B", summary: "1 + 1\n70 %", link: "https://a.example/#v=2&age=42" };
const LINK = "https%3A%2F%2Fa.example%2F%23v%3D2%26age%3D42";

test.each([
  [
    { url: "mailto:a+b@a.example?cc=c@a.example" },
    `mailto:a+b@a.example?cc=c%40a.example&subject=Plan%20A%26B&body=1%20%2B%201%0D%0A70%20%25%0D%0A%0D%0A${LINK}`,
  ],
  [{ url: "https://wa.me/5400" }, `https://wa.me/5400?text=1%20%2B%201%0A70%20%25%0A%0A${LINK}`],
  [
    { url: "https://a.example/form?from=web#top" },
    `https://a.example/form?from=web&summary=1%20%2B%201%0A70%20%25&link=${LINK}#top`,
  ],
  [
    { url: "https://a.example/form", parameters: { summary: "mensaje", link: "enlace" } },
    `https://a.example/form?mensaje=1%20%2B%201%0A70%20%25&enlace=${LINK}`,
  ],
  [{ url: "https://wa.me/5400?text=Hola" }, `https://wa.me/5400?text=Hola%0A%0A1%20%2B%201%0A70%20%25%0A%0A${LINK}`],
  [
    { url: "mailto:a@a.example?subject=Web&body=Hola" },
    `mailto:a@a.example?subject=Web&body=Hola%0D%0A%0D%0A1%20%2B%201%0D%0A70%20%25%0D%0A%0D%0A${LINK}`,
  ],
  [{ url: "https://a.example/?link=7" }, "https://a.example/?link=7&summary=1%20%2B%201%0A70%20%25"],
  [{ url: "tel:+0000" }, "tel:+0000"],
])("%j carries the quote as its kind takes it", (contact, address) => {
  expect(contactAddress(contact, message)).toBe(address);
});

test.each([
  ["mailto:a@a.example?Subject=Retiro+55", "mailto:a@a.example?subject=Retiro%2B55"],
  ["mailto:a@a.example?SUBJECT=Plan A&Body=1+1", "mailto:a@a.example?subject=Plan%20A&body=1%2B1"],
  ["https://wa.me/+54 9 11 0000-0000", "https://wa.me/5491100000000"],
  ["https://wa.me/%2B54(11)00000000/?text=Hola+Ana", "https://wa.me/541100000000?text=Hola%20Ana"],
  ["https://api.whatsapp.com/send?phone=+54 9 11 0000 0000", "https://api.whatsapp.com/send?phone=5491100000000"],
  ["https://wa.me/0054 9 11 0000-0000", "https://wa.me/5491100000000"],
  ["https://api.whatsapp.com/send?phone=005491100000000", "https://api.whatsapp.com/send?phone=5491100000000"],
  ["https://wa.me/message/AB12CD", "https://wa.me/message/AB12CD"],
  ["tel:+54 11 0000 0000", "tel:+541100000000"],
])("%s is passed on as %s, with or without a quote", (url, address) => {
  expect(contactAddress({ url })).toBe(address);
  const carrying = contactAddress({ url }, message);
  expect(carrying.slice(0, address.length)).toBe(address);
  expect(carrying.match(/subject=/gi)?.length ?? 0).toBe(url.startsWith("mailto") ? 1 : 0);
});

test.each([
  ["https://a.example/form?ref=own#top", "https://a.example/form?ref=own&utm_source=a%26b%20c#top"],
  ["https://wa.me/5400", "https://wa.me/5400"],
  ["mailto:a@a.example", "mailto:a@a.example"],
  ["tel:+0000", "tel:+0000"],
])("%s with a source is %s", (url, address) => {
  const source = { utm_source: "a&b c", ref: "7", page: "https://b.example/" };
  expect(contactAddress({ url }, undefined, source)).toBe(address);
});
