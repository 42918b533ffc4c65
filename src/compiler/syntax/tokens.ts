// The description of a language's tokens, and the rules that the scanner and the highlighters derive from it.
// It only tells tokens apart: the grammar decides what is a program.

export interface Tokens {
  /** Each runs to the end of its line. An editor comments out with the first. */
  readonly lineComments: readonly string[];
  readonly blockComment?: readonly [open: string, close: string];
  /** Each opens and closes a string, in which a backslash escapes. */
  readonly quotes?: readonly string[];
  readonly stringsSpanLines?: boolean;
  /** A pattern. Like every one here, it must mean the same to JavaScript's `u` flag and to Oniguruma. */
  readonly number: string;
  /** A pattern for a numbered parameter. It wins over a comment that starts alike. */
  readonly parameter?: string;
  readonly keywords: readonly string[];
  /** Words that are values. */
  readonly constants?: readonly string[];
  /** Keywords after which a word is a name, even if it is spelt like a keyword. */
  readonly namesFollow?: readonly string[];
  /** Keywords after which a name is that of a new function. */
  readonly functionsFollow?: readonly string[];
  /** A pattern for a name that is being called. */
  readonly callee?: string;
  readonly operators: readonly string[];
  readonly separators: readonly string[];
  readonly brackets: readonly (readonly [open: string, close: string])[];
  /** Keywords that open and close an indented block, as brackets do. */
  readonly blocks?: { readonly opening: readonly string[]; readonly closing: readonly string[] };
  /** Spaces for each level. */
  readonly indentation: number;
}

export type TokenKind =
  | "comment"
  | "string"
  | "number"
  | "parameter"
  | "keyword"
  | "constant"
  | "name"
  | "operator"
  | "separator"
  | "open"
  | "close"
  | "unknown";

export interface TokenRule {
  readonly kind: TokenKind;
  /** Holds no capturing group. */
  readonly pattern: string;
  /** For a token that may span lines: `pattern` opens it, any number of `inside` follow, and `end` closes it. */
  readonly rest?: { readonly inside: string; readonly end: string };
}

/** Every language spells names alike. */
export const NAME = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;

export const NAME_BEFORE_BRACKET = String.raw`${NAME}(?=\s*\()`;

export const DECIMAL = String.raw`(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?`;

export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A pattern for any of the texts, the longest first. */
export function anyOf(texts: readonly string[]): string {
  const longestFirst = texts.toSorted((first, second) => second.length - first.length);
  return `(?:${longestFirst.map(literally).join("|")})`;
}

/** A pattern for any of the words, but not for the start of a longer name. */
export function anyWord(words: readonly string[]): string {
  return String.raw`${anyOf(words)}(?!\p{ID_Continue})`;
}

/** At each place the first rule that matches wins. A `#!` line at the very start is a comment besides. */
export function tokenRules(tokens: Tokens): TokenRule[] {
  const { parameter, blockComment, quotes = [], constants = [], brackets } = tokens;
  const listed = (kind: TokenKind, texts: readonly string[], patternOf = anyOf): TokenRule[] =>
    texts.length > 0 ? [{ kind, pattern: patternOf(texts) }] : [];
  const [opens, closes] = [brackets.map(([open]) => open), brackets.map(([, close]) => close)];
  return [
    ...(parameter ? [{ kind: "parameter", pattern: parameter } as const] : []),
    { kind: "comment", pattern: String.raw`${anyOf(tokens.lineComments)}[^\n]*` },
    ...(blockComment ? [blockCommentRule(...blockComment)] : []),
    ...quotes.map((quote) => stringRule(quote, tokens.stringsSpanLines)),
    { kind: "number", pattern: tokens.number },
    ...listed("keyword", tokens.keywords, anyWord),
    ...listed("constant", constants, anyWord),
    { kind: "name", pattern: NAME },
    ...listed("operator", tokens.operators),
    ...listed("separator", tokens.separators),
    ...listed("open", opens),
    ...listed("close", closes),
  ];
}

function blockCommentRule(open: string, close: string): TokenRule {
  const [first, end] = [literally(close[0]!), literally(close)];
  return {
    kind: "comment",
    pattern: literally(open),
    rest: { inside: `[^${first}]+|(?!${end})${first}`, end },
  };
}

function stringRule(quote: string, spansLines = false): TokenRule {
  const inside = String.raw`[^${quote}\\${spansLines ? "" : "\\n"}]+|\\[\s\S]?`;
  if (spansLines) return { kind: "string", pattern: quote, rest: { inside, end: quote } };
  return { kind: "string", pattern: `${quote}(?:${inside})*${quote}?` };
}
