// Finds what each name can mean. A declaration may be conditional or come later, so a name can have several
// candidates, of which the first that is set wins.
import { appended } from "../../core/appended.ts";
import type { Problem } from "../../diagnostics/problem.ts";
import { definitionOf, FunctionScope, type Binding, type Mention, type Reference } from "./scopes.ts";
import {
  isLogical,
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
  readonly mentions = new Map<Name, Mention>();
  /** The calls of operators. */
  readonly operations: Call[] = [];
  readonly errors: Problem[] = [];
  /** The mentions that may mean something declared later. */
  readonly #awaiting: Mention[] = [];
  #scope: FunctionScope;
  /** Within code that may be skipped: how to take back what it made certain. */
  #undo: (() => void)[] | undefined;

  constructor(items: readonly Item[], isOpenEnded: boolean, earlier?: FunctionScope) {
    this.top = this.#scope = earlier?.continued() ?? new FunctionScope();
    this.isOpenEnded = isOpenEnded;
    this.#items(items);
    const isReal = ({ declarations, scope }: Binding): boolean =>
      declarations.length > 0 || this.isShared(scope);
    for (const mention of this.#awaiting) {
      const { candidates, isCovered } = mention.reference;
      mention.reference = { candidates: candidates.filter(isReal), isCovered };
    }
  }

  referenceOf(name: Name): Reference {
    return this.mentions.get(name)!.reference;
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
    const { candidates, isCovered } = this.referenceOf(item);
    const binding = candidates.length === 1 && candidates[0]!;
    const isOnly = binding && !this.isShared(binding.scope) && (isCovered || !LIBRARY.has(item.text));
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
        for (let index = 0; index < item.operands.length; index++) {
          if (isLogical(item)) this.#maybe([item.operands[index]!], false);
          else this.#visit(item.operands[index]!);
        }
    }
  }

  #maybe(items: readonly Item[], areItems = true): void {
    const outer = this.#undo;
    const undo: (() => void)[] = (this.#undo = []);
    if (areItems) this.#items(items);
    else for (const item of items) this.#visit(item);
    while (undo.length > 0) undo.pop()!();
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
    const outer = this.#scope;
    const undo = this.#undo;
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
    this.#scope = outer;
    this.#undo = undo;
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
    binding.declarations = appended(binding.declarations, declaration);
    const before = binding.state;
    this.#undo?.push(() => (binding.state = before));
    binding.state = state;
    this.declared.set(declaration, binding);
  }

  #lookUp(name: Name, access: Mention["access"], call?: Call): Reference {
    const scope = this.#scope;
    const nearest = scope.find(name.text);
    const isSettled = nearest?.state === "set";
    const reference = isSettled ? { candidates: [nearest], isCovered: true } : this.#search(name.text);
    const { candidates } = reference;
    for (const candidate of candidates) candidate.uses = appended(candidate.uses, { scope, reference });
    const mention = { name, scope, access, call, reference };
    this.mentions.set(name, mention);
    if (!isSettled) this.#awaiting.push(mention);
    return reference;
  }

  #search(text: string): Reference {
    const candidates: Binding[] = [];
    const later: FunctionScope[] = [];
    for (let scope: FunctionScope | undefined = this.#scope; scope; scope = scope.parent) {
      let binding = scope.visible.get(text);
      if (!binding && scope !== this.#scope) later.push(scope);
      for (; binding; binding = binding.earlier) {
        candidates.push(binding);
        if (binding.state === "set") return { candidates, isCovered: true };
      }
    }
    const isCovered = candidates.some(({ state }) => state !== "doubtful");
    return { candidates: candidates.concat(later.map((scope) => scope.await(text))), isCovered };
  }
}
