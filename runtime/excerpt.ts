// The layout of a message. The compiler shares it, so that errors look alike at compile time and run time.
import type { Place } from "./errors.ts";
import { characterWidths } from "./settings.ts";

export interface Message extends Place {
  message: string;
  hint?: string | undefined;
}

export function layOut(
  { file, line, column, endColumn, message, hint }: Message,
  severity: string,
  sourceLine: string,
  colour: boolean,
  blank: (text: string) => string = blankOut,
): string {
  const paint = (text: string): string =>
    colour ? `\x1b[1;${severity === "error" ? 31 : 33}m${text}\x1b[0m` : text;
  // A very long line is shown only around the place.
  const characters = [...sourceLine];
  const from = column > 120 ? column - 60 : 0;
  const part = (start: number, end: number): string =>
    characters.slice(start, Math.min(end, from + 160)).join("");
  const before = (from ? "..." : "") + part(from, column - 1);
  const carets = "^".repeat(blank(part(column - 1, endColumn - 1)).length || 1);
  return [
    `${file}:${line}:${column}: ${paint(severity + ":")} ${message}`,
    `  ${line} | ${before}${part(column - 1, Infinity)}`,
    `  ${blank(String(line))} | ${blank(before)}${paint(carets)}`,
    ...(hint ? [`  ${hint}`] : []),
  ].join("\n");
}

/** White space as wide as `text`. Tabs stay, so that it lines up whatever their width. */
export function blankOut(text: string): string {
  return text.replace(/[^\t]/gu, " ");
}

/** Takes the place of `blankOut` in a program whose source has wide or combining characters. */
export function blankOutWide(text: string, widths: Record<string, number> = characterWidths): string {
  const graphemes = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  return graphemes.map((one) => (one === "\t" ? one : " ".repeat(widths[one] ?? 1))).join("");
}
