// The tree that grammars/dl.peggy builds.
import type { Span } from "../../source/source.ts";

export interface Name {
  /** Empty if it did not come. */
  readonly text: string;
  readonly span: Span;
}

type Node<Kind extends string, Fields> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

export type Let = Node<"let", { name: Name; value: Form; body: Form }>;
export type FunctionForm = Node<"function", { name: Name; body: Form }>;
export type Pair = Node<"call" | "gen" | "at", { left: Form; right: Form }>;

export type Form =
  | Let
  | FunctionForm
  | Pair
  | Node<"add", { left: Form; right: Form }>
  | Definition
  | Node<"val", { digits: string }>
  | Node<"var", { name: Name }>
  | Node<"set", { name: Name; value: Form }>
  | Node<"if", { left: Form; right: Form; consequent: Form; alternative: Form }>
  | Node<"block" | "arr", { items: readonly Form[] }>
  | Hole;

/** Text that could not be read, and the forms that were found in it. */
export type Hole = Node<"hole", { items: readonly Form[] }>;

/** A `let` with no body, at a REPL. */
export type Definition = Node<"definition", { name: Name; value: Form }>;

/** A program is one form, and an entry of a REPL any number. */
export type Tree = readonly Form[];

/** Sees `(call (call f a) b)` as one call with two operands, and any other form as one with none. */
export function callOf(form: Form): { callee: Form; operands: Form[] } {
  const operands: Form[] = [];
  for (; form.kind === "call"; form = form.left) operands.push(form.right);
  return { callee: form, operands: operands.reverse() };
}

/** Those of a function, and of the functions that it gives at once. */
export function parametersOf(form: Form): string[] {
  const names: string[] = [];
  for (; form.kind === "function"; form = form.body) names.push(form.name.text);
  return names;
}
