import { engine } from "../build/engine.ts";

/** An open page reads this to learn that a deployment has outdated it. */
export function GET(): Response {
  return Response.json({ version: engine.version });
}
