// Finds what each name can mean. A declaration may be conditional or come later, so a name can have several
// candidates, of which the first that is set wins.
import type { Problem } from "../../diagnostics/problem.ts";
import { definitionOf, FunctionScope, type Binding, type Mention, type Reference } from "./scopes.ts";
import {
  unwrap,
  type Call,
  type Declaration,
  type Def,
  type Item,
  type Name,
  type Put,
  type Var,
} from "./syntax.ts";
import { LIBRARY } from "./vocabulary.ts";

export class Resolution {
  readonly top: FunctionScope;
  /** At a REPL, a later entry may declare or change any top-level name. */
  readonly isOpenEnded: boolean;
  readonly declared = new Map<Declaration, Binding>();
  readonly scopes = new Map<Def, FunctionScope>();
  /** Each `var` in source order, with the items that run right after it. */
  readonly vars = new Map<Var, { readonly siblings: readonly Item[]; readonly next: number }>();
  readonly mentions: Mention[] = [];
  /** The calls of operators. */
  readonly operations: Call[] = [];
  readonly errors: Problem[] = [];
  readonly #references = new Map<Name, Reference>();
  #scope: FunctionScope;
  /** Within code that may be skipped: how to take back what it made certain. */
  #undo: (() => void)[] | undefined;

  constructor(items: readonly Item[], isOpenEnded: boolean, earlier?: FunctionScope) {
    this.top = this.#scope = earlier?.continued() ?? new FunctionScope();
    this.isOpenEnded = isOpenEnded;
    this.#items(items);
  }

  /** Leaves out the awaited names that never came. */
  referenceOf(name: Name): Reference {
    const { candidates, isCovered } = this.#references.get(name)!;
    const isReal = ({ declarations, scope }: Binding): boolean =>
      declarations.length > 0 || this.isShared(scope);
    return { candidates: candidates.filter(isReal), isCovered };
  }

  /** The operator or library function that an item is certain to mean. */
  builtinOf(item: Item): string | undefined {
    if (item.kind === "operator") return item.text;
    const isFree =
      item.kind === "name" && LIBRARY.has(item.text) && this.referenceOf(item).candidates.length === 0;
    return isFree ? item.text : undefined;
  }

  /** The one function of the program's that an item can mean. */
  functionOf(item: Item): Binding | undefined {
    if (item.kind !== "name") return undefined;
    const {
      candidates: [binding, other],
      isCovered,
    } = this.referenceOf(item);
    const isOnly =
      binding && !other && !this.isShared(binding.scope) && (isCovered || !LIBRARY.has(item.text));
    return isOnly && definitionOf(binding) ? binding : undefined;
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
        return void this.#lookUp(item, "read");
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
      case "hole":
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
        if (item.head.kind === "name") this.#lookUp(item.head, "read", item);
        else this.operations.push(item);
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
    const { candidates, isCovered } = this.#lookUp(put.name, "write");
    for (const candidate of candidates) candidate.isChanged = true;
    if (isCovered) return;
    this.#declare(put, put.name, "covered");
    this.declared.get(put)!.isChanged = true;
  }

  #def(def: Def): void {
    this.#declare(def, def.name, "set");
    const [outer, undo] = [this.#scope, this.#undo];
    this.scopes.set(def, (this.#scope = new FunctionScope(outer, def)));
    this.#undo = undefined;
    for (const parameter of def.parameters) {
      if (this.#scope.visible.has(parameter.text)) {
        this.errors.push({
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

  #declare(declaration: Declaration, { text }: Name, state: Binding["state"]): void {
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

  #lookUp(name: Name, access: Mention["access"], call?: Call): Reference {
    this.mentions.push({ name, scope: this.#scope, access, call });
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
