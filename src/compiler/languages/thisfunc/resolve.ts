// Binds ThisFunc's names, and checks each call whose function is certain.
import type { Problem } from "../../diagnostics/problem.ts";
import type { Target, UserSymbol } from "../../names/symbols.ts";
import { lineOf } from "../../syntax/stuck.ts";
import type { Context } from "../language.ts";
import { BUILTINS } from "./builtins.ts";
import { Declarations, type Meaning } from "./declarations.ts";
import { thisFunc } from "./language.ts";
import { findMalformed, namesMeantBy } from "./malformed.ts";
import { endlessRecursion, extraArguments, miscount, notAFunction, Undeclared } from "./slips.ts";
import {
  arityOf,
  takesFunction,
  type Call,
  type Expression,
  type Line,
  type Name,
  type Tree,
} from "./syntax.ts";

export interface Bindings {
  readonly malformed: Map<Line, Problem>;
  /** Lines that could only fail for want of what a malformed one was to declare. Its error has said enough. */
  readonly futile: Set<Line>;
  readonly declarations: Declarations;
  /** One for each name, however often it is declared. */
  readonly symbols: Map<string, UserSymbol>;
  /** For a name that may mean a declaration. */
  readonly meanings: Map<Name, Meaning>;
  /** For a name that may mean nothing. */
  readonly undeclared: Map<Name, Problem>;
  /** For the name in a call that gives its declaration, or its built-in, the wrong number of arguments. */
  readonly miscounted: Map<Name, Problem>;
  /** For a first argument of `map` or `filter` that cannot be a function. */
  readonly misused: Map<Expression, Problem>;
}

export function resolve(lines: Tree, context: Context, earlier?: Bindings): Bindings {
  const malformed = findMalformed(lines, context);
  const session = {
    current: earlier?.declarations.current ?? new Map(),
    names: earlier?.symbols ?? new Map(),
  };
  const sound = lines.filter((line) => !malformed.has(line));
  const bindings: Bindings = {
    malformed,
    futile: new Set(),
    declarations: new Declarations(sound, context.role === "program" ? undefined : session),
    symbols: new Map(earlier?.symbols),
    meanings: new Map(),
    undeclared: new Map(),
    miscounted: new Map(),
    misused: new Map(),
  };
  const resolver = new Resolver(bindings, context);
  for (const line of lines) resolver.declare(line);
  for (const line of lines) resolver.resolve(line);
  return bindings;
}

class Resolver {
  readonly #bindings: Bindings;
  readonly #context: Context;
  readonly #undeclared: Undeclared;
  /** The malformed line that was meant to declare each name. */
  readonly #lost = new Map<string, Line>();
  /** The unknown names that each line has been warned of. */
  readonly #warned = new Map<Line, Set<string>>();
  #line!: Line;

  constructor(bindings: Bindings, context: Context) {
    this.#bindings = bindings;
    this.#context = context;
    this.#undeclared = new Undeclared(bindings, context.source);
  }

  declare(line: Line): void {
    const { malformed, symbols } = this.#bindings;
    const { findings, source, role } = this.#context;
    const lost = malformed.has(line);
    if (lost) for (const name of namesMeantBy(line)) this.#lost.set(name, line);
    // A declaration that is half typed is still one for an editor, but a REPL must not remember it.
    if (line.kind !== "declaration" || (lost && role !== "program")) return;
    const { text, span } = line.name;
    const first = symbols.get(text);
    if (first?.span.source === source) return findings.refer(span, first, "write");
    const parameters = lost ? undefined : Array.from({ length: arityOf(line) }, (_, index) => `#${index}`);
    symbols.set(
      text,
      findings.declare({ kind: "function", name: text, span, definition: line.span, parameters }),
    );
  }

  resolve(line: Line): void {
    this.#line = line;
    if (line.kind === "exit") return;
    this.#visit(line.kind === "declaration" ? line.body : line, true);
    if (line.kind === "declaration" && !this.#bindings.malformed.has(line))
      this.#bindings.declarations.holderOf(line.name.text);
  }

  /** `isSure` says that the node runs whenever the line's expression does. */
  #visit(node: Expression, isSure: boolean): void {
    if (node.kind === "name") this.#use(node, undefined, isSure);
    if (node.kind === "list") for (const item of node.items) this.#visit(item, isSure);
    if (node.kind !== "call") return;
    const isLazy = node.name.text === "if" || node.name.text === "nand";
    for (let index = 0; index < node.operands.length; index++) {
      const operand = node.operands[index]!;
      if (index === 0 && takesFunction(node)) this.#functionArgument(operand, node, isSure);
      else this.#visit(operand, isSure && !(isLazy && index > 0));
    }
    this.#use(node.name, node, isSure);
  }

