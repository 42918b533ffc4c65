// The tree that grammars/thisfunc.peggy builds.
import type { Span } from "../../source/source.ts";

type Node<Kind extends string, Fields = unknown> = {
  readonly kind: Kind;
  readonly span: Span;
} & Readonly<Fields>;

export type Name = Node<"name", { text: string }>;
export type Parameter = Node<"parameter", { index: number }>;
export type Call = Node<"call", { name: Name; operands: readonly Expression[] }>;

export type Expression =
  | Name
  | Parameter
  | Call
  | Node<"hole">
  | Node<"number", { value: number }>
  | Node<"list", { items: readonly Expression[] }>;

export type Declaration = Node<"declaration", { name: Name; body: Expression }>;

export type Line = Declaration | Expression | Node<"exit">;

/** It ends at an `exit`: the text after that is not read. */
export type Tree = readonly Line[];

export function arityOf({ body }: Declaration): number {
  return parametersIn(body).reduce((count, { index }) => Math.max(count, index + 1), 0);
}

/** The parameters that an expression mentions. `enters` says which operands of a call to look in. */
export function parametersIn(
  root: Expression,
  enters: (call: Call) => readonly Expression[] = (call) => call.operands,
): Parameter[] {
  const found: Parameter[] = [];
  const waiting = [root];
  for (let next = 0; next < waiting.length; next++) {
    const node = waiting[next]!;
    if (node.kind === "parameter") found.push(node);
    if (node.kind !== "call" && node.kind !== "list") continue;
    const parts = node.kind === "call" ? enters(node) : node.items;
    for (let index = 0; index < parts.length; index++) waiting.push(parts[index]!);
  }
  return found;
}

/** Whether a call's first argument is a function, not a value to compute. */
export function takesFunction({ name }: Call): boolean {
  return name.text === "map" || name.text === "filter";
}

/** Outside a declaration, those that no `map` or `filter` inside the expression gives a meaning. */
export function freeParametersIn(root: Expression): Parameter[] {
  return parametersIn(root, (call) => call.operands.slice(takesFunction(call) ? 1 : 0));
}
