import { PROPOSAL_KEY } from "../support/receiver.ts";
import { cpuPerRequest, send, warmCpuPerRequest } from "./load.ts";
import { report } from "./report.ts";
import { amount, get, many, person, post } from "./requests.ts";
import { serving } from "./workerd.ts";

const proposal = (n) => post("proposal", { ...person(n), [n % 2 ? "income" : "monthlyPremium"]: amount(n) });

export async function proposals(script) {
  const withKey = (use) => serving(script, use, { VITALICIA_PROPOSAL_KEY: PROPOSAL_KEY });
  await withKey(async (server) => {
    const requests = many(200, proposal);
    report("A proposal, signed and with its link", await warmCpuPerRequest(server, requests), "ms", { under: 3 });
    const checks = [];
    for (const request of requests)
      checks.push(post("proposal-check", { token: JSON.parse((await send(server, request)).body).token }));
    report("  checking one", await warmCpuPerRequest(server, checks), "ms");
  });
  const firsts = [];
  for (let n = 0; n < 5; n++)
    await withKey(async (server) => {
      await send(server, get("plan", {}));
      firsts.push(await cpuPerRequest(server, [proposal(n)], server.servingThreadMs));
    });
  report("  the first proposal in an isolate", Math.min(...firsts), "ms");
}
