// Messages are written for a terminal. The page has boxes, and no command line.

const REPORT = /^.+?: error: /;

export function isErrorReport(message: string): boolean {
  return REPORT.test(message);
}

/** Drops each sentence of a hint that tells of a flag. */
export function withoutFlags(hint: string): string {
  return hint
    .split(/(?<=[.?]) (?=[A-Z`-])/)
    .filter((sentence) => !/(^|[\s`])--[a-z]{2}/.test(sentence))
    .join(" ");
}

/** A report's first line and its excerpt are the user's own words. Its hints are not. */
export function reportForPage(report: string): string {
  const [headline, ...rest] = report.split("\n");
  const lines = rest.flatMap((line) => (/^ +(\d+ |at |\| )/.test(line) ? line : withoutFlags(line) || []));
  return [headline, ...lines].join("\n");
}

/** Takes what a program says when it refuses its arguments, of which the last is its usage line. */
export function argumentsForPage(file: string, complaints: readonly string[]): string {
  const parameters = complaints.at(-1)!.slice(`usage: ${file}`.length).match(/\S+/g) ?? [];
  const cause = complaints.length > 1 ? complaints[0] : "the arguments do not match the program's";
  const wanted =
    parameters.length === 1 ? "a whole number" : `${parameters.length} whole numbers, with spaces between,`;
  const advice =
    parameters.length === 0
      ? "It takes none, so empty the Arguments box."
      : `Type ${wanted} in the Arguments box, for ${new Intl.ListFormat("en-GB").format(parameters)}.`;
  return `${file}: error: ${cause}\n  ${advice}`;
}

export const INPUT_ADVICE =
  "The program read to the end of the Input box. Type its input there, a line for each answer, and run it again.";
