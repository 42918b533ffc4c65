// The report for people: scores, and then each failure.
import { blankOutWide } from "../../../../runtime/excerpt.ts";
import { irregularWidths } from "../../../compiler/source/widths.ts";
import { countOf, printable, type Result, type Sheet } from "./results.ts";

const MOST_LINES = 12;
const LONGEST_LINE = 200;

export function reportTable(sheets: readonly Sheet[]): string {
  const names = sheets.map(({ file }) => oneLine(file));
  const widths = names.map((name) => blankOutWide(name, irregularWidths(name)).length);
  const widest = widths.reduce((most, width) => Math.max(most, width));
  const rows = sheets.map(
    ({ results }, index) => names[index]! + " ".repeat(widest - widths[index]! + 2) + score(results),
  );
  const all = sheets.flatMap(({ results }) => results);
  const total = `${countOf(all, "pass")} of ${all.length} passed`;
  return `${printable([rows.join("\n"), ...sheets.flatMap(failuresOf), total].join("\n\n"))}\n`;
}

function score(results: readonly Result[]): string {
  const total = String(results.length);
  const failures = new Set(results.map(({ verdict }) => verdict).filter((verdict) => verdict !== "pass"));
  const counts = Array.from(failures, (verdict) => `${countOf(results, verdict)} ${verdict}`);
  return `${String(countOf(results, "pass")).padStart(total.length)}/${total}  ${counts.join(", ")}`.trimEnd();
}

function failuresOf({ file, results }: Sheet): string[] {
  const { actual } = results[0]!;
  // A program that does not compile is worth one message.
  if (results.every((result) => result.verdict === "invalid" && result.actual === actual))
    return [`${oneLine(file)}: invalid\n${excerpt("  ", actual, 0)}`];
  return results.filter(({ verdict }) => verdict !== "pass").map(describe);
}

function describe({ file, name, verdict, expected, actual }: Result): string {
  const [wanted, given] = [expected.split("\n"), actual.split("\n")];
  const difference = given.findIndex((line, index) => line !== wanted[index]);
  const focus = difference < 0 ? given.length : difference;
  return [
    `${oneLine(file)}, ${oneLine(name)}: ${verdict}`,
    excerpt("  expected: ", expected, focus),
    excerpt("  actual:   ", actual, verdict === "wrong" ? focus : given.length),
  ].join("\n");
}

/** Of a long text, the lines around the one in `focus`. */
function excerpt(label: string, text: string, focus: number): string {
  const lines = (text || "(nothing)").split("\n");
  const start = Math.max(0, Math.min(focus - 2, lines.length - MOST_LINES));
  const shown = lines
    .slice(start, start + MOST_LINES)
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}...` : line));
  if (start > 0) shown.unshift(`(from line ${start + 1})`);
  if (start + MOST_LINES < lines.length) shown.push("...");
  return label + shown.join(`\n${" ".repeat(label.length)}`);
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, " ");
}
