// Puts a procedure's body in the place of a call of it, so that errors still show the call in their chains.
import { temporary } from "../../core/build.ts";
import type { Variable } from "../../core/ir.ts";
import { NEVER } from "../../core/types.ts";
import { assign, call, evaluate, jump, labelled, operation } from "../../flat/build.ts";
import type { Assign, Block, Call, Evaluate, Procedure, Return, Statement, Value } from "../../flat/ir.ts";
import { copyBlock } from "../../flat/copy.ts";
import {
  assignedIn,
  hasValue,
  isCall,
  mapStatements,
  mapValue,
  someStatement,
  someValueIn,
  withValue,
} from "../../flat/traverse.ts";
import type { Span } from "../../source/source.ts";

/** A statement whose whole value is a direct call. */
export type CallSite = (Assign | Evaluate | Return) & { readonly value: Call };

export function canSplice({ kind, value: { procedure, hidden } }: CallSite): boolean {
  // What runs the user's functions without being a call has no line in a chain, and so no way to name its caller.
  const isUnlisted = (value: Value): boolean =>
    value.kind === "operation" && value.primitive.reenters === "always";
  // An unknown tail call would gain a line, with no outer one to take over.
  const gainsLine = (one: Statement): boolean =>
    one.kind === "return" && one.value.kind === "operation" && isCall(one.value);
  const { body } = procedure;
  return !someValueIn(body, isUnlisted) && !(hidden && kind !== "return" && someStatement(body, gainsLine));
}

export function splice(site: CallSite, globals: ReadonlySet<Variable>): Block {
  const { procedure, operands, span } = site.value;
  const copyOf = localCopies(procedure, globals);
  const entrance = procedure.parameters.map((parameter, index) =>
    assign(copyOf(parameter), operands[index]!, span),
  );
  const body = copyBlock(procedure.body, copyOf);
  if (site.kind === "return") return [...entrance, ...body];

  const label = { name: procedure.name };
  const inner = mapStatements(body, (original) => {
    if (!hasValue(original)) return original;
    const statement = withValue(original, calledFrom(site.value, original));
    const { value } = statement;
    if (statement.kind !== "return" || (value.kind === "operation" && value.primitive.result === NEVER))
      return statement;
    const result =
      site.kind === "assign" ? assign(site.variable, value, statement.span) : evaluate(value, statement.span);
    return [result, jump("break", label, span)];
  });
  return [...entrance, labelled(label, inner, span)];
}

/** They are no variables of the user's any more, so later passes may do away with them. */
function localCopies(
  { parameters, body }: Procedure,
  globals: ReadonlySet<Variable>,
): (variable: Variable) => Variable {
  const locals = [...parameters, ...assignedIn(body)].filter((variable) => !globals.has(variable));
  const copies = new Map(locals.map((variable) => [variable, temporary(variable.name)]));
  return (variable) => copies.get(variable) ?? variable;
}

/** A statement's value, with `call` as the outermost caller of each place in it. */
function calledFrom({ span, hidden = false }: Call, statement: Statement & { value: Value }): Value {
  function under({ source, start, end, caller, wasTail = false }: Span, isTail = false): Span {
    return { source, start, end, caller: caller ? under(caller) : span, wasTail: wasTail || isTail };
  }
  return mapValue(statement.value, (value) => {
    const isTail = statement.kind === "return" && isCall(value);
    // Such a call had no line in a chain, so it takes over the outer call's.
    if (value.kind === "call" && (value.hidden || isTail))
      return call(value.procedure, value.operands, span, hidden);
    if (hidden) return value;
    if (value.kind === "call") return call(value.procedure, value.operands, under(value.span));
    return value.kind === "operation"
      ? operation(value.primitive, value.operands, under(value.span, isTail))
      : value;
  });
}
