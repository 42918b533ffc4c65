// V8 counts how often each function, each block and the rest of a block after a branch has run. A coverage tool maps
// the two ends of such a stretch, and gives its count to the whole lines between. So the ends are mapped around the
// lines that only that stretch holds, and otherwise to nothing: a line is not blamed for an idle copy of its code.
import type * as t from "@babel/types";
import type { Source, Span } from "../source/source.ts";
import type { Place } from "./mappings.ts";
import { originOf, type Origins } from "./origins.ts";

/** The indices of the first and last origins in some code. */
interface Stretch {
  from: number;
  to: number;
}

/** The stretch that holds all the origins on one line of the source. */
interface Holder extends Stretch {
  readonly line: number;
}

/** Maps the ends of the stretches in one function. */
export class Coverage {
  readonly #origins: Origins;
  readonly #source: Source;
  /** By line, and by the index of an origin on that line. */
  readonly #holders = new Map<number, Holder>();
  readonly #holderOf: (Holder | undefined)[];

  constructor(origins: Origins, source: Source, countsBlocks: boolean) {
    this.#origins = origins;
    this.#source = source;
    this.#holderOf = (countsBlocks ? origins.all : []).map(({ span, index }) => {
      if (span?.source !== source || span.caller) return undefined;
      const { line } = source.mapPosition(span.start);
      let holder = this.#holders.get(line);
      if (holder) holder.to = index;
      else this.#holders.set(line, (holder = { line, from: index, to: index }));
      return holder;
    });
  }

  /** `whole` is the span for which the function's own count stands, if it stands for any. */
  markFunction(declaration: t.Node, body: t.BlockStatement, whole: Span | undefined): void {
    if (!whole) return this.#markBlock(body, undefined);
    const { line, column } = this.#source.mapPosition(whole.start);
    const sharesLine = this.#source.text.slice(whole.start - column, whole.start).trim() !== "";
    const [first, last] = [line + Number(sharesLine), this.#source.mapPosition(whole.end).line];
    // The statements that a translation adds have the function's own place.
    const holder = this.#holders.get(line);
    if (holder) holder.to = Infinity;
    else this.#holders.set(line, { line, from: 0, to: Infinity });
    if (first <= last) this.#origins.of(declaration).start = this.#endOf(first - 1);
    this.#markBlock(body, undefined, last);
  }

  /** Marks a block, or the lone statement that stands for one. `next` starts the stretch that follows it. */
  #markBlock(block: t.Statement, next: Place | undefined, last = this.#lastLineOf(block)): void {
    const statements = statementsOf(block);
    const isLone = block.type !== "BlockStatement";
    this.#origins.of(block).ending = { last: last ? this.#endOf(last) : undefined, next, isLone };
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index]!;
      const { type } = statement;
      if (type !== "IfStatement" && type !== "WhileStatement" && type !== "LabeledStatement") continue;
      // After the hidden test for an unwinding, the count may go on in resume code.
      const test = type === "IfStatement" && originOf(statement.test);
      const isHidden = test && !test.span;
      this.#markInside(statement, isHidden ? undefined : this.#startOf(statements.slice(index + 1), last));
    }
  }

  #markInside(statement: t.Statement, next: Place | undefined): void {
    if (statement.type === "LabeledStatement") return this.#markInside(statement.body, next);
    if (statement.type === "WhileStatement") return this.#markBranch(statement.body, next);
    if (statement.type !== "IfStatement") return this.#markBlock(statement, next);
    const { consequent, alternate } = statement;
    // The `else` starts where the first branch ends.
    this.#markBranch(consequent, alternate ? this.#startOf([alternate], this.#lastLineOf(alternate)) : next);
    if (alternate) this.#markInside(alternate, next);
  }

  #markBranch(block: t.Statement, next: Place | undefined): void {
    const start = this.#startOf([block], this.#lastLineOf(block));
    // A lone statement's first token is also where a debugger stops, so it stays on its line.
    if (start) this.#origins.of(block).start = block.type === "BlockStatement" ? start : after(start);
    this.#markBlock(block, next);
  }

  #lastLineOf(block: t.Statement): number | undefined {
    const own = this.#ownLines([block]);
    return own.length === 0 ? undefined : Math.max(...own);
  }

  /** The point before the lines, down to `last`, on which there is no code but that of `statements`. */
  #startOf(statements: readonly t.Statement[], last: number | undefined): Place | undefined {
    const own = this.#ownLines(statements);
    const highest = Math.min(...own);
    let first: number | undefined;
    for (let line = last ?? 0; line >= highest; line--) {
      if (own.includes(line)) first = line;
      else if (this.#holders.has(line)) break;
    }
    return first === undefined ? undefined : this.#endOf(first - 1);
  }

  /** Those on which there is no code but that of `statements`. */
  #ownLines(statements: readonly t.Statement[]): number[] {
    const own: number[] = [];
    if (this.#holders.size === 0) return own;
    const { from, to } = stretchOf(statements, { from: Infinity, to: -1 });
    for (let index = from; index <= to; index++) {
      const holder = this.#holderOf[index];
      if (holder && holder.from === index && holder.to <= to) own.push(holder.line);
    }
    return own;
  }

  /** Breakpoints are looked up from the start of a line, so a mapping to its end does not draw them. */
  #endOf(line: number): Place {
    return { source: this.#source, start: this.#source.endOfLine(line) };
  }
}

/** Widens `stretch` to hold the origins in `statements`. */
function stretchOf(statements: readonly t.Statement[], stretch: Stretch): Stretch {
  for (const statement of statements) {
    const origin = originOf(statement);
    if (statement.type === "BlockStatement") stretchOf(statement.body, stretch);
    else if (statement.type === "LabeledStatement") stretchOf([statement.body], stretch);
    else if (origin) {
      stretch.from = Math.min(stretch.from, origin.firstPart);
      stretch.to = Math.max(stretch.to, origin.index);
    }
  }
  return stretch;
}

function statementsOf(block: t.Statement): t.Statement[] {
  return block.type === "BlockStatement" ? block.body : [block];
}

function after({ source, start }: Place): Place {
  return { source, start: start + 1 };
}
