import type { Mark } from "../../../service/marking/judge.ts";

export interface Result extends Mark {
  readonly file: string;
  /** The case's. */
  readonly name: string;
}

/** One file's results, in the order of the cases. */
export interface Sheet {
  readonly file: string;
  readonly results: readonly Result[];
}

export function countOf(results: readonly Result[], ...verdicts: Mark["verdict"][]): number {
  return results.filter(({ verdict }) => verdicts.includes(verdict)).length;
}

/** Spells out the characters that could steer a terminal, or that XML cannot hold. Tabs and line ends stay. */
export function printable(text: string): string {
  const spell = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, spell);
}
