// Words the error for a name that means nothing.
import type { Problem } from "../../diagnostics/problem.ts";
import { lineOf } from "../../source/source.ts";
import { adviceTable } from "../../syntax/advice.ts";
import { commentsIn, type Token } from "../../syntax/scanner.ts";
import type { Context } from "../language.ts";
import { thisFunc } from "./language.ts";
import type { Bindings } from "./resolve.ts";
import type { Line, Name } from "./syntax.ts";

const ABSENT = adviceTable({
  "and or not": "Build logic from `nand`: not a is `nand(a, a)`.",
  "lt gt ge less greater": "The only ordering is `le(a, b)`, which is a <= b.",
  "cons append push": "Write `concat(list(x), rest)`.",
  "len size": "Did you mean `length`?",
  "true false True False": "There are no booleans: write 1 for true and 0 for false.",
  "print write": "Every line that is an expression prints its value.",
  "empty isEmpty null nil": "The empty list is `[]`, and it is false: test with `if(list, ..., ...)`.",
  "mod rem abs min max floor round int reduce fold": "It is not built in. Declare it above, with `<-`.",
});

export class Undeclared {
  readonly #bindings: Bindings;
  readonly #context: Context;
  #commentedOut: Map<string, Token> | undefined;

  constructor(bindings: Bindings, context: Context) {
    this.#bindings = bindings;
    this.#context = context;
  }

  explain({ text, span }: Name, line: Line): Problem {
    const later = this.#bindings.declarations.firstOf(text);
    if (later) {
      const hint = `Its declaration is on line ${lineOf(later.line.span)}. Move that above the line that runs it.`;
      return { span, message: `\`${text}\` is not declared yet`, hint };
    }
    const problem = { span, message: `there is no function named \`${text}\`` };
    const comment = this.#commentThatDeclares(text);
    if (comment) {
      const sign = /^\/\/|./.exec(comment.text)![0];
      const hint = `\`${sign}\` starts a comment, so \`${text}\` on line ${lineOf(comment)} was not declared. Give it a line of its own.`;
      return { ...problem, hint };
    }
    if (ABSENT.has(text)) return { ...problem, hint: ABSENT.get(text) };
    const parameter = line.kind === "declaration" ? ", or write `#0`, `#1` and so on for a parameter" : "";
    const hint = `Declare it with \`${text} <- ...\`${parameter}.`;
    return { ...problem, hint, ...this.#context.findings.respelling(span, this.#names()) };
  }

  *#names(): Iterable<string> {
    yield* thisFunc.library.keys();
    yield* this.#bindings.symbols.keys();
  }

  #commentThatDeclares(name: string): Token | undefined {
    this.#commentedOut ??= new Map(
      commentsIn(this.#context.source, thisFunc.tokens).flatMap((comment) =>
        Array.from(
          comment.text.matchAll(/[/;#]\s*(\p{ID_Continue}+)\s*<-/gu),
          ([, name]) => [name!, comment] as const,
        ),
      ),
    );
    return this.#commentedOut.get(name);
  }
}
