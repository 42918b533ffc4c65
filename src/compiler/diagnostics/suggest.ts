import { distance } from "fastest-levenshtein";
import { textOf, type Span } from "../source/source.ts";
import { lookAlikeHint, toLatin } from "./look-alikes.ts";
import { rewrite, type Problem } from "./problem.ts";

/** Keeps a program with very many names and very many slips linear. */
const MOST_CANDIDATES = 2000;

const plain = (text: string): string => toLatin(text).toLowerCase();

function editsBetween(typed: string, meant: string): number {
  return isTransposition(typed, meant) ? 1 : distance(typed, meant);
}

export function isOneSlip(word: string, candidate: string): boolean {
  return Math.abs(word.length - candidate.length) <= 1 && editsBetween(plain(word), plain(candidate)) <= 1;
}

/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = plain(word);
  let best: string | undefined;
  let bestDistance = Math.min(typed.length - 1, Math.max(1, Math.floor((typed.length + 1) / 3))) + 1;
  const letters = [...typed].reduce((bits, letter) => bits | (1 << letter.charCodeAt(0)), 0);
  let examined = 0;
  for (const candidate of candidates) {
    if (++examined > MOST_CANDIDATES) break;
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    if (countStrangers(candidate, letters) >= bestDistance) continue;
    const edits = editsBetween(typed, plain(candidate));
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** Each ASCII character that is not among `letters` needs an edit. A shift counts modulo 32, and so ignores case. */
function countStrangers(word: string, letters: number): number {
  let count = 0;
  for (let index = 0; index < word.length; index++) {
    const code = word.charCodeAt(index);
    if (code < 128 && (letters & (1 << code)) === 0) count++;
  }
  return count;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const meant = nearest(word, candidates);
  if (meant === undefined) return undefined;
  return [`Did you mean \`${meant}\`?`, lookAlikeHint(word, meant)].filter(Boolean).join(" ");
}

/** The hint and the fix for a misspelt name, to be spread into a problem. */
export function respelling(
  span: Span,
  candidates: Iterable<string>,
): Pick<Problem, "hint" | "fix"> | undefined {
  const meant = nearest(textOf(span), candidates);
  if (meant === undefined) return undefined;
  return { hint: didYouMean(textOf(span), [meant]), fix: rewrite(span, meant) };
}

/** Two neighbours swapped are one slip of the fingers, though they are two edits. */
function isTransposition(first: string, second: string): boolean {
  if (first.length !== second.length || first === second) return false;
  let at = 0;
  while (first[at] === second[at]) at++;
  return first.slice(0, at) + first.charAt(at + 1) + first.charAt(at) + first.slice(at + 2) === second;
}
