import type { Sheet } from "./results.ts";

export function reportJson(sheets: readonly Sheet[]): string {
  const results = sheets.flatMap(({ results }) => results);
  return `${JSON.stringify(results, null, 2)}\n`;
}
