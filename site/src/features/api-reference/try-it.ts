/** Sends what a "try it" form holds to this site's own API, and shows the answer as text. */
export function enableTrying(form: HTMLFormElement): void {
  const { method, path = "", unreachable = "" } = form.dataset;
  const output = form.querySelector("pre");
  const status = form.querySelector("output");
  let latest = 0;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const attempt = ++latest;
    const typed = String(new FormData(form).get("request"));
    const request =
      method === "POST"
        ? fetch(path, { method, body: typed, headers: { "content-type": "application/json" } })
        : fetch(typed.trim());
    const [heading, body] = await request.then(shown).catch(() => [unreachable, ""]);
    if (attempt !== latest) return;
    status?.replaceChildren(heading);
    output?.replaceChildren(body);
  });
  form.addEventListener("input", () => {
    latest++;
    status?.replaceChildren();
    output?.replaceChildren();
  });
}

async function shown(response: Response): Promise<string[]> {
  const isJson = response.headers.get("content-type")?.includes("json");
  return [`HTTP ${response.status}`, isJson ? JSON.stringify(await response.json(), null, 2) : await response.text()];
}
