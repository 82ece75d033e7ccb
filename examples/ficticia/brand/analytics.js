// This counts quotes and leads for a tag manager. It passes on no name, no age and no amount.
window.dataLayer = window.dataLayer || [];
for (const name of ["quote", "cta"]) {
  document.addEventListener(`vitalicia:${name}`, ({ detail }) => {
    window.dataLayer.push({ event: `retirement_${name}`, plan: detail.input.plan, tariff: detail.tariff });
  });
}
document.addEventListener("vitalicia:lead", ({ detail }) => {
  window.dataLayer.push({ event: "retirement_lead", plan: detail.plan });
});
