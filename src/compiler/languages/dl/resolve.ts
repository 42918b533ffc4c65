// Binds DL's names. Scope is lexical, except that a `let` hides the outer variable only once it has its value.
import type { Variable } from "../../core/ir.ts";
import type { Problem } from "../../diagnostics/problem.ts";
import { callsItselfUnchanged } from "../../names/notes.ts";
import type { Reference, UserSymbol } from "../../names/symbols.ts";
import { joinSpans, type Span } from "../../source/source.ts";
import type { Context } from "../language.ts";
import { dialectOf, noteUnstatedDialect } from "./dialect.ts";
import { noteLostValues, noteUnread, unfinishedCall, unknownVariable, wordsThatMayBind } from "./slips.ts";
import {
  callOf,
  parametersOf,
  type Definition,
  type Form,
  type Let,
  type Name,
  type Tree,
} from "./syntax.ts";

export interface Binding {
  readonly variable: Variable;
  readonly symbol: UserSymbol;
  /** Its `let` is still computing its value, at this depth of functions. */
  pendingAt?: number | undefined;
  /** It comes from an earlier entry of a REPL, which may have failed. */
  readonly isDoubtful?: boolean;
  isRead?: boolean;
  isChanged?: boolean;
}

/** The first of `possible` that is set when the code runs, and failing those, `otherwise`. */
export interface Meaning {
  readonly possible: readonly Variable[];
  readonly otherwise: Variable | Problem;
}

export interface Bindings {
  readonly declared: Map<Name, Binding>;
  readonly meanings: Map<Name, Meaning>;
  /** The operands that are certain to be a function where an integer is needed. */
  readonly failures: Map<Form, Problem>;
  /** What a REPL keeps, oldest first. */
  readonly definitions: Binding[];
  /** `standard` is taken for granted only once the note has said so. */
  dialect: string | undefined;
}

export function resolve(tree: Tree, context: Context, earlier?: Bindings): Bindings {
  const bindings: Bindings = {
    declared: new Map(),
    meanings: new Map(),
    failures: new Map(),
    definitions:
      earlier?.definitions.map(({ variable, symbol }) => ({ variable, symbol, isDoubtful: true })) ?? [],
    dialect: dialectOf(context) ?? earlier?.dialect ?? context.dialect,
  };
  const resolver = new Resolver(bindings, context);
  for (const form of tree) resolver.visit(form, context.role === "loaded");
  resolver.finish();
  return bindings;
}

class Resolver {
  readonly #bindings: Bindings;
  readonly #context: Context;
  /** For each name, the variables in scope, innermost last. */
  readonly #scopes = new Map<string, Binding[]>();
  /** With the respelling that the names then in scope suggest. */
  readonly #unknown = new Map<Name, Partial<Problem> | undefined>();
  readonly #integers: { readonly operand: Form; readonly user: string; readonly callee: Binding }[] = [];
  readonly #sameCalls = new Map<Form, string>();
  #depth = 0;
  readonly #isWhole: boolean;

  constructor(bindings: Bindings, context: Context) {
    this.#bindings = bindings;
    this.#context = context;
    this.#isWhole = !context.isBroken(context.source.span(0, context.source.text.length));
    for (const binding of bindings.definitions) this.#enter(binding);
  }

