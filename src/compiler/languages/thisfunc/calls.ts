// Checks the calls of a sound line, once its names are bound.
import { wrongCount } from "../../../../runtime/closures.ts";
import { rewrite, type Note, type Problem } from "../../diagnostics/problem.ts";
import { callsItselfAlways, callsItselfUnchanged } from "../../names/notes.ts";
import { joinSpans, lineOf, textOf } from "../../source/source.ts";
import type { Context } from "../language.ts";
import { BUILTINS } from "./builtins.ts";
import type { Declared, Meaning } from "./declarations.ts";
import { thisFunc } from "./language.ts";
import type { Bindings } from "./resolve.ts";
import { parametersIn, takesFunction, type Call, type Expression, type Line, type Name } from "./syntax.ts";

const TAKES_LIST = /^(head|tail|length)$/;

export class CallChecker {
  readonly #bindings: Bindings;
  readonly #context: Context;
  /** The lines with a warning. A declaration among them may not take what it was meant to. */
  readonly faulty = new Set<Line>();

  constructor(bindings: Bindings, context: Context) {
    this.#bindings = bindings;
    this.#context = context;
  }

  /** `isSure` says that the call runs whenever its line's expression does. */
  check(call: Call, line: Line, isSure: boolean): void {
    const { name, operands } = call;
    const { notes } = this.#context.findings;
    this.#count(call, line, true);
    const declared = this.#certainDeclaration(name);
    if (!declared) return this.#checkOperands(call, line);
    if (declared.line === line && isSure) notes.add(this.#endless(declared));
    else if (declared.line === line && passesParameters(call, declared))
      notes.add(callsItselfUnchanged(call.span, name.text));
    else if (operands.length > declared.arity && !this.faulty.has(declared.line))
      notes.add(extraArguments(call, declared));
  }

  /** A name by itself is called only if it takes nothing. */
  checkBare(name: Name, line: Line, isSure: boolean): void {
    const declared = this.#certainDeclaration(name);
    if (isSure && declared?.line === line && declared.arity === 0)
      this.#context.findings.notes.add(this.#endless(declared));
  }

  /** The one that a name means, if it means anything. */
  #certainDeclaration(name: Name): Declared | undefined {
    const meaning = this.#bindings.meanings.get(name);
    return meaning?.mayBeUnset && BUILTINS.has(name.text) ? undefined : meaning?.declared;
  }

  #isBuiltIn({ text }: Name): boolean {
    return BUILTINS.has(text) && !this.#bindings.symbols.has(text);
  }

  #count(call: Call, line: Line, isCalled: boolean): void {
    const meaning = this.#bindings.meanings.get(call.name);
    const declared = this.#certainDeclaration(call.name);
    const problem = declared ? tooFew(call, declared) : miscountOfBuiltIn(call, meaning);
    if (!problem) return;
    this.#bindings.miscounted.set(call.name, problem);
    // Where a declaration may yet take the place of the built-in, only the run can tell.
    if (isCalled && (declared || !meaning)) this.#warn(problem, line);
  }

  #checkOperands(call: Call, line: Line): void {
    const { name, operands } = call;
    const first = operands[0];
    // `map` and `filter` call a name with one item.
    if (takesFunction(call) && first?.kind === "name")
      return this.#count({ ...call, name: first, operands: [call] }, line, this.#isBuiltIn(name));
    if (!this.#isBuiltIn(name) || this.#bindings.miscounted.has(name)) return;
    for (const operand of operands) {
      const problem =
        takesFunction(call) && operand === first
          ? this.#valueForFunction(operand, name, line)
          : this.#functionForValue(operand, name);
      if (problem) this.#warn(problem, line);
      // At a REPL, the built-in may yet be declared anew.
      if (problem && this.#context.role === "program") this.#bindings.misused.set(operand, problem);
    }
  }

  #valueForFunction(node: Expression, user: Name, line: Line): Problem | undefined {
    // Only `if` and `head` can pass a function on.
    const givesData =
      node.kind === "call" && this.#isBuiltIn(node.name) && !/^(if|head)$/.test(node.name.text);
    if (!givesData || line.kind !== "declaration" || parametersIn(node).length === 0) return undefined;
    return {
      span: node.span,
      message: `\`${user.text}\` needs a function, but this is a value`,
      hint: `Inside a declaration \`#0\` is the declaration's own parameter. Declare a helper, and give its name to \`${user.text}\`.`,
    };
  }

  #functionForValue(node: Expression, user: Name): Problem | undefined {
    if (node.kind !== "name") return undefined;
    const isList = TAKES_LIST.test(user.text);
    if (!isList && thisFunc.library.get(user.text)!.group !== "Numbers") return undefined;
    if (!this.#certainDeclaration(node)?.arity || this.#bindings.undeclared.has(node)) return undefined;
    return {
      span: node.span,
      message: `\`${user.text}\` needs ${isList ? "a list" : "a number"}, but this is the function \`${node.text}\``,
      hint: `A call passes nothing on by itself: give the arguments, as in \`${node.text}(#0)\`.`,
    };
  }

  #endless(declared: Declared): Note {
    const { text, span } = declared.line.name;
    const note = callsItselfAlways(span, text);
    if (this.#bindings.declarations.firstOf(text) === declared && !BUILTINS.has(text)) return note;
    return {
      ...note,
      hint: `\`<-\` declares a function, so \`${text}\` here is the new one, not the old. Use a new name.`,
    };
  }

  #warn(problem: Problem, line: Line): void {
    this.faulty.add(line);
    this.#context.findings.warnings.add(problem);
  }
}

