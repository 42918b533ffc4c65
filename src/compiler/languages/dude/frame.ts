// The variables of one function, or of a REPL.
import type { Variable } from "../../core/ir.ts";
import type { Reference, UserSymbol } from "../../names/symbols.ts";
import type { Context } from "../language.ts";
import { walk, type Definition, type Expression, type Name, type Statement } from "./syntax.ts";

export interface Local {
  readonly variable: Variable;
  /** The first name that gives it a value, and the statement or parameter that holds that name. */
  assigned?: { readonly name: Name; readonly by: Statement | Name };
  firstRead?: Name;
  symbol?: UserSymbol | undefined;
}

export class Frame {
  /** The parameters, the result, and then the others in the order of their first mention. */
  readonly locals = new Map<string, Local>();
  /** Every whole test and value. */
  readonly expressions: Expression[] = [];
  readonly #definition: Definition | undefined;
  readonly #mentions: { readonly name: Name; readonly access: Reference["access"] }[] = [];

  constructor(definition: Definition | undefined, earlier?: Frame) {
    this.#definition = definition;
    for (const [text, { variable, assigned, symbol }] of earlier?.locals ?? [])
      this.locals.set(text, assigned ? { variable, assigned, symbol } : { variable });
    for (const parameter of definition?.parameters ?? []) this.#assign(parameter, parameter);
    if (definition) this.#local(definition.name.text);
  }

  variableOf({ text }: Name): Variable {
    return this.locals.get(text)!.variable;
  }

  add(items: readonly (Statement | Expression)[]): void {
    for (const item of items) {
      if (item.kind === "assignment") this.#assign(item.target, item);
      this.#read(item.kind === "if" ? item.test : item.kind === "assignment" ? item.value : item);
      if (item.kind !== "if") continue;
      this.add(item.consequent);
      this.add(item.alternative);
    }
  }

  /** Gives each variable its symbol. The result has that of its function, so that they are renamed together. */
  publish({ findings }: Context, owner?: UserSymbol): void {
    if (owner) this.locals.get(owner.name)!.symbol = owner;
    for (const { name, access } of this.#mentions.splice(0)) {
      const local = this.locals.get(name.text)!;
      const { name: declared, by } = local.assigned ?? { name, by: name };
      const kind = local.assigned?.by.kind === "name" ? "parameter" : "variable";
      const scope = this.#definition?.span;
      if (!local.assigned && !scope) continue;
      local.symbol ??= findings.declare({
        kind,
        name: name.text,
        span: declared.span,
        definition: by.span,
        scope,
      });
      if (name.span !== local.symbol.span) findings.refer(name.span, local.symbol, access);
    }
  }

  checkParameters({ findings }: Context): void {
    for (const parameter of this.#definition?.parameters ?? []) {
      if (this.locals.get(parameter.text)!.assigned!.name === parameter) continue;
      const message = `\`${this.#definition!.name.text}\` has two parameters named \`${parameter.text}\``;
      findings.errors.add({ span: parameter.span, message, hint: "Rename one of them." });
    }
  }

  #local(text: string): Local {
    if (!this.locals.has(text)) this.locals.set(text, { variable: { name: text } });
    return this.locals.get(text)!;
  }

  #assign(name: Name, by: Statement | Name): void {
    this.#local(name.text).assigned ??= { name, by };
    this.#mentions.push({ name, access: "write" });
  }

  #read(root: Expression): void {
    this.expressions.push(root);
    walk(root, (node) => {
      if (node.kind !== "name") return;
      this.#local(node.text).firstRead ??= node;
      this.#mentions.push({ name: node, access: "read" });
    });
  }
}
