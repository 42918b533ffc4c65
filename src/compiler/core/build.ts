// Constructors for the core IR.
import type { Problem } from "../diagnostics/problem.ts";
import type { Span } from "../source/source.ts";
import type { Assign, Expression, Lambda, Literal, Variable } from "./ir.ts";
import type { Primitive } from "./primitive.ts";
import { fail } from "./primitives.ts";

export function temporary(name: string): Variable {
  return { name, temporary: true };
}

export function constant(value: Literal, span: Span): Expression {
  return { kind: "constant", value, span };
}

export function read(variable: Variable, span: Span): Expression {
  return { kind: "read", variable, span };
}

export function isSet(variable: Variable, span: Span): Expression {
  return { kind: "isSet", variable, span };
}

/** Reads a variable that may not be set yet. The test costs nothing where it provably is. */
export function readOr(variable: Variable, otherwise: Expression, span: Span): Expression {
  return branch(isSet(variable, span), read(variable, span), otherwise, span);
}

/** Uses the first of some variables that is set. */
export function firstSet(
  variables: readonly Variable[],
  use: (variable: Variable) => Expression,
  otherwise: Expression,
  span: Span,
): Expression {
  return variables.reduceRight(
    (rest, variable) => branch(isSet(variable, span), use(variable), rest, span),
    otherwise,
  );
}

export function assign(variable: Variable, value: Expression, span: Span): Expression {
  return { kind: "assign", variable, value, span };
}

export function scope(variables: readonly Variable[], body: Expression): Expression {
  return variables.length === 0 ? body : { kind: "scope", variables, body, span: body.span };
}

/** Gives `null` if there are no items. */
export function sequence(items: readonly Expression[], span: Span): Expression {
  if (items.length <= 1) return items[0] ?? constant(null, span);
  const flat: Expression[] = [];
  for (const item of items) {
    if (item.kind !== "sequence") flat.push(item);
    else for (const inner of item.items) flat.push(inner);
  }
  // An array that has been pushed to keeps spare room, which a copy does not.
  return { kind: "sequence", items: flat.slice(), span };
}

export function branch(
  test: Expression,
  consequent: Expression,
  alternative: Expression,
  span: Span,
): Expression {
  return { kind: "if", test, consequent, alternative, span };
}

export function loop(test: Expression, body: Expression, span: Span): Expression {
  return { kind: "while", test, body, span };
}

export function lambda(name: string, parameters: readonly Variable[], body: Expression, span: Span): Lambda {
  return { kind: "lambda", name, parameters, body, span };
}

/** A function of no parameters that the user did not write. */
export function thunk(name: string, body: Expression): Lambda {
  return { ...lambda(name, [], body, body.span), synthetic: true };
}

export function call(callee: Expression, operands: readonly Expression[], span: Span): Expression {
  return { kind: "call", callee, operands: operands.slice(), span };
}

export function operation(primitive: Primitive, operands: readonly Expression[], span: Span): Expression {
  return { kind: "operation", primitive, operands, span };
}

/** A run-time error. */
export function failure({ message, hint, span }: Problem, kind?: string): Expression {
  const details = kind ? [message, hint, kind] : hint ? [message, hint] : [message];
  const operands = details.map((detail) => constant(detail, span));
  return operation(fail, operands, span);
}

/** Evaluates `values` once, in order, for a body that may use them many times. */
export function withValues(
  name: string,
  values: readonly Expression[],
  body: (values: Expression[]) => Expression,
): Expression {
  const stores: Assign[] = [];
  const uses = values.map((value) => {
    if (value.kind === "constant") return value;
    const [variable, { span }] = [temporary(name), value];
    stores.push({ kind: "assign", variable, value, span });
    return read(variable, span);
  });
  const result = body(uses);
  const variables = stores.map(({ variable }) => variable);
  return scope(variables, sequence([...stores, result], result.span));
}

export function withValue(
  name: string,
  value: Expression,
  body: (value: Expression) => Expression,
): Expression {
  return withValues(name, [value], ([use]) => body(use!));
}

const LONGEST_NESTED_CHAIN = 16;

/** Folds from the left. A long chain goes through a variable, so that flat source stays flat. */
export function chain<Link>(
  first: Expression,
  links: readonly Link[],
  join: (left: Expression, link: Link) => Expression,
): Expression {
  if (links.length <= LONGEST_NESTED_CHAIN) return links.reduce((left, link) => join(left, link), first);
  const partial = temporary("partial");
  const steps: Expression[] = [];
  let left = first;
  for (const [index, link] of links.entries()) {
    if (index > 0 && index % LONGEST_NESTED_CHAIN === 0) {
      steps.push(assign(partial, left, left.span));
      left = read(partial, left.span);
    }
    left = join(left, link);
  }
  return scope([partial], sequence([...steps, left], left.span));
}
