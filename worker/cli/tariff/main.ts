import { guardStandardOutput } from "../output/standard-output.ts";
import { run } from "./run.ts";

guardStandardOutput();
process.exitCode = await run(process.argv.slice(2));
