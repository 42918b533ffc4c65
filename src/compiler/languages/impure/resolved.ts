// The tree that `resolve` gives: macros and imports are expanded, and every name is bound.
import type { Span } from "../../source/source.ts";
import type { Shape } from "./syntax.ts";

/** It also serves as its variable in the core IR. */
export interface Local {
  readonly name: string;
  /** A `var` that is computing its first value is seen only by functions, and a class's attribute never by them. */
  role: "variable" | "pending" | "attribute";
  /** The number of functions around its declaration. */
  readonly depth: number;
  /** The local that was declared last before it, of those in scope. */
  readonly previous: Local | undefined;
  /** The next local out that has the same name. */
  readonly hidden: Local | undefined;
}

interface Binding {
  text: string;
  /** Undefined for a global, which may be the library's. */
  local: Local | undefined;
  /** The number of functions around the name. */
  depth: number;
  /** The last of the locals in scope. */
  scope: Local | undefined;
}

/** A function in a `var`'s first value may run before it is set. The name's part is what it means until then. */
export type Name = Shape<"name", [meanwhile?: Node], Binding>;

/** The last parameter `collects` the rest. */
export type Lambda = Shape<"lambda", [body: Node], { names: readonly Name[]; collects: boolean }>;
/** Always an item of a block or a class, which lists the variables among its `locals`. */
export type Var = Shape<"var", Node[], { names: readonly Name[] }>;
export type Block = Shape<"block", Node[], { locals: readonly Local[] }>;
export type Class = Shape<"class", Node[], { hasBase: boolean; locals: readonly Local[] }>;
export type Assign = Shape<"assign", [target: Node, value: Node], { operator: string }>;
export type Step = Shape<"step", [Node], { operator: string; stores: boolean }>;
export type Call = Shape<"call", [callee: Node, ...operands: Node[]]>;
export type Attribute = Shape<"attribute", [owner: Node], { text: string }>;
export type Operators = Shape<"operators", Node[], { operators: readonly string[] }>;
export type Catch = Shape<"catch", [body: Node, handler: Node], { names: readonly [Name] }>;
/** Made by the macro `for_int`. */
export type ForEach = Shape<"forEach", [items: Node, body: Node], { names: readonly [Name] }>;

export type Node =
  | Name
  | Lambda
  | Var
  | Block
  | Class
  | Assign
  | Step
  | Call
  | Attribute
  | Operators
  | Catch
  | ForEach
  /** Stands where there is an error, so it is never translated. It holds whatever could still be resolved. */
  | Shape<"hole", Node[]>
  | Shape<"constant", [], { value: string | boolean | null }>
  | Shape<"integer" | "float", [], { text: string }>
  | Shape<"vector" | "dictionary", Node[]>
  | Shape<"group" | "not" | "raise" | "spread" | "timed", [Node]>
  | Shape<"prefix", [Node], { operator: string }>
  | Shape<"if", [test: Node, consequent: Node, alternative?: Node]>
  | Shape<"while" | "finally" | "index", [Node, Node]>
  | Shape<"slice", [owner: Node, from: Node, to: Node, step: Node]>;

export type Place = Name | Attribute | (Node & { kind: "index" });

export function none(span: Span): Node {
  return { kind: "constant", value: null, parts: [], span };
}

export function hole(span: Span, parts: Node[] = []): Node {
  return { kind: "hole", parts, span };
}

export function withoutBrackets(node: Node): Node {
  return node.kind === "group" ? withoutBrackets(node.parts[0]) : node;
}

/** Whether it can be assigned. */
export function isPlace(node: Node): node is Place {
  return node.kind === "name" || node.kind === "index" || node.kind === "attribute";
}

/** An attribute's node covers its owner too. */
export function spanOfName({ kind, span, text }: Name | Attribute): Span {
  return kind === "name" ? span : span.source.span(span.end - text.length, span.end);
}
