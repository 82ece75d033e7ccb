import { reportingFaults } from "../worker/insurer/index.ts";
import { INTERRUPTIONS, startTrialWorker } from "./trial-worker.ts";

process.exitCode = await reportingFaults(async () => {
  const worker = await startTrialWorker(process.argv.slice(2), "inherit");
  worker.on("exit", (code) => process.exit(code ?? 1));
  for (const signal of INTERRUPTIONS) process.on(signal, () => worker.kill());
});
