// The tree that grammars/sout.peggy builds.
import type { Span } from "../../source/source.ts";

type Node<Kind extends string, Fields> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

export type Name = Node<"name", { text: string }>;
export type Operator = Node<"operator", { text: string }>;
export type Var = Node<"var", { name: Name; value: Item }>;
export type Put = Node<"put", { name: Name; value: Item }>;
export type Def = Node<"def", { name: Name; parameters: readonly Name[]; items: readonly Item[] }>;
export type Call = Node<"call", { head: Name | Operator; operands: readonly Item[] }>;
export type Sequence = Node<"sequence", { items: readonly Item[] }>;

export type Item =
  | Name
  | Operator
  | Var
  | Put
  | Def
  | Call
  | Sequence
  | Node<"literal", { value: number | string | boolean }>
  | Node<"list", { items: readonly Item[] }>
  | Node<"sout", { value: Item }>
  | Node<"if", { test: Item; consequent: Item; alternative: Item | null }>;

/** A sequence that is a whole body means no more than its items. */
export function unwrap(items: readonly Item[]): readonly Item[] {
  while (items.length === 1 && items[0]!.kind === "sequence") items = items[0]!.items;
  return items;
}
