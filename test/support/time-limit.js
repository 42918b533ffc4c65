// Stops synchronous code that would never return.
import { createContext, Script } from "node:vm";

const context = createContext({});
const script = new Script("action()");

export function withinTime(milliseconds, action) {
  context.action = action;
  return script.runInContext(context, { timeout: milliseconds });
}

export const isTimeout = (error) => error?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
