// Copies a program's text into a Prettier document, from left to right. A layout chooses only the white space,
// and the comments that lie between two tokens are written where that white space goes.
import { builders } from "prettier/doc";
import { lineOf, textOf, type Source, type Span } from "../source/source.ts";
import { allowancesIn } from "../syntax/allowances.ts";
import { commentsIn, type Token } from "../syntax/scanner.ts";
import type { Tokens } from "../syntax/tokens.ts";

export type Doc = builders.Doc;
export const { align, fill, group, hardline, line, softline } = builders;
const { ifBreak, join, lineSuffix, literalline } = builders;

/** Gives the document for a whole program. Its parts must be asked of the pen in the order of the text. */
export type Layout<Tree> = (tree: Tree, pen: Pen) => Doc;

const BLANK = /[\s\x1a\u200b\u2060]*/y;

export class Pen {
  readonly #source: Source;
  readonly #text: string;
  readonly #tokens: Tokens;
  readonly #comments: ReadonlyMap<number, Token>;
  /** The offsets of needless separators, which count as white space. */
  readonly #dropped = new Set<number>();
  /** The lines that an `allow:` comment reaches. They are neither broken nor joined, which would change what it hides. */
  readonly #held: ReadonlyMap<number, unknown>;
  #offset = 0;
  /** The comment that was written last, if no gap has followed it. */
  #comment: Token | undefined;
  /** It goes at the next line end, which may be before a comment. */
  #owesEmptyLine = false;

  constructor(source: Source, tokens: Tokens) {
    this.#source = source;
    this.#text = source.text;
    this.#tokens = tokens;
    this.#comments = new Map(commentsIn(source, tokens).map((comment) => [comment.start, comment]));
    this.#held = allowancesIn(source, tokens);
  }

  /** Whether the next token starts with `text`. */
  sees(text: string): boolean {
    return this.#text.startsWith(text, this.#nextToken());
  }

  /** Whether `node` comes next. */
  isAt(node: { readonly span: Span }): boolean {
    return this.#nextToken() === node.span.start;
  }

