// A value of the flat IR as a Babel expression.
import * as t from "@babel/types";
import type { Emitter } from "../core/primitive.ts";
import type { Call, Operation, Procedure, Value } from "../flat/ir.ts";
import { operandsOf } from "../flat/traverse.ts";
import { newClosure } from "./closures.ts";
import { isStop } from "./debugging.ts";
import { literal, stringLiteral } from "./literals.ts";
import type { Locals } from "./locals.ts";
import type { Origins } from "./origins.ts";
import type { Surroundings } from "./surroundings.ts";
import { waitingAt, type Span } from "../source/source.ts";

/** The compiler's own call or operation, which stands for nothing in the source. */
export function isHidden(value: Value): boolean {
  return value.kind === "call" ? !!value.hidden : value.kind === "operation" && !!value.primitive.isHidden;
}

export function valueEmitter(
  around: Surroundings,
  locals: Locals,
  origins: Origins,
): (value: Value) => t.Expression {
  /** Of the operation whose primitive is emitting it. */
  let place: Span;
  const emitter: Emitter = { helper: around.helper, site: () => stringLiteral(around.site(place)) };

  function located(value: Value): t.Expression {
    const { kind } = value;
    if (kind === "variable") return locals.reference(value.variable);
    return origins.isWanted && (kind === "operation" || kind === "call")
      ? withOrigin(value)
      : expression(value);
  }

  function withOrigin(value: Operation | Call): t.Expression {
    const node = origins.at(isHidden(value) ? undefined : waitingAt(value.span), () => expression(value));
    // V8 may move a statement's stop on to its first operator. Only a call must be mapped, for the call stack.
    if (around.isDebugging && node.type !== "CallExpression" && !isStop(value))
      origins.of(node).start = undefined;
    return node;
  }

  function expression(value: Value): t.Expression {
    const operands = operandsOf(value).map(located);
    switch (value.kind) {
      case "constant":
        return literal(value.value);
      case "variable":
        return locals.reference(value.variable);
      case "choice":
        return conditional(operands[0]!, operands[1]!, operands[2]!);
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
      case "operation":
        place = value.span;
        return value.primitive.emit(operands, emitter);
    }
  }

  function code(procedure: Procedure): t.Expression {
    const name = locals.procedure(procedure);
    return procedure.resumes ? t.memberExpression(name, t.identifier("resume")) : name;
  }

  return located;
}

function conditional(test: t.Expression, consequent: t.Expression, alternative: t.Expression): t.Expression {
  if (alternative.type === "BooleanLiteral" && !alternative.value)
    return t.logicalExpression("&&", test, consequent);
  if (consequent.type === "BooleanLiteral" && consequent.value)
    return t.logicalExpression("||", test, alternative);
  return t.conditionalExpression(test, consequent, alternative);
}
