// The tree that grammars/impure.peggy builds. Every node keeps its expressions in `parts`, and the variables
// that it declares in `names`, so that macro expansion can treat all kinds alike.
import type { Span } from "../../source/source.ts";

type Shape<Kind extends string, Parts extends readonly unknown[], Fields = unknown> = {
  readonly kind: Kind;
  readonly span: Span;
} & { readonly parts: Readonly<Parts> } & Readonly<Fields>;

export interface Name {
  readonly kind: "name";
  readonly span: Span;
  readonly parts: readonly [];
  readonly text: string;
}

interface Parameters {
  names: readonly Name[];
  /** The last parameter collects the rest. */
  collects: boolean;
}

export type Lambda = Shape<"lambda", [body: Node], Parameters>;
/** A `const` has no parameters. */
export type Macro = Shape<"macro", [body: Node], { name: Name } & Partial<Parameters>>;
export type Var = Shape<"var", Node[], { names: readonly Name[] }>;
export type Assign = Shape<"assign", [target: Node, value: Node], { operator: string }>;
export type Call = Shape<"call", [callee: Node, ...operands: Node[]]>;
export type Attribute = Shape<"attribute", [owner: Node], { text: string }>;
export type Class = Shape<"class", Node[], { hasBase: boolean }>;
export type Catch = Shape<"catch", [body: Node, handler: Node], { names: readonly [Name] }>;
/** Made by the macro `for_int`. */
export type ForEach = Shape<"forEach", [items: Node, body: Node], { names: readonly [Name] }>;

export type Node =
  | Name
  | Lambda
  | Macro
  | Var
  | Assign
  | Call
  | Attribute
  | Class
  | Catch
  | ForEach
  | Shape<"constant", [], { value: string | boolean | null }>
  | Shape<"integer" | "float", [], { text: string }>
  | Shape<"vector" | "dictionary" | "block", Node[]>
  | Shape<"group" | "not" | "raise" | "spread" | "timed", [Node]>
  | Shape<"prefix" | "step", [Node], { operator: string }>
  | Shape<"operators", Node[], { operators: readonly string[] }>
  | Shape<"if", [test: Node, consequent: Node, alternative?: Node]>
  | Shape<"while" | "finally" | "index", [Node, Node]>
  | Shape<"slice", [owner: Node, from: Node, to: Node, step: Node]>;

export function partsOf(node: Node): readonly Node[] {
  return node.parts as readonly Node[];
}

export function withoutBrackets(node: Node): Node {
  return node.kind === "group" ? withoutBrackets(node.parts[0]) : node;
}
