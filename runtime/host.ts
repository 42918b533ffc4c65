import { isEntry } from "./entry.ts";

/** Absent in a browser. Node's modules are reached through it, so that a bundler finds none to resolve. */
export const host: NodeJS.Process | undefined = globalThis.process;

export const isProgram: boolean = /* @__PURE__ */ isEntry(host);
