// This counts quotes and leads for a tag manager. It passes on no age and no amount.
window.dataLayer = window.dataLayer || [];
for (const name of ["quote", "cta"]) {
  document.addEventListener(`vitalicia:${name}`, ({ detail }) => {
    window.dataLayer.push({ event: `retirement_${name}`, plan: detail.input.plan, tariff: detail.tariff });
  });
}
