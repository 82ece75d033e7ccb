// Answers the request on standard input with the Worker's own module, and prints the time and the answer's size.
import { readFileSync } from "node:fs";
import worker from "../../worker/index.ts";

const { path, ...init } = JSON.parse(readFileSync(0, "utf8"));
const started = performance.now();
const response = await worker.fetch(new Request(`http://127.0.0.1${path}`, init), {});
const { byteLength: bytes } = await response.arrayBuffer();
if (response.status !== 200) throw new Error(`It was refused with ${response.status}.`);
console.log(JSON.stringify({ ms: performance.now() - started, bytes }));
