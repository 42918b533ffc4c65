// Translates the expressions of one line.
import * as t from "@babel/types";
import {
  branch,
  call,
  constant,
  failure,
  isSet,
  lambda,
  operation,
  read,
  sequence,
  withValue,
  withValues,
} from "../../core/build.ts";
import type { Expression, Lambda, Variable } from "../../core/ir.ts";
import { listLiteral } from "../../core/lists.ts";
import { native } from "../../core/primitive.ts";
import type { Term } from "../../core/terms.ts";
import { BOOLEAN } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import { valuesOf, type Argument } from "../callees.ts";
import { BUILTINS, truthOf } from "./builtins.ts";
import type { Meaning } from "./declarations.ts";
import type { Bindings } from "./resolve.ts";
import type * as syntax from "./syntax.ts";
import { freeParametersIn, takesFunction } from "./syntax.ts";

const takesNothing = native(BOOLEAN, ([closure]) =>
  t.binaryExpression("===", t.memberExpression(closure!, t.identifier("arity")), t.numericLiteral(0)),
);

export class LineTranslator {
  readonly #line: syntax.Line;
  readonly #bindings: Bindings;
  #parameters: readonly Variable[] = [];

  constructor(line: syntax.Line, bindings: Bindings) {
    this.#line = line;
    this.#bindings = bindings;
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
    const problem = this.#bindings.misused.get(node);
    if (problem) return failure(problem, "TypeError");
    switch (node.kind) {
      case "hole":
        return constant(null, span);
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

  #functionArgument(node: syntax.Expression): Argument {
    const { span } = node;
    if (node.kind === "name") {
      const isKnown = this.#bindings.meanings.get(node) !== undefined || BUILTINS.has(node.text);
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
    const meaning = this.#bindings.meanings.get(name);
    if (meaning && !meaning.mayBeUnset) return declared(meaning);
    const otherwise = BUILTINS.has(name.text) ? builtin() : failure(this.#bindings.undeclared.get(name)!);
    if (!meaning) return otherwise;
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
    function use({ variable, declared }: Meaning): Expression {
      const closure = read(variable, span);
      if (declared) return declared.arity === 0 ? call(closure, [], span) : closure;
      return branch(operation(takesNothing, [closure], span), call(closure, [], span), closure, span);
    }
    return this.#resolve(name, use, () => this.#builtinValue(name));
  }

  /** Only `map` and `filter` can call a function value, and they give it one argument. */
  #builtinValue({ text, span }: syntax.Name): Expression {
    const builtin = BUILTINS.get(text)!;
    const parameters = Array.from({ length: builtin.arity ?? 1 }, (_, index) => ({ name: `#${index}` }));
    const operands = parameters.map((parameter) => ({ value: read(parameter, span), span }));
    return { ...lambda(text, parameters, builtin.apply(operands, span), span), builtIn: true };
  }

  #call(name: syntax.Name, operands: readonly Argument[], span: Span): Expression {
    const meaning = this.#bindings.meanings.get(name);
    const builtin = BUILTINS.get(name.text);
    if (!meaning && builtin) return this.#callBuiltin(name, operands, span);
    if (!meaning?.mayBeUnset || !builtin) {
      const [callee, problem] = [this.#functionValue(name), this.#bindings.miscounted.get(name)];
      if (!problem) return callDeclared(callee, meaning?.declared?.arity, operands, span);
      return sequence([callee, ...valuesOf(operands), failure(problem, "TypeError")], span);
    }

    // Both meanings are possible, so the operands are evaluated ahead of the choice.
    const choose = (values: readonly Expression[]): Expression => {
      const terms = operands.map(({ span }, index) => ({ value: values[index]!, span }));
      const declared = (): Expression =>
        callDeclared(read(meaning.variable, span), meaning.declared?.arity, terms, span);
      return this.#resolve(name, declared, () => this.#callBuiltin(name, terms, span));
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

  #callBuiltin(name: syntax.Name, operands: readonly Argument[], span: Span): Expression {
    const problem = this.#bindings.miscounted.get(name);
    return problem ? failure(problem) : BUILTINS.get(name.text)!.apply(operands, span);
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
