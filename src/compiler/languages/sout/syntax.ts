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

/** Whether it may leave its later operands unevaluated. */
export function isLogical({ head }: Call): boolean {
  return head.text === "&" || head.text === "|";
}

const NO_PARTS: readonly Item[] = [];

/** A call's head is not among them. */
export function partsOf(item: Item): readonly Item[] {
  switch (item.kind) {
    case "name":
    case "operator":
    case "literal":
      return NO_PARTS;
    case "call":
      return item.operands;
    case "if":
      return item.alternative ? [item.test, item.consequent, item.alternative] : [item.test, item.consequent];
    case "var":
    case "put":
    case "sout":
      return [item.value];
    default:
      return item.items;
  }
}

/** The items themselves and all their heads and parts, at any depth. */
export function itemsWithin(items: readonly Item[]): Item[] {
  const all = items.slice();
  for (let next = 0; next < all.length; next++) {
    const item = all[next]!;
    if (item.kind === "call") all.push(item.head);
    const parts = partsOf(item);
    for (let index = 0; index < parts.length; index++) all.push(parts[index]!);
  }
  return all;
}

/** The same, but only those that have brackets. */
export function formsWithin(items: readonly Item[], forms: Item[] = []): Item[] {
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    const parts = partsOf(item);
    if (parts === NO_PARTS) continue;
    forms.push(item);
    formsWithin(parts, forms);
  }
  return forms;
}
