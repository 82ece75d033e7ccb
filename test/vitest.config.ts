import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

const START_WORKER = "test/support/start-worker.ts";
const BUILT_SITE = "test/site/built/**";

export default defineConfig({
  test: {
    env: {
      // The tests expect the sample plans, whatever folder the shell names.
      VITALICIA_TABLES: "",
      // No test may sign with the shell's key, or post to its CRM.
      VITALICIA_PROPOSAL_KEY: "",
      VITALICIA_LEADS_URL: "",
      VITALICIA_LEADS_SECRET: "",
      // The commands and the builds that the tests start then compile their code only once.
      NODE_COMPILE_CACHE: resolve("node_modules/.cache/node"),
    },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
    // Vitest would leave one core idle, which on a two-core machine is half of them.
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/{engine,files,site}/**/*.test.ts", "test/insurer/*.test.ts"],
          exclude: [BUILT_SITE],
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: "worker",
          include: ["test/{http,cli}/**/*.test.ts", `${BUILT_SITE}/*.test.ts`],
          globalSetup: START_WORKER,
        },
      },
      {
        extends: true,
        test: {
          name: "browser",
          include: ["test/browser/**/*.test.ts"],
          globalSetup: ["test/support/find-browser.ts", START_WORKER],
        },
      },
      {
        extends: true,
        test: {
          name: "insurer",
          include: ["test/insurer/built/*.test.ts"],
          globalSetup: ["test/support/find-browser.ts", "test/support/start-insurer.ts"],
        },
      },
    ],
  },
});