function passesParameters({ operands }: Call, { arity }: Declared): boolean {
  return (
    operands.length === arity &&
    operands.every((one, index) => one.kind === "parameter" && one.index === index)
  );
}

function miscountOfBuiltIn(call: Call, meaning: Meaning | undefined): Problem | undefined {
  const { name, operands, span } = call;
  const arity = !meaning || meaning.mayBeUnset ? BUILTINS.get(name.text)?.arity : undefined;
  if (arity === undefined || arity === operands.length) return undefined;
  const form = `The form is \`${thisFunc.writeCall(name.text, thisFunc.library.get(name.text)!.parameters!)}\`.`;
  const advice = TAKES_LIST.test(name.text)
    ? "A list is written `[1, 2, 3]`."
    : (decimalComma(call) ??
      (/^(add|mul|concat)$/.test(name.text) && `For more, nest: \`${name.text}(a, ${name.text}(b, c))\`.`));
  const hint = operands.length > arity && advice ? `${form} ${advice}` : form;
  return { span, message: wrongCount(name.text, arity, operands.length), hint };
}

function tooFew({ name, operands, span }: Call, { arity, line }: Declared): Problem | undefined {
  if (arity <= operands.length) return undefined;
  const message = wrongCount(name.text, arity, operands.length);
  if (operands.length === 0)
    return {
      span,
      message,
      hint: "Give it its arguments; or, to pass the function itself, write its name with no brackets.",
    };
  const hint = parametersIn(line.body).some(({ index }) => index === 0)
    ? `It is declared on line ${lineOf(line.span)}, where its highest parameter is \`#${arity - 1}\`.`
    : `Parameters count from \`#0\`, which \`${name.text}\` never uses.`;
  return { span, message, hint };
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

function extraArguments(call: Call, { arity }: Declared): Note {
  const { name, operands, span } = call;
  const items =
    operands.length <= 6 && span.end - span.start < 60
      ? operands.map(({ span }) => textOf(span)).join(", ")
      : "...";
  const asList = arity === 1 ? `To pass a list, write \`${name.text}([${items}])\`.` : undefined;
  const all = joinSpans(operands[0]!.span, operands.at(-1)!.span);
  const hint = [asList, operands.length === arity + 1 && decimalComma(call)].filter(Boolean).join(" ");
  return {
    span,
    code: "extra-arguments",
    message: `\`${name.text}\` is given ${operands.length} argument${operands.length === 1 ? "" : "s"} and uses ${arity || "none"}`,
    hint:
      hint ||
      `It takes one more than its highest \`#n\`${arity ? "" : ", and mentions none: the first parameter is `#0`"}.`,
    fix: asList ? rewrite(all, `[${textOf(all)}]`) : undefined,
  };
}
