// Where grammars/sout.peggy takes a bracket to end that lacks its closer. Only layout can tell.
import type { Source } from "../../source/source.ts";
import { CLOSERS } from "../../syntax/advice.ts";
import type { ParserOptions } from "../../syntax/run-grammar.ts";
import { indentationAt } from "../../syntax/surroundings.ts";

export class Recovery {
  /** The open brackets, and whether each has a mistake of its own. */
  readonly #open: { readonly offset: number; isBroken: boolean }[] = [];
  readonly #options: ParserOptions;
  readonly #source: Source;
  readonly #stringsSpanLines: boolean;
  #unclosed: ReadonlySet<number> | undefined;
  /** The first line of the first string that has several. */
  spanning: string | undefined;

  constructor(options: ParserOptions, stringsSpanLines: boolean) {
    this.#options = options;
    this.#source = options.source;
    this.#stringsSpanLines = stringsSpanLines;
  }

  /** Whether a string goes on past the end of a line. */
  spansLine(start: number, end: number): boolean {
    this.spanning ??= this.#source.text.slice(start, end);
    return this.#stringsSpanLines;
  }

  open(offset: number): true {
    this.#open.push({ offset, isBroken: false });
    return true;
  }

  close(): void {
    this.#open.pop();
  }

  /** Only a bracket's first mistake is reported. */
  lacks(expected: string, offset: number, opened = this.#open.at(-1)?.offset): true {
    const bracket = this.#open.at(-1);
    if (!bracket?.isBroken) this.#options.recovered();
    if (bracket) bracket.isBroken = true;
    return this.#options.stuck(expected, offset, opened);
  }

  /** Where the whole form ends too early, any bracket in it may be the one at fault. */
  lacksCloser(offset: number): true {
    const isEnd = offset === this.#source.text.length || this.isCutOff(offset);
    return this.lacks("closer", offset, isEnd ? this.#open[0]!.offset : undefined);
  }

  isCloser(offset: number): boolean {
    const { text } = this.#source;
    return text[offset] === CLOSERS[text[this.#open.at(-1)!.offset]!];
  }

  /** Whether a closer of the wrong kind is meant for this bracket, and not for one further out. */
  isMistyped(): boolean {
    return this.#open.length === 1 || !this.#isShort();
  }

  /** Whether a new top-level form starts here, though the last has not been closed. */
  isCutOff(offset: number): boolean {
    if (this.#open.length === 0 || !this.#isAtMargin(offset)) return false;
    const isWrapper = this.#open.length === 1 && this.#isAtMargin(this.#open[0]!.offset + 2);
    return !isWrapper && this.#isShort();
  }

  /** Whether an item that a full form has no room for is laid out as the form's neighbour. */
  isOutside(offset: number): boolean {
    const [item, form] = [this.#source.span(offset), this.#source.span(this.#open.at(-1)!.offset)];
    const isOutdented =
      this.#options.surroundings().startsLine(item) && indentationAt(item) <= indentationAt(form);
    return isOutdented && (this.#isAtMargin(offset) || this.#isShort());
  }

  #isAtMargin(offset: number): boolean {
    return this.#source.text.startsWith("\n(", offset - 1);
  }

  /** Whether the top-level form has more openers than closers. */
  #isShort(): boolean {
    const end = this.#source.span(this.#source.text.length);
    this.#unclosed ??= new Set(
      this.#options
        .surroundings()
        .bracketsAround(end)
        .map(({ start }) => start),
    );
    return this.#unclosed.has(this.#open[0]!.offset);
  }
}
