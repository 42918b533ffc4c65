// Translates the expressions of one line.
import * as t from "@babel/types";
import { wrongCount } from "../../../../runtime/closures.ts";
import {
  branch,
  call,
  constant,
  failure,
  isSet,
  lambda,
  operation,
  read,
  withValue,
  withValues,
} from "../../core/build.ts";
import type { Expression, Lambda, Variable } from "../../core/ir.ts";
import { listLiteral } from "../../core/lists.ts";
import { native } from "../../core/primitive.ts";
import type { Term } from "../../core/terms.ts";
import { BOOLEAN } from "../../core/types.ts";
import type { Problem } from "../../diagnostics/problem.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Span } from "../../source/source.ts";
import { adviceTable } from "../../syntax/advice.ts";
import { lineOf } from "../../syntax/stuck.ts";
import { valuesOf, type Argument } from "../callees.ts";
import { doomed, type Context } from "../language.ts";
import { BUILTINS, truthOf } from "./builtins.ts";
import type { Declarations, Meaning } from "./declarations.ts";
import type * as syntax from "./syntax.ts";
import { freeParametersIn, takesFunction } from "./syntax.ts";

const takesNothing = native(BOOLEAN, ([closure]) =>
  t.binaryExpression("===", t.memberExpression(closure!, t.identifier("arity")), t.numericLiteral(0)),
);

const ABSENT = adviceTable({
  "and or not": "Build logic from `nand`: not a is `nand(a, a)`.",
  "lt gt ge": "The only ordering is `le(a, b)`, which is a <= b.",
  "cons append": "Write `concat(list(x), rest)`.",
  "len size": "Did you mean `length`?",
});

export class LineTranslator {
  readonly #line: syntax.Line;
  readonly #declarations: Declarations;
  readonly #context: Context;
  #parameters: readonly Variable[] = [];

  constructor(line: syntax.Line, declarations: Declarations, context: Context) {
    this.#line = line;
    this.#declarations = declarations;
    this.#context = context;
  }

  /** A function whose parameters are `#0` and so on. */
  function(name: string, arity: number, body: syntax.Expression, span: Span): Lambda {
    const outer = this.#parameters;
    const parameters = Array.from({ length: arity }, (_, index) => ({ name: `#${index}` }));
    this.#parameters = parameters;
    const result = lambda(name, parameters, this.translate(body), span);
    this.#parameters = outer;
    return result;
  }

  translate(node: syntax.Expression): Expression {
    const { span } = node;
    switch (node.kind) {
      case "number":
        return constant(node.value, span);
      case "parameter":
        return read(this.#parameters[node.index]!, span);
      case "name":
        return this.#bareName(node);
      case "list": {
        const items: Expression[] = [];
        for (const item of node.items) items.push(this.translate(item));
        return listLiteral(items, span);
      }
      case "call": {
        const operands: Argument[] = [];
        for (const operand of node.operands) {
          const isFunction = operands.length === 0 && takesFunction(node);
          operands.push(
            isFunction
              ? this.#functionArgument(operand)
              : { value: this.translate(operand), span: operand.span },
          );
        }
        return this.#call(node.name, operands, span);
      }
    }
  }

  #meaningOf({ text }: syntax.Name): Meaning | undefined {
    return text === "if" ? undefined : this.#declarations.meaningOf(text, this.#line);
  }

