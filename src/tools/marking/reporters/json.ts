import type { Sheet } from "./results.ts";

export function reportJson(sheets: readonly Sheet[]): string {
  return JSON.stringify(
    sheets.flatMap(({ results }) => results),
    null,
    2,
  );
}