  /** The next token, which the grammar has made sure is `text`. */
  take(text: string): Doc {
    const before = this.gap("");
    this.#offset = this.#skipBlank(this.#offset);
    if (!this.#text.startsWith(text, this.#offset)) throw new Error(`a layout expected \`${text}\``);
    this.#offset += text.length;
    return before === "" ? verbatim(text) : [before, verbatim(text)];
  }

  /** A node of one token, as it was written. */
  copy({ span }: { readonly span: Span }): Doc {
    return this.take(textOf(span));
  }

  /** All that is left of the text, which is not part of the program. */
  rest(): Doc {
    const text = this.#text.slice(this.#offset).trimEnd();
    this.#offset = this.#text.length;
    return verbatim(text);
  }

  /** Tokens with a space between each two. */
  words(...texts: string[]): Doc {
    return this.indent(this.each(texts, " ", (text) => this.take(text)));
  }

  /** Leaves out the next tokens, for as long as they are this separator of one character. */
  drop(separator: string): void {
    while (this.sees(separator)) this.#dropped.add(this.#nextToken());
  }

  /** What goes before the next token: `separator`, after any comments. One that ended its line still does. */
  gap(separator: Doc): Doc {
    const comments = this.comments();
    const last = this.#comment;
    this.#comment = undefined;
    if (this.#isHeld()) {
      if (this.#lineEnds() > 0) return [comments, this.#heldLineEnd()];
      separator = this.#heldSeparators() + (separator === "" || separator === softline ? "" : " ");
    }
    if (!last) return separator;
    if (this.#lineEnds() > 0) return [comments, this.#newLine()];
    const isTight = /[,;)\]}]/.test(this.#text[this.#nextToken()] ?? ")");
    if (isTight || (separator !== "" && separator !== softline)) return [comments, separator];
    return [comments, separator, separator === "" ? " " : ifBreak("", " ")];
  }

  /** The gap between two statements, in which one empty line is kept. */
  paragraph(separator: Doc = hardline): Doc {
    const comments = this.comments();
    return [
      comments,
      this.#lineEnds() > 1 && !this.#comment && !this.#isHeld() ? this.#newLine() : this.gap(separator),
    ];
  }

  /** The comments before the next token, by themselves, so that they can be indented apart from it. */
  comments(): Doc {
    const parts: Doc[] = [];
    for (let comment; (comment = this.#comments.get(this.#skipBlank(this.#offset)));) {
      const text = verbatim(comment.text.trimEnd());
      const isToLineEnd = this.#tokens.lineComments.some((mark) => comment.text.startsWith(mark));
      if (this.#offset === 0) parts.push(text);
      else if (this.#lineEnds() > 0) parts.push(this.#newLine(), text);
      // A remark after code does not count towards the line's width.
      else
        parts.push(
          isToLineEnd ? lineSuffix([" ", text]) : [this.#isHeld() ? this.#heldSeparators() : "", " ", text],
        );
      [this.#offset, this.#comment] = [comment.end, comment];
    }
    return parts;
  }

  /** Items with a gap between each two, after any `mark`. */
  each<Item>(items: readonly Item[], separator: Doc, write: (item: Item) => Doc, mark?: string): Doc[] {
    const parts: Doc[] = [];
    for (const [index, item] of items.entries()) {
      if (index > 0) parts.push(this.gap(separator));
      const written = write(item);
      parts.push(mark && index < items.length - 1 ? [written, this.take(mark)] : written);
    }
    return parts;
  }

  indent(contents: Doc): Doc {
    return align(this.#tokens.indentation, contents);
  }

  /** Sets in what a block holds, with the comments before its end, and gives the gap that leads to that end. */
  inside(contents: Doc, edge: Doc): Doc {
    return [this.indent([contents, this.comments()]), this.gap(edge)];
  }

  /** Items in brackets, with commas: all on one line, or each on its own. Short ones may fill their lines. */
  list<Item>(brackets: string, items: readonly Item[], write: (item: Item) => Doc, isFilled = false): Doc {
    const edge = items.length > 0 ? softline : "";
    const open = this.take(brackets[0]!);
    // Braces may start as a block's do.
    this.drop(";");
    const contents = items.length > 0 ? this.gap(edge) : "";
    const parts = this.each(items, line, write, ",");
    this.drop(",");
    return group([
      open,
      this.inside([contents, isFilled ? fill(parts) : parts], edge),
      this.take(brackets[1]!),
    ]);
  }

  /** A whole file, of items that each start a line. Those that are `isSpaced` have an empty one between. */
  file<Item>(items: readonly Item[], write: (item: Item) => Doc, { isSpaced = false } = {}): Doc {
    const parts = items.map((item, index) => {
      this.#owesEmptyLine = isSpaced && index > 0 && !this.#isHeld();
      const gap = index > 0 ? this.paragraph(isSpaced ? [hardline, hardline] : hardline) : this.gap("");
      this.#owesEmptyLine = false;
      return [gap, write(item)];
    });
    return [parts, this.comments(), this.#offset > 0 ? hardline : ""];
  }

  /** Whether the white space that comes next touches a line that is held. */
  #isHeld(): boolean {
    if (this.#held.size === 0 || this.#offset === 0) return false;
    const ends = [this.#offset, this.#skipBlank(this.#offset)];
    return ends.some((offset) => this.#held.has(lineOf(this.#source.span(offset))));
  }

  #heldLineEnd(): Doc {
    const lineEnd = this.#newLine();
    this.#offset = this.#skipBlank(this.#offset);
    return lineEnd;
  }

  /** Those that were dropped, for a line end that now does not come. */
  #heldSeparators(): string {
    const start = this.#offset;
    if (this.#lineEnds() === 0) this.#offset = this.#skipBlank(start);
    return this.#text.slice(start, this.#offset).trim();
  }

  #newLine(): Doc {
    const isDouble = this.#owesEmptyLine || this.#lineEnds() > 1;
    this.#owesEmptyLine = false;
    return isDouble ? [hardline, hardline] : hardline;
  }

  /** How many lie before the next comment or token. */
  #lineEnds(): number {
    return this.#text.slice(this.#offset, this.#skipBlank(this.#offset)).split("\n").length - 1;
  }

  #nextToken(): number {
    let offset = this.#skipBlank(this.#offset);
    while (this.#comments.has(offset)) offset = this.#skipBlank(this.#comments.get(offset)!.end);
    return offset;
  }

  #skipBlank(offset: number): number {
    for (BLANK.lastIndex = offset; BLANK.test(this.#text) && this.#dropped.has(BLANK.lastIndex);)
      BLANK.lastIndex++;
    return BLANK.lastIndex;
  }
}

/** The lines of a string or comment keep their own indentation. */
export function verbatim(text: string): Doc {
  return text.includes("\n") ? join(literalline, text.split("\n")) : text;
}
