// Where grammars/impure.peggy goes on after a mistake. Brackets tell that best, and where they do not pair, layout.
import type { Source } from "../../source/source.ts";
import { CLOSERS } from "../../syntax/advice.ts";
import { spoiltItems } from "../../syntax/paragraphs.ts";
import { MOST_PROBLEMS, type ParserOptions } from "../../syntax/run-grammar.ts";
import type { Token } from "../../syntax/scanner.ts";
import { indentationAt } from "../../syntax/surroundings.ts";
import type { Node } from "./syntax.ts";

const OPENERS = new Map(Object.entries(CLOSERS).map(([opener, closer]) => [closer, opener]));

/** A line that starts so goes on with the one above, however it is indented. */
const GOES_ON = /^(catch|finally|else|elif|except|[:,.)\]}]|&&|\|\|)$/;

/** One of a file, a block or a class. */
interface Item {
  readonly start: number;
  /** What could be read of the text that was skipped. Undefined until there is a mistake. */
  rubble: Node[] | undefined;
}

export class Recovery {
  /** The offsets of the open brackets. */
  readonly brackets: number[] = [];
  readonly #items: Item[] = [];
  readonly #options: ParserOptions;
  readonly #source: Source;
  /** For each kind of opener, how many more open than close in the current top-level item. */
  #balance: Map<string, number> | undefined;
  #countings = 0;
  #hasMistake = false;

  constructor(options: ParserOptions) {
    this.#options = options;
    this.#source = options.source;
  }

  begin(start: number): true {
    if (this.#items.length === 0) [this.#balance, this.#hasMistake] = [undefined, false];
    this.#items.push({ start, rubble: undefined });
    return true;
  }

  /** An item with a mistake of its own becomes a hole, which holds what could be read. */
  end(node: Node, end: number): Node {
    const { start, rubble } = this.#items.pop()!;
    return rubble ? { kind: "hole", parts: [node, ...rubble], span: this.#source.span(start, end) } : node;
  }

  finish(items: readonly Node[]): Node[] {
    const spoilt = spoiltItems(items, ({ kind }) => kind === "hole");
    return items.map((item) =>
      spoilt.has(item) && item.kind !== "hole" ? { kind: "hole", parts: [item], span: item.span } : item,
    );
  }

  /** Only an item's first mistake is reported. */
  lacks(expected: string, offset: number, opened?: number): true {
    const item = this.#items.at(-1);
    if (!item?.rubble) this.#options.recovered();
    if (item) item.rubble ??= [];
    this.#hasMistake = true;
    return this.#options.stuck(expected, offset, opened);
  }

  isSound(): boolean {
    return !this.#items.at(-1)!.rubble;
  }

  salvage(node: Node): void {
    this.#items.at(-1)!.rubble!.push(node);
  }

  /** Whether the innermost bracket ends here, with its closer or without. */
  endsBracket(offset: number): boolean {
    const opened = this.brackets.at(-1);
    const next = this.#source.text[offset];
    if (opened === undefined || next === undefined) return next === undefined;
    const opener = this.#source.text[opened]!;
    if (next === CLOSERS[opener]) return true;
    if (this.#surplus(opener, offset) <= 0) return OPENERS.has(next) && !this.isSpare(offset);
    return OPENERS.has(next) || (next === ";" && opener !== "{") || this.#isOutdented(offset, opened);
  }

  /** Whether a block ends here without its `}`. Until there is a mistake, layout means nothing. */
  endsBlock(offset: number): boolean {
    return (this.#hasMistake || OPENERS.has(this.#source.text[offset]!)) && this.endsBracket(offset);
  }

  /** Whether a closer is here that no open bracket needs. */
  isSpare(offset: number): boolean {
    const opener = OPENERS.get(this.#source.text[offset]!);
    return opener !== undefined && this.#surplus(opener, offset) < 0;
  }

  /** Whether a broken item ends here. */
  endsItem(offset: number): boolean {
    const { start } = this.#items.at(-1)!;
    return this.#source.text[offset] === ";" || this.#isOutdented(offset, start) || this.endsBracket(offset);
  }

  /** Whether a line starts here that may hold an item of its own. */
  startsLine(offset: number): boolean {
    const around = this.#options.surroundings();
    const token = around.after(this.#source.span(offset));
    return token !== undefined && around.startsLine(token) && !GOES_ON.test(token.text);
  }

  #isOutdented(offset: number, from: number): boolean {
    const indentation = (at: number): number => indentationAt(this.#source.span(at));
    return this.startsLine(offset) && indentation(offset) <= indentation(from);
  }

  #surplus(opener: string, offset: number): number {
    // Counting may read the rest of the text, so it stops once errors are no longer reported.
    if (!this.#balance && this.#countings++ > MOST_PROBLEMS) return 1;
    return (this.#balance ??= this.#count(offset)).get(opener) ?? 0;
  }

  /** Counts up to the next line, from `offset` on, that looks like a top-level item. */
  #count(offset: number): Map<string, number> {
    const around = this.#options.surroundings();
    const { start } = this.#items[0]!;
    const balance = new Map<string, number>();
    let depth = 0;
    /** Whether the lines in its brackets are not indented, so that only the brackets can tell. */
    let isFlat = false;
    let token: Token | undefined = around.after(this.#source.span(start));
    for (; token; token = around.after(token)) {
      const { kind, text } = token;
      if (token.start > start && this.#isOutdented(token.start, start)) {
        const before = around.before(token)!;
        isFlat ||= before.kind === "open";
        const isNew = (kind === "name" || kind === "keyword") && before.text !== "," && !isFlat;
        if (token.start >= offset && (depth <= 0 || isNew)) break;
      }
      const step = Number(kind === "open") - Number(kind === "close");
      const opener = OPENERS.get(text) ?? text;
      if (step !== 0) balance.set(opener, (balance.get(opener) ?? 0) + step);
      depth += step;
    }
    return balance;
  }
}
