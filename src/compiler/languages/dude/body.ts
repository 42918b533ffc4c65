// Translates statements and expressions.
import { narrow } from "../../../../runtime/integers.ts";
import { assign, branch, constant, operation, read, sequence } from "../../core/build.ts";
import { less, same } from "../../core/comparisons.ts";
import * as integers from "../../core/integers.ts";
import type { Expression, Operation, Variable } from "../../core/ir.ts";
import type { Term } from "../../core/terms.ts";
import { fromTest, negated, toTest } from "../../core/truth.ts";
import { joinSpans } from "../../source/source.ts";
import { applyPrecedence, type Link } from "../../syntax/precedence.ts";
import { LEVELS } from "./syntax.ts";
import type * as syntax from "./syntax.ts";

const MOST_JOINED = 8;

/** What names mean: a function's own variables, or a REPL's. */
export interface Names {
  read(name: syntax.Name): Expression;
  target(name: syntax.Name): Variable;
  call(node: syntax.Call, operands: readonly Expression[]): Expression;
}

/** With a `result`, the statements give that variable's final value, and a call that assigns it last is a tail call. */
export function translateStatements(
  statements: readonly syntax.Statement[],
  names: Names,
  whenEmpty: Expression,
  result?: Variable,
): Expression {
  const items: Expression[] = [];
  for (const statement of statements) {
    const { span } = statement;
    const final = statement === statements.at(-1) ? result : undefined;
    if (statement.kind === "hole") continue;
    if (statement.kind === "if") {
      const test = isNotZero(translateExpression(statement.test, names));
      const idle = final ? read(final, span) : constant(null, span);
      const consequent = translateStatements(statement.consequent, names, idle, final);
      items.push(
        branch(test, consequent, translateStatements(statement.alternative, names, idle, final), span),
      );
      continue;
    }
    const [variable, value] = [names.target(statement.target), translateExpression(statement.value, names)];
    items.push(variable === final ? value : assign(variable, value, span));
    if (final && variable !== final) items.push(read(final, span));
  }
  return items.length > 0 ? sequence(items, items[0]!.span) : whenEmpty;
}

export function translateExpression(node: syntax.Expression, names: Names): Expression {
  const { span } = node;
  switch (node.kind) {
    case "hole":
      return constant(0, span);
    case "integer":
      return constant(narrow(BigInt(node.digits)), span);
    case "name":
      return names.read(node);
    case "group":
      return translateExpression(node.inner, names);
    case "negation":
      if (node.operand.kind === "integer") return constant(narrow(-BigInt(node.operand.digits)), span);
      return operation(integers.negate, [translateExpression(node.operand, names)], span);
    case "call": {
      const operands: Expression[] = [];
      for (const operand of node.operands) operands.push(translateExpression(operand, names));
      return names.call(node, operands);
    }
    case "operators": {
      const first = { value: translateExpression(node.first, names), span: node.first.span };
      const links: Link<syntax.Operator>[] = [];
      for (const { operator, operand } of node.links) {
        links.push({ operator, term: { value: translateExpression(operand, names), span: operand.span } });
      }
      return applyPrecedence(first, links, (operator) => LEVELS[operator], applyOperator).value;
    }
  }
}

function applyOperator(left: Term, operator: syntax.Operator, right: Term): Expression {
  const operands = [left.value, right.value];
  const whole = joinSpans(left.span, right.span);
  switch (operator) {
    case "<":
      return fromTest(operation(less, operands, whole));
    case "=":
      return fromTest(operation(same, operands, whole));
    case "+":
      return operation(integers.add, operands, whole);
    case "-":
      return operation(integers.subtract, operands, whole);
    case "*":
      return operation(integers.multiply, operands, whole);
    case "/":
    case ":":
      return operation(integers.divide, operands, right.span);
    case "%":
      return operation(integers.remainder, operands, right.span);
  }
}

/** The language has no `or` or `and`, so a program adds or multiplies its tests. */
function isNotZero(value: Expression): Expression {
  const { span } = value;
  return toTest(value, () => {
    if (!isCompoundTest(value)) return negated(operation(same, [value, constant(0, span)], span));
    const [left, right] = value.operands.map(isNotZero) as [Expression, Expression];
    return value.primitive === integers.add
      ? branch(left, constant(true, span), right, span)
      : branch(left, right, constant(false, span), span);
  });
}

/** Whether it is a sum or a product of a few comparisons that cannot fail, so that some may be skipped. */
function isCompoundTest(value: Expression, depth = 0): value is Operation {
  const isPart = (part: Expression): boolean =>
    part.kind === "if"
      ? part.test.kind === "operation" && part.test.operands.every(cannotFail)
      : isCompoundTest(part, depth + 1);
  const isJoin = value.kind === "operation" && [integers.add, integers.multiply].includes(value.primitive);
  return isJoin && depth < MOST_JOINED && value.operands.every(isPart);
}

function cannotFail(value: Expression): boolean {
  if (value.kind !== "operation") return value.kind === "read" || value.kind === "constant";
  const [dividend, divisor] = value.operands;
  const isSafe =
    value.primitive === integers.remainder && divisor!.kind === "constant" && divisor!.value !== 0;
  return isSafe && dividend!.kind === "read";
}
