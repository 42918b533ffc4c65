// A row for each case of each program.
import { printable, type Sheet } from "./results.ts";

const COLUMNS = ["file", "name", "verdict", "expected", "actual"] as const;

const FORMULA = /^\s*[-+=@－＋＝＠]|^\t/;

/** What a spreadsheet would read as a number or a date, and show otherwise: `1.500000`, `7/2`, `007`, thirty digits. */
const RESHAPED = /^(?!(0|[1-9]\d{0,10})$)\.?\d[-+\d.,/:e%]*$/i;

export function reportCsv(sheets: readonly Sheet[]): string {
  const rows = sheets.flatMap(({ results }) =>
    results.map((result) => COLUMNS.map((column) => cell(result[column]))),
  );
  return [COLUMNS, ...rows].map((row) => `${row.join(",")}\r\n`).join("");
}

/** An apostrophe makes a cell text. Some spreadsheets also split at `;` or a tab that is not in quotes. */
function cell(value: string): string {
  const text = printable(FORMULA.test(value) || RESHAPED.test(value) ? `'${value}` : value);
  return /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
