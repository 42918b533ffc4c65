// Messages for the mistakes that are the same in every language.
import { rewrite, type Fix, type Problem } from "../diagnostics/problem.ts";
import { nearest } from "../diagnostics/suggest.ts";
import { lineOf, textOf, type Span } from "../source/source.ts";
import { quoteFound, spoiltKeyword, type Stuck } from "./stuck.ts";
import type { Surroundings } from "./surroundings.ts";

/** The plainest message, for when nothing better is known. */
export function expected(what: string, stuck: Stuck, hint?: string): Problem {
  return { span: stuck.span, message: `expected ${what}, but found ${quoteFound(stuck)}`, hint };
}

/** A table of advice by token. It is a Map, since a token may be `constructor`. */
export function adviceTable(rows: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(rows).flatMap(([tokens, advice]) => tokens.split(" ").map((token) => [token, advice])),
  );
}

/** A word or operator that another language has. */
export function foreign(span: Span, title: string, table: ReadonlyMap<string, string>): Problem | undefined {
  const hint = table.get(textOf(span));
  return hint === undefined ? undefined : { span, message: `${title} has no \`${textOf(span)}\``, hint };
}

/** A word that is nearly one of the keywords that could stand here. */
export function misspelt(span: Span, keywords: readonly string[]): Problem | undefined {
  const word = textOf(span);
  const meant = keywords.includes(word) ? undefined : nearest(word, keywords);
  if (meant === undefined) return undefined;
  const casing = meant.toLowerCase() === word.toLowerCase() ? " Capital and small letters differ." : "";
  return (
    spoiltKeyword(word, span, keywords) ?? {
      span,
      message: `\`${word}\` is not a keyword`,
      hint: `Did you mean \`${meant}\`?${casing}`,
      fix: rewrite(span, meant),
    }
  );
}

export function justAfter({ source, end }: Span): Span {
  return source.span(end);
}

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** The message for a bracket, `stuck.opened`, whose closer did not come. */
export function unclosed(stuck: Stuck, around: Surroundings, opened: Span = stuck.opened!): Problem {
  const opener = textOf(opened)[0]!;
  const closer = CLOSERS[opener]!;
  if (opened === stuck.opened && Object.values(CLOSERS).includes(stuck.found)) {
    const hint = `The \`${opener}\` on line ${lineOf(opened)} is still open, and needs \`${closer}\`.`;
    return {
      span: stuck.span,
      message: `this \`${stuck.found}\` does not match the \`${opener}\` before it`,
      hint,
      fix: rewrite(stuck.span, around.imbalance > 0 ? closer + stuck.found : closer),
    };
  }
  return {
    span: opened,
    message: `this \`${opener}\` is never closed`,
    hint: `Add the missing \`${closer}\`.`,
    fix: closing(opened, stuck, around),
  };
}

/** Closes a bracket, and those in it, where the layout shows it to end. */
function closing(opened: Span, stuck: Stuck, around: Surroundings): Fix | undefined {
  const outside = around.outdentedFrom(opened, stuck.span.start) ?? stuck.span;
  const end = justAfter(around.find("before", outside, ({ kind }) => kind !== "separator") ?? opened);
  let closers = "";
  for (
    let open = around.bracketAround(end);
    open && open.start >= opened.start;
    open = around.bracketAround(open)
  ) {
    closers += CLOSERS[open.text];
    if (open.start === opened.start) return rewrite(end, closers);
  }
  return undefined;
}

export function unopened(stuck: Stuck): Problem | undefined {
  const opener = Object.keys(CLOSERS).find((bracket) => CLOSERS[bracket] === stuck.found);
  const hint = `Remove it, or add the \`${opener}\` that it was meant to close.`;
  return opener === undefined
    ? undefined
    : {
        span: stuck.span,
        message: `this \`${stuck.found}\` closes nothing`,
        hint,
        fix: rewrite(stuck.span, ""),
      };
}

export function unterminatedString({ source, start }: Span): Problem {
  const hint = `Add the closing \`${source.text[start]}\`.`;
  // It most likely ends before the brackets and separators that end its line.
  let [, end] = source.lineAround(start);
  while (end > start + 1 && /[\s)\]};,]/.test(source.text[end - 1]!)) end--;
  const fix = rewrite(source.span(end), source.text[start]!);
  return { span: source.span(start, start + 1), message: "this string is never closed", hint, fix };
}