  #functionArgument(node: syntax.Expression): Argument {
    const { span } = node;
    if (node.kind === "name") {
      const isKnown = this.#meaningOf(node) !== undefined || BUILTINS.has(node.text);
      return {
        value: this.#functionValue(node),
        span,
        caller: isKnown ? (operands, span) => this.#call(node, operands, span) : undefined,
      };
    }
    const isFunction = this.#line.kind !== "declaration" && freeParametersIn(node).length > 0;
    return { value: isFunction ? this.function("anonymous", 1, node, span) : this.translate(node), span };
  }

  /** Chooses, when the code runs if not before, between the program's declaration, the built-in and an error. */
  #resolve(
    name: syntax.Name,
    declared: (meaning: Meaning) => Expression,
    builtin: () => Expression,
  ): Expression {
    const meaning = this.#meaningOf(name);
    if (!meaning) return BUILTINS.has(name.text) ? builtin() : doomed(this.#context, this.#undeclared(name));
    if (!meaning.mayBeUnset) return declared(meaning);
    const otherwise = BUILTINS.has(name.text) ? builtin() : failure(this.#undeclared(name));
    return branch(isSet(meaning.variable, name.span), declared(meaning), otherwise, name.span);
  }

  #functionValue(name: syntax.Name): Expression {
    return this.#resolve(
      name,
      ({ variable }) => read(variable, name.span),
      () => this.#builtinValue(name),
    );
  }

  #bareName(name: syntax.Name): Expression {
    const { span } = name;
    function declared({ variable, arity }: Meaning): Expression {
      const closure = read(variable, span);
      if (arity !== undefined) return arity === 0 ? call(closure, [], span) : closure;
      return branch(operation(takesNothing, [closure], span), call(closure, [], span), closure, span);
    }
    return this.#resolve(name, declared, () => this.#builtinValue(name));
  }

  /** Only `map` and `filter` can call a function value, and they give it one argument. */
  #builtinValue({ text, span }: syntax.Name): Expression {
    const builtin = BUILTINS.get(text)!;
    const parameters = Array.from({ length: builtin.arity ?? 1 }, (_, index) => ({ name: `#${index}` }));
    const operands = parameters.map((parameter) => ({ value: read(parameter, span), span }));
    return { ...lambda(text, parameters, builtin.apply(operands, span), span), builtIn: true };
  }

  #call(name: syntax.Name, operands: readonly Argument[], span: Span): Expression {
    const meaning = this.#meaningOf(name);
    const builtin = BUILTINS.get(name.text);
    if (!meaning && builtin) return this.#callBuiltin(name, operands, span, true);
    if (!meaning?.mayBeUnset || !builtin)
      return callDeclared(this.#functionValue(name), meaning?.arity, operands, span);

    // Both meanings are possible, so the operands are evaluated ahead of the choice.
    const choose = (values: readonly Expression[]): Expression => {
      const terms = operands.map(({ span }, index) => ({ value: values[index]!, span }));
      const declared = (): Expression =>
        callDeclared(read(meaning.variable, span), meaning.arity, terms, span);
      return this.#resolve(name, declared, () => this.#callBuiltin(name, terms, span, false));
    };
    if (name.text !== "nand" || operands.length !== 2)
      return withValues("operand", valuesOf(operands), choose);
    return withValue("operand", operands[0]!.value, (first) => {
      const isNeeded = branch(
        isSet(meaning.variable, span),
        constant(true, span),
        truthOf({ value: first, span: operands[0]!.span }, "nand"),
        span,
      );
      return withValue("operand", branch(isNeeded, operands[1]!.value, constant(0, span), span), (second) =>
        choose([first, second]),
      );
    });
  }

  #callBuiltin(
    { text }: syntax.Name,
    operands: readonly Argument[],
    span: Span,
    isCertain: boolean,
  ): Expression {
    const builtin = BUILTINS.get(text)!;
    if ((builtin.arity ?? operands.length) === operands.length) return builtin.apply(operands, span);
    const hint = text === "if" ? "The form is `if(test, whenTrue, whenFalse)`." : undefined;
    const problem = { span, message: wrongCount(text, builtin.arity!, operands.length), hint };
    return isCertain ? doomed(this.#context, problem) : failure(problem);
  }

  #undeclared({ text, span }: syntax.Name): Problem {
    const later = this.#declarations.firstOf(text);
    if (later) {
      return {
        span,
        message: `\`${text}\` is not declared yet`,
        hint: `Its declaration is on line ${lineOf(later.line.span)}. Move that above the line that runs it.`,
      };
    }
    const candidates = function* (declarations: Declarations): Iterable<string> {
      yield* BUILTINS.keys();
      yield* declarations.names();
    };
    const parameter =
      this.#line.kind === "declaration" ? ", or write `#0`, `#1` and so on for a parameter" : "";
    const hint =
      ABSENT.get(text) ??
      didYouMean(text, candidates(this.#declarations)) ??
      `Declare it with \`${text} <- ...\`${parameter}.`;
    return { span, message: `there is no function named \`${text}\``, hint };
  }
}

/** Extra arguments are evaluated, then ignored. */
function callDeclared(
  callee: Expression,
  arity: number | undefined,
  operands: readonly Term[],
  span: Span,
): Expression {
  const values = valuesOf(operands);
  if (arity === undefined || arity >= values.length) return call(callee, values, span);
  return withValues("operand", values, (evaluated) => call(callee, evaluated.slice(0, arity), span));
}
