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
  /** A value that did not come, or what could be read of a form with a syntax error. */
  | Node<"hole", { items: readonly Item[] }>
  | Node<"list", { items: readonly Item[] }>
  | Node<"sout", { value: Item }>
  | Node<"if", { test: Item; consequent: Item; alternative: Item | null }>;

/** A sequence that is a whole body means no more than its items. */
export function unwrap(items: readonly Item[]): readonly Item[] {
  while (items.length === 1 && items[0]!.kind === "sequence") items = items[0]!.items;
  return items;
}

/** What declares a variable. A name does so as a parameter. */
export type Declaration = Var | Def | Put | Name;

export function nameOf(declaration: Declaration): Name {
  return declaration.kind === "name" ? declaration : declaration.name;
}

export function partsOf(item: Item): readonly Item[] {
  if (item.kind === "call") return [item.head, ...item.operands];
  if (item.kind === "if")
    return [item.test, item.consequent, ...(item.alternative ? [item.alternative] : [])];
  if ("items" in item) return item.items;
  return "value" in item && item.kind !== "literal" ? [item.value] : [];
}

/** The items themselves and all their parts, at any depth. */
export function itemsWithin(items: readonly Item[]): Item[] {
  const all = [...items];
  for (const item of all) for (const part of partsOf(item)) all.push(part);
  return all;
}
