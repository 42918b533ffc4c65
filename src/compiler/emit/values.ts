// A value of the flat IR as a Babel expression.
import * as t from "@babel/types";
import type { Procedure, Value } from "../flat/ir.ts";
import { newClosure } from "./closures.ts";
import { isStop } from "./debugging.ts";
import { literal, stringLiteral } from "./literals.ts";
import type { Locals } from "./locals.ts";
import type { Origins } from "./origins.ts";
import type { Surroundings } from "./surroundings.ts";
import { waitingAt } from "../source/source.ts";

/** The compiler's own call or operation, which stands for nothing in the source. */
export function isHidden(value: Value): boolean {
  return value.kind === "call" ? !!value.hidden : value.kind === "operation" && !!value.primitive.isHidden;
}

export function valueEmitter(
  around: Surroundings,
  locals: Locals,
  origins: Origins,
): (value: Value) => t.Expression {
  function located(value: Value): t.Expression {
    if (!("span" in value)) return expression(value);
    const node = origins.at(isHidden(value) ? undefined : waitingAt(value.span), () => expression(value));
    // V8 may move a statement's stop on to its first operator. Only a call must be mapped, for the call stack.
    if (around.isDebugging && origins.isWanted && node.type !== "CallExpression" && !isStop(value))
      origins.of(node).start = undefined;
    return node;
  }

  function expression(value: Value): t.Expression {
    const operands = "operands" in value ? value.operands.map(located) : [];
    switch (value.kind) {
      case "constant":
        return literal(value.value);
      case "variable":
        return locals.reference(value.variable);
      case "choice":
        return conditional(...(operands as [t.Expression, t.Expression, t.Expression]));
      case "closure": {
        const { procedure } = value;
        const entry =
          operands.length > 0 ? t.identifier(around.entryOf(procedure)) : locals.procedure(procedure);
        return newClosure(procedure, entry, operands, around.helper("Closure"));
      }
      case "code":
        return code(value.procedure);
      case "frame":
        return locals.procedure(value.procedure);
      case "call":
        return t.callExpression(code(value.procedure), operands);
      case "operation": {
        const site = (): t.Expression => stringLiteral(around.site(value.span));
        return value.primitive.emit(operands, { helper: around.helper, site });
      }
    }
  }

  function code(procedure: Procedure): t.Expression {
    const name = locals.procedure(procedure);
    return procedure.resumes ? t.memberExpression(name, t.identifier("resume")) : name;
  }

  return located;
}

function conditional(test: t.Expression, consequent: t.Expression, alternative: t.Expression): t.Expression {
  if (t.isBooleanLiteral(alternative, { value: false })) return t.logicalExpression("&&", test, consequent);
  if (t.isBooleanLiteral(consequent, { value: true })) return t.logicalExpression("||", test, alternative);
  return t.conditionalExpression(test, consequent, alternative);
}
