// Where each variable and attribute is read and written, and what holds each node.
import { appended } from "../../core/appended.ts";
import { partsOf } from "./syntax.ts";
import {
  withoutBrackets,
  type Attribute,
  type Lambda,
  type Local,
  type Name,
  type Node,
} from "./resolved.ts";

/** A node in its place. */
export interface Visit<Kind extends Node = Node> {
  readonly node: Kind;
  readonly parent: Visit | undefined;
  /** Which of the parent's parts it is. */
  readonly index: number;
  /** The innermost function around it. */
  readonly owner: Visit<Lambda> | undefined;
  /** Whether it is outside every hole. */
  readonly isSound: boolean;
  /** Rises as the text runs, so a form comes after its parts, of which the earliest has the order `first`. */
  order: number;
  readonly first: number;
}

export interface Write {
  readonly name: Name | Attribute;
  /** The assignment, or the form that declares the name. */
  readonly form: Visit;
  /** Where the value is one of the form's parts. */
  readonly value: Node | undefined;
}

/** A local; or a global or an attribute, which is known by its name alone. */
export interface Variable {
  readonly name: string;
  reads: readonly Visit<Name | Attribute>[];
  writes: readonly Write[];
}

export class Usage {
  readonly locals = new Map<Local, Variable>();
  readonly globals = new Map<string, Variable>();
  readonly attributes = new Map<string, Variable>();
  readonly #visits = new Map<Node["kind"], Visit[]>();
  #order = 0;

  constructor(items: readonly Node[]) {
    for (const item of items) this.#visit(item, undefined, 0, undefined, true);
  }

  /** Leaves out numbers, names, and what is in holes. */
  all<Kind extends Node["kind"]>(kind: Kind): readonly Visit<Node & { kind: Kind }>[] {
    return (this.#visits.get(kind) ?? []) as Visit<Node & { kind: Kind }>[];
  }

  /** The `order` of each call that is in no function, from the first. */
  topCalls(): number[] {
    return this.all("call")
      .flatMap(({ owner, order }) => (owner ? [] : order))
      .sort((first, second) => first - second);
  }

  variableOf(name: Name | Attribute): Variable {
    if (name.kind === "attribute" || name.local?.role === "attribute")
      return entry(this.attributes, name.text, name.text);
    return name.local ? entry(this.locals, name.local, name.text) : entry(this.globals, name.text, name.text);
  }

  #visit(
    node: Node,
    parent: Visit | undefined,
    index: number,
    owner: Visit["owner"],
    isSound: boolean,
  ): void {
    const { kind } = node;
    if (kind === "integer" || kind === "float") return;
    const visit: Visit = { node, parent, index, owner, isSound, order: 0, first: this.#order };
    if (isSound && kind !== "name" && !this.#visits.get(kind)?.push(visit)) this.#visits.set(kind, [visit]);
    if (kind === "var" || kind === "lambda" || kind === "catch" || kind === "forEach") {
      for (let index = 0; index < node.names.length; index++)
        this.#write(node.names[index]!, visit, kind === "var" ? node.parts[index] : undefined);
    }
    const inner = kind === "lambda" ? (visit as Visit<Lambda>) : owner;
    const parts = kind === "name" && node.parts.length > 0 ? expansionOf(node) : partsOf<Node>(node);
    for (let index = 0; index < parts.length; index++)
      this.#visit(parts[index]!, visit, index, inner, isSound && kind !== "hole");
    visit.order = this.#order++;

    if ((kind === "name" || kind === "attribute") && !isOverwritten(visit)) {
      const variable = this.variableOf(node);
      variable.reads = appended(variable.reads, visit as Visit<Name | Attribute>);
    }
    if (kind === "assign" || (kind === "step" && node.stores))
      this.#write(withoutBrackets(node.parts[0]), visit, node.operator === "=" ? node.parts[1] : undefined);
  }

  #write(name: Node, form: Visit, value: Node | undefined): void {
    if (name.kind !== "name" && name.kind !== "attribute") return;
    const variable = this.variableOf(name);
    variable.writes = appended(variable.writes, { name, form, value });
  }
}

/** What a name means until it is set is no second mention of it, but a constant's body may hold others. */
function expansionOf({ parts: [meanwhile], text }: Name): Node[] {
  if (meanwhile?.kind === "name" && meanwhile.text === text) return expansionOf(meanwhile);
  return meanwhile ? [meanwhile] : [];
}

function entry<Key>(variables: Map<Key, Variable>, key: Key, name: string): Variable {
  let variable = variables.get(key);
  if (!variable) variables.set(key, (variable = { name, reads: [], writes: [] }));
  return variable;
}

/** The visit itself, or that of the outermost brackets around it. */
function withBrackets(visit: Visit): Visit {
  return visit.parent?.node.kind === "group" ? withBrackets(visit.parent) : visit;
}

function isOverwritten(visit: Visit): boolean {
  const { parent, index } = withBrackets(visit);
  return index === 0 && parent?.node.kind === "assign" && parent.node.operator === "=";
}

/** Whether it computes the new value from the old, as `+=` and `++` do. */
export function isUpdate({ form: { node }, value }: Write): boolean {
  return node.kind === "step" || (node.kind === "assign" && !value);
}

/** The function that a variable holds whenever it is set. `var f;` may make room for it first. */
export function definitionOf({ writes }: Variable): Lambda | undefined {
  const isPlaceholder = writes.length === 2 && writes[0]!.value?.kind === "constant";
  const value =
    (writes.length === 1 || isPlaceholder) && writes.at(-1)!.form.isSound ? writes.at(-1)!.value : undefined;
  const bare = value && withoutBrackets(value);
  return bare?.kind === "lambda" ? bare : undefined;
}

/** The name under which a value is stored; a function perhaps through `memois`. */
export function holderOf(value: Visit): Name | Attribute | undefined {
  const { parent, index } = withBrackets(value);
  const node = parent?.node;
  if (node?.kind === "call" && node.parts[0].kind === "name" && node.parts[0].text === "memois")
    return holderOf(parent!);
  const target =
    node?.kind === "var" ? node.names[index] : node?.kind === "assign" ? node.parts[0] : undefined;
  return target?.kind === "name" || target?.kind === "attribute" ? target : undefined;
}

/** The outermost form whose value is that of `visit`. */
export function carrierOf(visit: Visit): Visit {
  const { parent, index } = visit;
  if (!parent) return visit;
  const { node } = parent;
  const isLast = index === node.parts.length - 1;
  const passesOn =
    /^(group|catch|timed)$/.test(node.kind) ||
    (node.kind === "if" && index > 0) ||
    (node.kind === "finally" && index === 0) ||
    (isLast &&
      (node.kind === "block" || (node.kind === "operators" && /^(&&|\|\|)$/.test(node.operators.at(-1)!))));
  return passesOn ? carrierOf(parent) : visit;
}

export function isThrownAway({ parent, index }: Visit): boolean {
  const kind = parent?.node.kind ?? "";
  return kind === "block" || (index === 1 && /^(while|forEach|finally)$/.test(kind));
}
