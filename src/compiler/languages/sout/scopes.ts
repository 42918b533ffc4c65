// The variables of each function, and of the top level.
import type { Variable } from "../../core/ir.ts";
import type { Call, Declaration, Def, Name } from "./syntax.ts";

export interface Binding {
  readonly variable: Variable;
  readonly scope: FunctionScope;
  declarations: readonly Declaration[];
  uses: readonly { readonly scope: FunctionScope; readonly reference: Reference }[];
  /** Whether a `put`, or a second declaration, can change it. */
  isChanged: boolean;
  /** At the place being resolved: is it set, or at least is it or something that it hides? */
  state: "set" | "covered" | "doubtful";
  /** The variable of the same name from an earlier entry of a REPL, in case this one's entry failed. */
  earlier: Binding | undefined;
}

export interface Reference {
  readonly candidates: readonly Binding[];
  /** Whether one of them is certain to be set. */
  readonly isCovered: boolean;
}

export interface Mention {
  readonly name: Name;
  readonly scope: FunctionScope;
  readonly access: "read" | "write";
  /** The call whose head it is. */
  readonly call: Call | undefined;
  /** In the end it leaves out the awaited names that never came. */
  reference: Reference;
}

/** The function that a binding is certain to hold. */
export function definitionOf({ declarations, isChanged }: Binding): Def | undefined {
  const first = declarations[0];
  return first?.kind === "def" && !isChanged ? first : undefined;
}

export class FunctionScope {
  readonly parent: FunctionScope | undefined;
  readonly def: Def | undefined;
  readonly bindings: Binding[] = [];
  readonly visible = new Map<string, Binding>();
  /** Names that an inner function has used, and that may yet be declared here. */
  readonly awaited = new Map<string, Binding>();

  constructor(parent?: FunctionScope, def?: Def) {
    this.parent = parent;
    this.def = def;
  }

  /** The top level as a REPL's next entry finds it. It is a copy, since that entry may be rejected. */
  continued(): FunctionScope {
    const scope = new FunctionScope();
    const copies = new Map<Binding | undefined, Binding>();
    for (const binding of this.bindings) {
      const { declarations, uses } = binding;
      copies.set(binding, {
        ...binding,
        scope,
        declarations: [...declarations],
        uses: [...uses],
        state: "doubtful",
      });
    }
    for (const copy of copies.values()) {
      copy.earlier = copies.get(copy.earlier);
      scope.bindings.push(copy);
    }
    for (const [name, binding] of this.visible) scope.visible.set(name, copies.get(binding)!);
    for (const [name, binding] of this.awaited) scope.awaited.set(name, copies.get(binding)!);
    return scope;
  }

  /** Those declared here or further out, the nearest first. */
  *names(): Iterable<string> {
    yield* this.visible.keys();
    if (this.parent) yield* this.parent.names();
  }

  find(name: string): Binding | undefined {
    return this.visible.get(name) ?? this.parent?.find(name);
  }

  await(name: string): Binding {
    if (!this.awaited.has(name)) {
      const binding: Binding = {
        variable: { name },
        scope: this,
        declarations: [],
        uses: [],
        isChanged: false,
        state: "doubtful",
        earlier: undefined,
      };
      this.awaited.set(name, binding);
      this.bindings.push(binding);
    }
    return this.awaited.get(name)!;
  }
}
