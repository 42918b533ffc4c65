// Finds what each name can mean. A declaration may be conditional or come later, so a name can have several
// candidates, of which the first that is set wins.
import type { Variable } from "../../core/ir.ts";
import { reject } from "../../diagnostics/problem.ts";
import { unwrap, type Def, type Item, type Name, type Put, type Var } from "./syntax.ts";

export interface Binding {
  readonly variable: Variable;
  readonly scope: FunctionScope;
  readonly declarations: (Var | Def | Put | Name)[];
  readonly uses: { readonly scope: FunctionScope; readonly reference: Reference }[];
  /** Whether a `put`, or a second declaration, can change it. */
  isChanged: boolean;
  /** At the place being resolved: is it set, or at least is it or something that it hides? */
  state: "set" | "covered" | "doubtful";
  /** The variable of the same name from an earlier entry of a REPL, in case this one's entry failed. */
  earlier?: Binding | undefined;
}

export interface Reference {
  readonly candidates: readonly Binding[];
  /** Whether one of them is certain to be set. */
  readonly isCovered: boolean;
}

export class FunctionScope {
  readonly parent: FunctionScope | undefined;
  readonly bindings: Binding[] = [];
  readonly visible = new Map<string, Binding>();
  /** Names that an inner function has used, and that may yet be declared here. */
  readonly awaited = new Map<string, Binding>();

  constructor(parent?: FunctionScope) {
    this.parent = parent;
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
      };
      this.awaited.set(name, binding);
      this.bindings.push(binding);
    }
    return this.awaited.get(name)!;
  }
}

export class Resolution {
  readonly top: FunctionScope;
  /** At a REPL, a later entry may declare or change any top-level name. */
  readonly isOpenEnded: boolean;
  readonly declared = new Map<Var | Def | Put | Name, Binding>();
  readonly scopes = new Map<Def, FunctionScope>();
  /** Each `var` in source order, with the items that run right after it. */
  readonly vars = new Map<Var, { readonly siblings: readonly Item[]; readonly next: number }>();
  readonly #references = new Map<Name, Reference>();
  #scope: FunctionScope;
  /** Within code that may be skipped: how to take back what it made certain. */
  #undo: (() => void)[] | undefined;

  constructor(items: readonly Item[], sessionScope?: FunctionScope) {
    this.top = this.#scope = sessionScope ?? new FunctionScope();
    this.isOpenEnded = sessionScope !== undefined;
    for (const binding of this.top.bindings) binding.state = "doubtful";
    this.#items(items);
  }

  /** Leaves out the awaited names that never came. */
  referenceOf(name: Name): Reference {
    const { candidates, isCovered } = this.#references.get(name)!;
    const isReal = ({ declarations, scope }: Binding): boolean =>
      declarations.length > 0 || this.isShared(scope);
    return { candidates: candidates.filter(isReal), isCovered };
  }

  isShared(scope: FunctionScope): boolean {
    return this.isOpenEnded && scope === this.top;
  }

  #items(items: readonly Item[]): void {
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!;
      this.#visit(item, true);
      if (item.kind === "var") this.vars.set(item, { siblings: items, next: index + 1 });
    }
  }

  /** `isItem` says that if it gives a value, that ends the function. */
  #visit(item: Item, isItem = false): void {
    switch (item.kind) {
      case "name":
        return void this.#lookUp(item);
      case "var":
        this.#visit(item.value);
        this.vars.set(item, { siblings: [], next: 0 });
        return this.#declare(item, item.name, "set");
      case "put":
        return this.#put(item);
      case "def":
        return this.#def(item);
      case "sout":
        return this.#visit(item.value);
      case "list":
        for (const inner of item.items) this.#visit(inner);
        return;
      case "sequence":
        // As an operand it may end early, and the function still goes on.
        return isItem ? this.#items(item.items) : this.#maybe(item.items);
      case "if":
        this.#visit(item.test);
        this.#maybe([item.consequent], isItem);
        return this.#maybe(item.alternative ? [item.alternative] : [], isItem);
      case "call":
        this.#visit(item.head);
        for (const operand of item.operands) {
          if (/^[&|]$/.test(item.head.text)) this.#maybe([operand], false);
          else this.#visit(operand);
        }
    }
  }

  #maybe(items: readonly Item[], areItems = true): void {
    const outer = this.#undo;
    const undo: (() => void)[] = (this.#undo = []);
    if (areItems) this.#items(items);
    else for (const item of items) this.#visit(item);
    for (const restore of undo.reverse()) restore();
    this.#undo = outer;
  }

  #put(put: Put): void {
    this.#visit(put.value);
    const { candidates, isCovered } = this.#lookUp(put.name);
    for (const candidate of candidates) candidate.isChanged = true;
    if (isCovered) return;
    this.#declare(put, put.name, "covered");
    this.declared.get(put)!.isChanged = true;
  }

  #def(def: Def): void {
    this.#declare(def, def.name, "set");
    const [outer, undo] = [this.#scope, this.#undo];
    this.scopes.set(def, (this.#scope = new FunctionScope(outer)));
    this.#undo = undefined;
    for (const parameter of def.parameters) {
      if (this.#scope.visible.has(parameter.text)) {
        reject({
          span: parameter.span,
          message: `\`${def.name.text}\` has two parameters named \`${parameter.text}\``,
          hint: "Rename one of them.",
        });
      }
      this.#declare(parameter, parameter, "set");
    }
    this.#items(unwrap(def.items));
    [this.#scope, this.#undo] = [outer, undo];
  }

  #declare(declaration: Var | Def | Put | Name, { text }: Name, state: Binding["state"]): void {
    const scope = this.#scope;
    const old = scope.visible.get(text);
    const reuses = old !== undefined && (this.#undo !== undefined || declaration.kind === "put");
    const binding = reuses ? old : scope.await(text);
    scope.awaited.delete(text);
    scope.visible.set(text, binding);
    if (!reuses && this.isShared(scope)) binding.earlier = old;
    binding.isChanged ||= binding.declarations.length > 0;
    binding.declarations.push(declaration);
    const before = binding.state;
    this.#undo?.push(() => (binding.state = before));
    binding.state = state;
    this.declared.set(declaration, binding);
  }

  #lookUp(name: Name): Reference {
    const candidates: Binding[] = [];
    const later: FunctionScope[] = [];
    const isSettled = (): boolean => candidates.at(-1)?.state === "set";
    for (let scope: FunctionScope | undefined = this.#scope; scope && !isSettled(); scope = scope.parent) {
      let binding = scope.visible.get(name.text);
      if (!binding && scope !== this.#scope) later.push(scope);
      for (; binding && !isSettled(); binding = binding.earlier) candidates.push(binding);
    }
    const isCovered = candidates.some(({ state }) => state !== "doubtful");
    if (!isSettled()) candidates.push(...later.map((scope) => scope.await(name.text)));
    const reference = { candidates, isCovered };
    for (const { uses } of candidates) uses.push({ scope: this.#scope, reference });
    this.#references.set(name, reference);
    return reference;
  }
}