  #functionArgument(node: Expression, user: Call, isSure: boolean): void {
    const { symbols, malformed, misused } = this.#bindings;
    const isBuiltIn = !symbols.has(user.name.text);
    if (node.kind === "name") {
      const meaning = this.#bind(node, isSure);
      // It is called with one item.
      this.#count(node, meaning, { ...user, name: node, operands: [user] }, isBuiltIn);
      return;
    }
    this.#visit(node, false);
    if (this.#line.kind !== "declaration" || malformed.has(this.#line)) return;
    const problem = isBuiltIn && notAFunction(node, user, this.#bindings);
    if (problem) this.#context.findings.warnings.add(problem);
    // At a REPL, `map` may yet be declared anew.
    if (problem && this.#context.role === "program") misused.set(node, problem);
  }

  /** A name by itself has no `call`, and is called only if it takes nothing. */
  #use(name: Name, call: Call | undefined, isSure: boolean): void {
    const { findings } = this.#context;
    const meaning = this.#bind(name, isSure);
    const target = this.#targetOf(name, meaning);
    if (call && target) findings.call(call.span, target, call.operands);
    if (this.#bindings.malformed.has(this.#line)) return;
    const declared = meaning?.declared;
    if (isSure && declared?.line === this.#line && (call || declared.arity === 0)) {
      const isAgain = this.#bindings.declarations.firstOf(name.text) !== declared || BUILTINS.has(name.text);
      findings.notes.add(endlessRecursion(declared.line, isAgain));
    } else if (
      call &&
      declared &&
      call.operands.length > declared.arity &&
      !this.#warned.has(declared.line)
    ) {
      if (!meaning.mayBeUnset || !BUILTINS.has(name.text)) findings.notes.add(extraArguments(call, declared));
    }
    if (call) this.#count(name, meaning, call);
  }

  #targetOf({ text }: Name, meaning: Meaning | undefined): Target | undefined {
    const [symbol, builtIn] = [this.#bindings.symbols.get(text), thisFunc.library.get(text)];
    return meaning ? (symbol ?? builtIn) : (builtIn ?? symbol);
  }

  #bind(name: Name, isSure: boolean): Meaning | undefined {
    const { text, span } = name;
    const { declarations, malformed, meanings, undeclared, futile } = this.#bindings;
    const { findings } = this.#context;
    const line = this.#line;
    const meaning = text === "if" || malformed.has(line) ? undefined : declarations.meaningOf(text, line);
    const target = this.#targetOf(name, meaning);
    if (target) findings.refer(span, target);
    if (meaning) meanings.set(name, meaning);
    if (BUILTINS.has(text) || meaning?.mayBeUnset === false || malformed.has(line)) return meaning;

    const lost = this.#lost.get(text);
    if (lost) {
      const message = `\`${text}\` was not declared, because line ${lineOf(lost.span)} has an error`;
      undeclared.set(name, { span, message });
      if (!meaning && isSure && line.kind !== "declaration" && lost.span.start < span.start) futile.add(line);
      return meaning;
    }
    undeclared.set(name, this.#undeclared.explain(name, line));
    const warned = this.#warned.get(line) ?? new Set();
    if (meaning || warned.has(text)) return meaning;
    this.#warned.set(line, warned.add(text));
    findings.warnings.add(undeclared.get(name)!);
    return undefined;
  }

  #count(name: Name, meaning: Meaning | undefined, call: Call, isCalled = true): void {
    const problem = this.#bindings.malformed.has(this.#line) ? undefined : miscount(call, meaning);
    if (!problem) return;
    this.#bindings.miscounted.set(name, problem);
    // Where it may yet be the built-in or a declaration, only the run can tell.
    if (isCalled && !(meaning?.mayBeUnset && BUILTINS.has(name.text)))
      this.#context.findings.warnings.add(problem);
  }
}
