// JUnit's XML: a suite for each program.
import { countOf, printable, type Result, type Sheet } from "./results.ts";

export function reportJunit(sheets: readonly Sheet[]): string {
  const suites = sheets.flatMap(({ file, results }) => [
    `  <testsuite ${attributes({ name: file, ...totalsOf(results) })}>`,
    ...results.map((result) => `    ${testCase(result)}`),
    "  </testsuite>",
  ]);
  const totals = attributes(totalsOf(sheets.flatMap(({ results }) => results)));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    ...suites,
    "</testsuites>\n",
  ].join("\n");
}

/** To JUnit a wrong answer is a failure, and no answer is an error. */
function totalsOf(results: readonly Result[]): Record<string, number> {
  const tests = results.length;
  return { tests, failures: countOf(results, "wrong"), errors: tests - countOf(results, "pass", "wrong") };
}

function testCase({ file, name, verdict, expected, actual }: Result): string {
  const start = `<testcase ${attributes({ classname: file, name })}`;
  if (verdict === "pass") return `${start}/>`;
  const tag = verdict === "wrong" ? "failure" : "error";
  const text = escape(`expected:\n${expected}\nactual:\n${actual}`, /[&<>]/g);
  return `${start}><${tag} ${attributes({ type: verdict, message: verdict })}>${text}</${tag}></testcase>`;
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escape(String(value), /[&<>"\t\n]/g)}"`)
    .join(" ");
}

const ENTITIES: Partial<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escape(text: string, special: RegExp): string {
  return printable(text).replace(
    special,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}