  /** A `let` that `stays` outlives its body, as the outer ones of a file that a REPL loads do. */
  visit(form: Form, stays = false): void {
    switch (form.kind) {
      case "val":
        return;
      case "var":
        return this.#lookUp(form.name, "read");
      case "set":
        this.visit(form.value);
        return this.#lookUp(form.name, "write");
      case "definition":
        return this.#define(form, undefined);
      case "let":
        this.#define(form, stays ? undefined : form.value.kind === "function" ? form.span : form.body.span);
        this.visit(form.body, stays);
        if (!stays) this.#scopes.get(form.name.text)!.pop();
        return;
      case "function":
        this.#declare(form.name, { kind: "parameter", definition: form.name.span, scope: form.body.span });
        this.#depth++;
        this.visit(form.body);
        this.#depth--;
        return void this.#scopes.get(form.name.text)!.pop();
      case "if":
        if (!this.#bindings.dialect) noteUnstatedDialect(keywordOf(form), this.#context);
        this.#bindings.dialect ??= "standard";
        this.#integer(form.left, "if");
        this.#integer(form.right, "if");
        this.visit(form.consequent);
        return this.visit(form.alternative);
      case "add":
        this.#integer(form.left, "add");
        return this.#integer(form.right, "add");
      case "call": {
        const { callee, operands } = callOf(form);
        this.visit(callee);
        const target = this.#innermost(callee);
        if (target) this.#context.findings.call(form.span, target.symbol, operands);
        if (target && this.#passesParameters(target, operands)) this.#sameCalls.set(form, target.symbol.name);
        for (const operand of operands) this.visit(operand);
        return;
      }
      case "gen":
      case "at":
        this.visit(form.left);
        return this.visit(form.right);
      default:
        if (form.kind === "block" && this.#isWhole) noteLostValues(form.items, this.#context);
        for (const item of form.items) this.visit(item);
    }
  }

  /** Reports what takes the whole program to tell. */
  finish(): void {
    const { declared, meanings, failures } = this.#bindings;
    const { source, findings } = this.#context;
    const doubtful = new Set(this.#isWhole || this.#unknown.size === 0 ? [] : wordsThatMayBind(source));
    const all = [...declared.values()];
    const elsewhere = new Map<string, UserSymbol>();
    if (this.#unknown.size > 0) for (const { symbol } of all) elsewhere.set(symbol.name, symbol);
    for (const [name, advice] of this.#unknown) {
      const problem = unknownVariable(name, elsewhere.get(name.text), advice);
      meanings.set(name, { possible: [], otherwise: problem });
      if (!doubtful.has(name.text) && !elsewhere.has("")) findings.warnings.add(problem);
    }
    if (!this.#isWhole) return;
    for (const { operand, user, callee } of this.#integers) {
      const problem = callee.isChanged ? undefined : unfinishedCall(operand, user, callee.symbol);
      if (problem) failures.set(operand, findings.warnings.add(problem));
    }
    if (this.#unknown.size === 0) noteUnread(all, this.#context);
    // With a `set`, the same call may do something else.
    if (all.some(({ isChanged }) => isChanged) || this.#context.role === "entry") return;
    for (const [{ span }, name] of this.#sameCalls) findings.notes.add(callsItselfUnchanged(span, name));
  }

  #integer(operand: Form, user: string): void {
    this.visit(operand);
    const callee = this.#innermost(callOf(operand).callee);
    if (callee?.symbol.parameters && callee.symbol.scope) this.#integers.push({ operand, user, callee });
  }

  /** Whether a function is calling itself with its own parameters. */
  #passesParameters({ pendingAt, symbol }: Binding, operands: readonly Form[]): boolean {
    const { parameters = [], definition } = symbol;
    if (pendingAt !== this.#depth - operands.length || parameters.length !== operands.length) return false;
    return operands.every((operand, index) => {
      const given = this.#innermost(operand)?.symbol;
      return (
        given?.kind === "parameter" && given.name === parameters[index] && given.span.start > definition.start
      );
    });
  }

  #innermost(form: Form): Binding | undefined {
    if (form.kind !== "var") return undefined;
    return this.#scopes.get(form.name.text)?.findLast(({ pendingAt }) => pendingAt !== this.#depth);
  }

  #define({ name, value, span }: Let | Definition, scope: Span | undefined): void {
    const parameters = value.kind === "function" ? parametersOf(value) : undefined;
    const kind = parameters ? "function" : "variable";
    const binding = this.#declare(name, { kind, definition: joinSpans(span, value.span), parameters, scope });
    if (!scope) this.#bindings.definitions.push(binding);
    binding.pendingAt = this.#depth;
    this.visit(value);
    binding.pendingAt = undefined;
  }

  #declare(name: Name, { kind, definition, parameters, scope }: Omit<UserSymbol, "name" | "span">): Binding {
    const symbol = { kind, name: name.text, span: name.span, definition, parameters, scope };
    const binding = { variable: { name: name.text }, symbol };
    if (name.text !== "") this.#context.findings.declare(symbol);
    this.#bindings.declared.set(name, binding);
    this.#enter(binding);
    return binding;
  }

  #enter(binding: Binding): void {
    const { name } = binding.variable;
    if (!this.#scopes.has(name)) this.#scopes.set(name, []);
    this.#scopes.get(name)!.push(binding);
  }

  /** Until a `let` has its value, its name still means the outer variable. Only a function can outlast that. */
  #lookUp(name: Name, access: Reference["access"]): void {
    const { text, span } = name;
    const { findings } = this.#context;
    if (text === "") return;
    const visible = this.#scopes.get(text) ?? [];
    if (visible.length === 0)
      return void this.#unknown.set(name, findings.respelling(span, this.#namesInScope()));
    const possible: Binding[] = [];
    let certain: Binding | undefined;
    for (let index = visible.length - 1; index >= 0 && !certain; index--) {
      const binding = visible[index]!;
      if (binding.pendingAt === undefined && !binding.isDoubtful) certain = binding;
      else if (binding.pendingAt !== this.#depth) possible.push(binding);
    }
    for (const binding of certain ? [...possible, certain] : possible) {
      findings.refer(span, binding.symbol, access);
      binding[access === "read" ? "isRead" : "isChanged"] = true;
      // Making a function runs nothing, so it has its name before it can be called.
      if (binding.symbol.parameters || binding.isDoubtful) break;
    }
    const otherwise = certain?.variable ?? {
      span,
      message: `\`${text}\` has no value yet`,
      hint: "Only a function may use the variable that its own `let` is defining.",
    };
    if ("message" in otherwise && possible.length === 0 && this.#isWhole) findings.warnings.add(otherwise);
    this.#bindings.meanings.set(name, { possible: possible.map(({ variable }) => variable), otherwise });
  }

  *#namesInScope(): Iterable<string> {
    for (const [name, visible] of this.#scopes) if (visible.length > 0) yield name;
  }
}

function keywordOf({ span }: Form): Span {
  const start = span.source.text.indexOf("if", span.start);
  return span.source.span(start, start + 2);
}
