// One statement a line, set in under `arg`, `then` and `else`.
import { layOutOperators } from "../../layout/operators.ts";
import { fill, group, hardline, line, type Doc, type Pen } from "../../layout/pen.ts";
import { LEVELS, type Definition, type Expression, type Statement } from "./syntax.ts";

export function layOut(definitions: readonly Definition[], pen: Pen): Doc {
  function definition({ role, name, parameters, body }: Definition): Doc {
    return [
      [pen.words(role, name.text), pen.take(";"), pen.gap(hardline)],
      [pen.take("arg"), parameters.length > 0 ? pen.gap(" ") : ""],
      [pen.indent(fill(pen.each(parameters, line, (parameter) => pen.copy(parameter), ","))), pen.take(";")],
      [block(body), pen.take("end"), pen.take(";")],
    ];
  }

  function block(statements: readonly Statement[]): Doc {
    const parts: Doc[] = [];
    for (const one of statements) {
      parts.push(parts.length > 0 ? pen.paragraph() : pen.gap(hardline), statement(one), pen.take(";"));
    }
    return pen.inside(parts, hardline);
  }

  function statement(node: Statement): Doc {
    if (node.kind === "assignment")
      return [pen.words(node.target.text, "="), pen.indent(pen.gap(" ")), expression(node.value)];
    if (node.kind === "hole") return pen.copy(node);
    return [
      [pen.take("if"), pen.gap(" "), pen.indent(expression(node.test)), pen.gap(" "), pen.take("then")],
      block(node.consequent),
      node.hasElse ? [pen.take("else"), block(node.alternative)] : "",
      pen.take("end"),
    ];
  }

  function expression(node: Expression): Doc {
    switch (node.kind) {
      case "call":
        return [pen.copy(node.name), pen.list("()", node.operands, expression)];
      case "negation":
        return [pen.take("-"), expression(node.operand)];
      case "group":
        return group([pen.take("("), expression(node.inner), pen.take(")")]);
      case "operators": {
        const operands = [node.first, ...node.links.map(({ operand }) => operand)];
        const operators = node.links.map(({ operator }) => operator);
        return layOutOperators(pen, operands, operators, (operator) => LEVELS[operator], expression);
      }
      default:
        return pen.copy(node);
    }
  }

  return pen.file(definitions, definition, { isSpaced: true });
}
