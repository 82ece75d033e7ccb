import { isObject } from "../../engine/index.ts";
import type { Problem } from "../problem.ts";

const CODES = { parseError: -32700, invalidRequest: -32600, internalError: -32603, serverError: -32000 };

/** An MCP client reads only JSON-RPC, so a refusal of the whole message is written as its error. */
export function asRpcError(problem: Problem, message: unknown, isNotJson: boolean): object {
  const codeByStatus: Record<number, number> = {
    400: CODES.invalidRequest,
    413: CODES.invalidRequest,
    500: CODES.internalError,
  };
  const code = isNotJson ? CODES.parseError : (codeByStatus[problem.status] ?? CODES.serverError);
  const id = isObject(message) && ["string", "number"].includes(typeof message.id) ? message.id : null;
  return { jsonrpc: "2.0", id, error: { code, message: isNotJson ? "The body is not JSON." : problem.detail } };
}
