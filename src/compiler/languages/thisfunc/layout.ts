// A line may break only inside brackets, so a call that is too long has an argument on each line.
import type { Doc, Pen } from "../../layout/pen.ts";
import type { Expression, Line, Tree } from "./syntax.ts";

export function layOut(lines: Tree, pen: Pen): Doc {
  function topLevel(node: Line): Doc {
    if (node.kind === "declaration")
      return [pen.words(node.name.text, "<-"), pen.gap(" "), expression(node.body)];
    if (node.kind === "exit")
      return [pen.take("exit"), pen.sees("(") ? [pen.take("("), pen.take(")")] : "", pen.rest()];
    return expression(node);
  }

  function expression(node: Expression): Doc {
    if (node.kind === "call") return [pen.copy(node.name), items("()", node.operands)];
    return node.kind === "list" ? items("[]", node.items) : pen.copy(node);
  }

  function items(brackets: string, nodes: readonly Expression[]): Doc {
    const areNumbers = nodes.every(({ kind }) => kind === "number");
    return pen.list(brackets, nodes, expression, areNumbers);
  }

  return pen.file(lines, topLevel);
}
