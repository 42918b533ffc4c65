// The tree that grammars/dude.peggy builds.
import type { Span } from "../../source/source.ts";

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface Name extends Node<"name"> {
  readonly text: string;
}

/** The loosest have the lowest level. */
export const LEVELS = { "<": 0, "=": 0, "+": 1, "-": 1, "*": 2, "/": 2, ":": 2, "%": 2 };

export type Operator = keyof typeof LEVELS;

export type Hole = Node<"hole">;

export interface Call extends Node<"call"> {
  readonly name: Name;
  readonly operands: readonly Expression[];
}

export interface Operators extends Node<"operators"> {
  readonly first: Expression;
  readonly links: readonly { readonly operator: Operator; readonly operand: Expression }[];
}

export type Expression =
  | Hole
  | Call
  | Operators
  | Name
  | (Node<"integer"> & { readonly digits: string })
  | (Node<"negation"> & { readonly operand: Expression })
  | (Node<"group"> & { readonly inner: Expression });

export interface Assignment extends Node<"assignment"> {
  readonly target: Name;
  readonly value: Expression;
}

export interface If extends Node<"if"> {
  readonly test: Expression;
  readonly consequent: readonly Statement[];
  readonly alternative: readonly Statement[];
  readonly hasElse: boolean;
}

export type Statement = Assignment | If | Hole;

export interface Definition extends Node<"function"> {
  readonly role: "Alg" | "Sub";
  /** Its text is empty if it did not come. */
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly body: readonly Statement[];
}

/** Only an entry of a REPL holds anything but functions. */
export type Tree = readonly (Definition | Statement | Expression)[];

/** Calls `visit` for each expression in `root`, in the order of the text. */
export function walk(root: Expression, visit: (node: Expression) => void): void {
  visit(root);
  if (root.kind === "negation") walk(root.operand, visit);
  else if (root.kind === "group") walk(root.inner, visit);
  else if (root.kind === "call") for (const operand of root.operands) walk(operand, visit);
  else if (root.kind === "operators") {
    walk(root.first, visit);
    for (const { operand } of root.links) walk(operand, visit);
  }
}

export function withoutBrackets(node: Expression): Expression {
  while (node.kind === "group") node = node.inner;
  return node;
}

export function isTest({ operator }: { readonly operator: Operator }): boolean {
  return operator === "<" || operator === "=";
}
