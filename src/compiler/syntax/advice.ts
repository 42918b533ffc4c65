// Messages for the mistakes that are the same in every language.
import { rewrite, type Problem } from "../diagnostics/problem.ts";
import { nearest } from "../diagnostics/suggest.ts";
import { textOf, type Span } from "../source/source.ts";
import { lineOf, quoteFound, spoiltKeyword, tokenAt, type Stuck } from "./stuck.ts";
import { indentationAt } from "./surroundings.ts";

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

/** The last token before `span`. `comment` matches a comment at the end of a line. */
export function tokenBefore({ source, start }: Span, comment: RegExp): Span | undefined {
  for (let end = start; end > 0;) {
    const [lineStart] = source.lineAround(end);
    const code = source.text.slice(lineStart, end).replace(comment, "").trimEnd();
    const last = /\p{ID_Continue}+$|(<-|[-+*/%<>=!]=|\*\*|&&|\|\||<<|>>)$|[^]$/u.exec(code.slice(-80));
    if (last) return source.span(lineStart + code.length - last[0].length, lineStart + code.length);
    end = lineStart - 1;
  }
  return undefined;
}

export function tokenAfter({ source, end }: Span): Span {
  const blanks = /\s*/y;
  blanks.lastIndex = end;
  return tokenAt(source, end + blanks.exec(source.text)![0].length);
}

export function justAfter({ source, end }: Span): Span {
  return source.span(end);
}

export { indentationAt };

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** The message for a bracket, `stuck.opened`, whose closer did not come. */
export function unclosed(stuck: Stuck, opened: Span = stuck.opened!): Problem {
  const opener = textOf(opened)[0]!;
  const closer = CLOSERS[opener]!;
  if (opened === stuck.opened && Object.values(CLOSERS).includes(stuck.found)) {
    const hint = `The \`${opener}\` on line ${lineOf(opened)} is still open, and needs \`${closer}\`.`;
    return {
      span: stuck.span,
      message: `this \`${stuck.found}\` does not match the \`${opener}\` before it`,
      hint,
    };
  }
  return {
    span: opened,
    message: `this \`${opener}\` is never closed`,
    hint: `Add the missing \`${closer}\`.`,
  };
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

// In these, `tokens` matches brackets and line ends, and the comments and strings that hide them.

/** The brackets that are open at a place, outermost first. */
export function openBrackets({ source, start }: Span, tokens: RegExp): Span[] {
  const open: Span[] = [];
  for (const { 0: token, index } of source.text.slice(0, start).matchAll(tokens))
    track(open, token, source.span(index, index + 1));
  return open;
}

function track(open: Span[], token: string, span: Span): void {
  if (/^[([{]$/.test(token)) open.push(span);
  else if (/^[)\]}]$/.test(token)) open.pop();
}

/**
 * Of the brackets from `outermost` up to `limit`, the one that the layout shows to be unclosed: a line that is
 * indented no more than the line of an open bracket was not meant to be inside it.
 */
export function suspectBracket(outermost: Span, tokens: RegExp, limit = Infinity): Span | undefined {
  const { source, start } = outermost;
  const open: Span[] = [];
  const startOfLine = /[^\S\n]*(?=[^\s)\]};#/$:])(?!(then|else|in|catch|finally)\b)/y;
  for (const { 0: token, index } of source.text.slice(start, limit).matchAll(tokens)) {
    track(open, token, source.span(start + index, start + index + 1));
    if (token !== "\n" || open.length === 0) continue;
    startOfLine.lastIndex = start + index + 1;
    const next = startOfLine.test(source.text) && source.span(startOfLine.lastIndex);
    if (next && indentationAt(next) <= indentationAt(open.at(-1)!)) return open.at(-1);
  }
  return undefined;
}

export function unterminatedString({ source, start }: Span): Problem {
  const hint = `Add the closing \`${source.text[start]}\`.`;
  return { span: source.span(start, start + 1), message: "this string is never closed", hint };
}
