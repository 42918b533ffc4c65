// The tree that grammars/dl.peggy builds.
import type { Span } from "../../source/source.ts";

export interface Name {
  readonly text: string;
  readonly span: Span;
}

type Node<Kind extends string, Fields> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

export type Let = Node<"let", { name: Name; value: Form; body: Form }>;
export type FunctionForm = Node<"function", { name: Name; body: Form }>;
export type Pair = Node<"add" | "call" | "gen" | "at", { left: Form; right: Form }>;

export type Form =
  | Let
  | FunctionForm
  | Pair
  | Node<"val", { digits: string }>
  | Node<"var", { name: Name }>
  | Node<"set", { name: Name; value: Form }>
  | Node<"if", { left: Form; right: Form; consequent: Form; alternative: Form }>
  | Node<"block" | "arr", { items: readonly Form[] }>;

export type Definition = Node<"definition", { name: Name; value: Form }>;
