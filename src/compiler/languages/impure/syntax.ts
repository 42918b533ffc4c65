// The tree that grammars/impure.peggy builds: the program as it is written, with its macros unexpanded.
// Every node keeps its expressions in `parts`, so that a walk can treat all kinds alike.
import type { Span } from "../../source/source.ts";

export type Shape<Kind extends string, Parts extends readonly unknown[], Fields = unknown> = {
  readonly kind: Kind;
  readonly span: Span;
} & { readonly parts: Readonly<Parts> } & Readonly<Fields>;

export type Name = Shape<"name", [], { text: string }>;

interface Parameters {
  names: readonly Name[];
  /** The last parameter collects the rest. */
  collects: boolean;
}

export type Lambda = Shape<"lambda", [body: Node], Parameters>;
/** A `const` has no parameters. */
export type Macro = Shape<"macro", [body: Node], { name: Name } & Partial<Parameters>>;
export type Var = Shape<"var", Node[], { names: readonly Name[] }>;
/** In `f(a, b) = body` the target is a call. */
export type Assign = Shape<"assign", [target: Node, value: Node], { operator: string }>;
export type Call = Shape<"call", [callee: Node, ...operands: Node[]]>;
export type Class = Shape<"class", Node[], { hasBase: boolean }>;

export type Node =
  | Name
  | Lambda
  | Macro
  | Var
  | Assign
  | Call
  | Class
  /** A value that did not come, or what could be read of an item that has a syntax error. */
  | Shape<"hole", Node[]>
  /** The value of a `var` or a bound of a slice that is left out. */
  | Shape<"omitted", []>
  | Shape<"constant", [], { value: string | boolean | null }>
  | Shape<"integer" | "float", [], { text: string }>
  | Shape<"vector" | "dictionary" | "block", Node[]>
  | Shape<"group" | "not" | "raise" | "spread", [Node]>
  | Shape<"prefix" | "step", [Node], { operator: string }>
  | Shape<"attribute", [owner: Node], { text: string }>
  | Shape<"operators", Node[], { operators: readonly string[] }>
  | Shape<"if", [test: Node, consequent: Node, alternative?: Node]>
  | Shape<"catch", [body: Node, handler: Node], { names: readonly [Name] }>
  | Shape<"while" | "finally" | "index", [Node, Node]>
  | Shape<"slice", [owner: Node, from: Node, to: Node, step: Node]>;

export function partsOf<Tree extends { readonly parts: readonly unknown[] }>(node: Tree): readonly Tree[] {
  return node.parts as readonly Tree[];
}
