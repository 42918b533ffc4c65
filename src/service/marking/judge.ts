// Compares what a program did with what a case expects.
import type { Case } from "./cases.ts";

export type Verdict = "pass" | "wrong" | "error" | "invalid" | "timeout" | "limit";

export interface Mark {
  readonly verdict: Verdict;
  readonly expected: string;
  /** The output, and then why the program failed if it did. */
  readonly actual: string;
}

export interface Outcome {
  readonly output: string;
  /** What went to stderr, a message at a time. */
  readonly messages: readonly string[];
  readonly status: number;
}

/** How much more than was expected a mark keeps of what came. */
const LONGEST_EXCESS = 5000;

/** The runtime's words for the limits that it sees coming. */
const LIMIT_REACHED = /^too many steps$|^this \w+ is too (large|long)(:| for the JavaScript engine)/;

export function judge(testCase: Case, { output, messages, status }: Outcome): Mark {
  const isOutputRight = testCase.output === undefined || tidy(output) === tidy(testCase.output);
  if (status === 0)
    return markOf(testCase, isOutputRight && testCase.error === undefined ? "pass" : "wrong", output);

  const reports = messages.length > 0 ? messages : [`exit status ${status}`];
  // A report also quotes the source, where the words would prove nothing.
  const causes = reports.map(
    (report) => /^.*?:\d+:\d+: error: (.*)/.exec(report)?.[1] ?? report.split("\n")[0]!,
  );
  const words = testCase.error?.trim();
  const mark = (verdict: Verdict): Mark => markOf(testCase, verdict, output, reports.join("\n"));
  if (words !== undefined && isOutputRight && causes.some((cause) => cause.includes(words)))
    return mark("pass");
  if (causes.some((cause) => LIMIT_REACHED.test(cause))) return mark("limit");
  return mark(words === undefined ? "error" : "wrong");
}

export function markOf({ output = "", error }: Case, verdict: Verdict, printed: string, failure = ""): Mark {
  const room = output.length + LONGEST_EXCESS;
  const cut = (text: string): string => (text.length > room ? `${text.slice(0, room)}...` : text);
  return {
    verdict,
    expected: joinLines(tidy(output), error === undefined ? "" : `error: ${error.trim()}`),
    actual: joinLines(cut(tidy(printed)), cut(failure)),
  };
}

/** Line ends and trailing white space do not count. */
function tidy(text: string): string {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  return lines.map((line) => line.trimEnd()).join("\n");
}

function joinLines(...parts: string[]): string {
  return parts.filter((part) => part !== "").join("\n");
}
