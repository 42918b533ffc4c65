// Words what is wrong, or probably not meant, in ThisFunc that parses.
import { wrongCount } from "../../../../runtime/closures.ts";
import type { Note, Problem } from "../../diagnostics/problem.ts";
import { respelling } from "../../diagnostics/suggest.ts";
import { textOf, type Source } from "../../source/source.ts";
import { adviceTable } from "../../syntax/advice.ts";
import { commentsIn, type Token } from "../../syntax/scanner.ts";
import { lineOf } from "../../syntax/stuck.ts";
import { BUILTINS } from "./builtins.ts";
import type { Declared, Meaning } from "./declarations.ts";
import { thisFunc } from "./language.ts";
import type { Bindings } from "./resolve.ts";
import {
  parametersIn,
  type Call,
  type Declaration,
  type Expression,
  type Line,
  type Name,
} from "./syntax.ts";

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
  readonly #source: Source;
  #commentedOut: Map<string, Token> | undefined;

  constructor(bindings: Bindings, source: Source) {
    this.#bindings = bindings;
    this.#source = source;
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
    return { ...problem, hint, ...respelling(span, this.#names()) };
  }

  *#names(): Iterable<string> {
    yield* BUILTINS.keys();
    yield* this.#bindings.symbols.keys();
  }

  #commentThatDeclares(name: string): Token | undefined {
    this.#commentedOut ??= new Map(
      commentsIn(this.#source, thisFunc.tokens).flatMap((comment) =>
        Array.from(
          comment.text.matchAll(/[/;#]\s*(\p{ID_Continue}+)\s*<-/gu),
          ([, name]) => [name!, comment] as const,
        ),
      ),
    );
    return this.#commentedOut.get(name);
  }
}

/** A built-in takes an exact number of arguments, and a declaration at least its number. */
export function miscount(call: Call, meaning: Meaning | undefined): Problem | undefined {
  const { name, operands, span } = call;
  const arity = !meaning || meaning.mayBeUnset ? BUILTINS.get(name.text)?.arity : undefined;
  if (arity !== undefined && arity !== operands.length) {
    const form = thisFunc.writeCall(name.text, thisFunc.library.get(name.text)!.parameters!);
    const hint = (operands.length > arity && decimalComma(call)) || `The form is \`${form}\`.`;
    return { span, message: wrongCount(name.text, arity, operands.length), hint };
  }
  const declared = meaning?.mayBeUnset && BUILTINS.has(name.text) ? undefined : meaning?.declared;
  if (!declared || declared.arity <= operands.length) return undefined;
  const hint = parametersIn(declared.line.body).some(({ index }) => index === 0)
    ? `It is declared on line ${lineOf(declared.line.span)}, where its highest parameter is \`#${declared.arity - 1}\`.`
    : `Parameters count from \`#0\`, which \`${name.text}\` never uses.`;
  return { span, message: wrongCount(name.text, declared.arity, operands.length), hint };
}

/** `2,25` is two arguments. */
function decimalComma({ operands }: Call): string | undefined {
  const isWhole = (node: Expression | undefined): boolean =>
    node?.kind === "number" && !/[.e]/.test(textOf(node.span));
  const at = operands.findIndex(
    (one, index) =>
      isWhole(one) && isWhole(operands[index + 1]) && operands[index + 1]!.span.start === one.span.end + 1,
  );
  return at < 0
    ? undefined
    : `If you meant ${textOf(operands[at]!.span)}.${textOf(operands[at + 1]!.span)}, a decimal point is a dot.`;
}

export function extraArguments(call: Call, { arity }: Declared): Note {
  const { name, operands, span } = call;
  const items =
    operands.length <= 6 && span.end - span.start < 60
      ? operands.map(({ span }) => textOf(span)).join(", ")
      : "...";
  const asList = arity === 1 ? `To pass a list, write \`${name.text}([${items}])\`.` : undefined;
  const hint = [asList, operands.length === arity + 1 && decimalComma(call)].filter(Boolean).join(" ");
  return {
    span,
    code: "extra-arguments",
    message: `\`${name.text}\` is given ${operands.length} argument${operands.length === 1 ? "" : "s"} and uses ${arity || "none"}`,
    hint: hint || "A function takes one more argument than its highest `#n`, and ignores the rest.",
  };
}

/** `isAgain` says that the name had a meaning before, which the declaration probably wanted. */
export function endlessRecursion({ name }: Declaration, isAgain: boolean): Note {
  const hint = isAgain
    ? `\`<-\` declares a function, so \`${name.text}\` here is the new one, not the old. Use a new name.`
    : "Put the call in an `if`, with a case that gives a result without it.";
  const message = `\`${name.text}\` calls itself on every path, so it never ends`;
  return { span: name.span, code: "endless-recursion", message, hint };
}

/** For the first argument of `map` or `filter` in a declaration, where `#0` makes no function of it. */
export function notAFunction(node: Expression, user: Call, { symbols }: Bindings): Problem | undefined {
  // Only `if` and `head` can pass a function on.
  const givesData =
    node.kind === "call" &&
    BUILTINS.has(node.name.text) &&
    !/^(if|head)$/.test(node.name.text) &&
    !symbols.has(node.name.text);
  if (!givesData || parametersIn(node).length === 0) return undefined;
  return {
    span: node.span,
    message: `\`${user.name.text}\` needs a function, but this is a value`,
    hint: `Inside a declaration \`#0\` is the declaration's own parameter. Declare a helper, and give its name to \`${user.name.text}\`.`,
  };
}
