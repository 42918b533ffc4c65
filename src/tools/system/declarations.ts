import { existsSync, readFileSync } from "node:fs";
import { extname } from "node:path";
import { writeWhole } from "./files.ts";

/** Where TypeScript looks under `allowArbitraryExtensions`: `fact.d.dude.ts` for `fact.dude`. */
export function declarationsPathFor(source: string): string {
  const extension = extname(source);
  return `${source.slice(0, source.length - extension.length)}.d${extension}.ts`;
}

/** Leaves them untouched if they are the same, or whatever watches them would build again. */
export function writeDeclarations(source: string, text: string): void {
  const target = declarationsPathFor(source);
  if (!existsSync(target) || readFileSync(target, "utf8") !== text) writeWhole(target, text);
}
