// Binds ThisFunc's names.
import type { Problem } from "../../diagnostics/problem.ts";
import type { Target, UserSymbol } from "../../names/symbols.ts";
import { lineOf } from "../../source/source.ts";
import type { Context } from "../language.ts";
import { BUILTINS } from "./builtins.ts";
import { CallChecker } from "./calls.ts";
import { Declarations, type Meaning } from "./declarations.ts";
import { thisFunc } from "./language.ts";
import { findMalformed, namesMeantBy } from "./malformed.ts";
import { takesFunction, type Expression, type Line, type Name, type Tree } from "./syntax.ts";
import { Undeclared } from "./undeclared.ts";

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
  /** For an operand of a built-in that is certain to be a function where a value is needed, or the reverse. */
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
  readonly #calls: CallChecker;
  readonly #undeclared: Undeclared;
  /** The first malformed line that was meant to declare each name. */
  readonly #lost = new Map<string, Line>();
  /** The unknown names of the current line, each of which is worth one warning. */
  readonly #warned = new Set<string>();
  readonly #redefinitions = new Map<Line, UserSymbol>();
  #line!: Line;
  #isSound = true;

  constructor(bindings: Bindings, context: Context) {
    this.#bindings = bindings;
    this.#context = context;
    this.#calls = new CallChecker(bindings, context);
    this.#undeclared = new Undeclared(bindings, context);
  }

  declare(line: Line): void {
    const { declarations, malformed, symbols } = this.#bindings;
    const { findings, source, role } = this.#context;
    const lost = malformed.has(line);
    if (lost) for (const name of namesMeantBy(line)) this.#lost.set(name, this.#lost.get(name) ?? line);
    // A declaration that is half typed is still one for an editor, but a REPL must not remember it.
    if (line.kind !== "declaration" || (lost && role !== "program")) return;
    const { text, span } = line.name;
    const parameters = lost
      ? undefined
      : Array.from({ length: declarations.of(line).arity }, (_, index) => `#${index}`);
    const symbol: UserSymbol = { kind: "function", name: text, span, definition: line.span, parameters };
    const first = symbols.get(text);
    if (first?.span.source !== source) return void symbols.set(text, findings.declare(symbol));
    (first.redefinitions ??= []).push(symbol);
    this.#redefinitions.set(line, symbol);
    findings.refer(span, first, "write", symbol);
  }

  resolve(line: Line): void {
    const { declarations, malformed } = this.#bindings;
    this.#line = line;
    this.#isSound = !malformed.has(line);
    this.#warned.clear();
    if (line.kind === "exit") return;
    if (line.kind !== "declaration") return this.#visit(line, true);
    if (this.#isSound) declarations.reach(line);
    this.#visit(line.body, true);
    if (this.#isSound) declarations.holderOf(line.name.text);
  }

  /** `isSure` says that the node runs whenever the line's expression does. */
  #visit(node: Expression, isSure: boolean): void {
    if (node.kind === "name") {
      this.#bind(node, isSure);
      if (this.#isSound) this.#calls.checkBare(node, this.#line, isSure);
    }
    if (node.kind === "list") for (const item of node.items) this.#visit(item, isSure);
    if (node.kind !== "call") return;
    const isLazy = node.name.text === "if" || node.name.text === "nand";
    for (let index = 0; index < node.operands.length; index++) {
      const operand = node.operands[index]!;
      if (index > 0 || !takesFunction(node)) this.#visit(operand, isSure && !(isLazy && index > 0));
      else if (operand.kind === "name") this.#bind(operand, isSure);
      else this.#visit(operand, false);
    }
    const meaning = this.#bind(node.name, isSure);
    const target = this.#targetOf(node.name, meaning);
    if (target) this.#context.findings.call(node.span, target, node.operands, this.#meant(meaning));
    if (this.#isSound) this.#calls.check(node, this.#line, isSure);
  }

  #targetOf({ text }: Name, meaning: Meaning | undefined): Target | undefined {
    const symbol = this.#bindings.symbols.get(text);
    const builtIn = thisFunc.library.get(text);
    return meaning ? (symbol ?? builtIn) : (builtIn ?? symbol);
  }

  #meant(meaning: Meaning | undefined): UserSymbol | undefined {
    const line = meaning?.declared?.line;
    return line && (this.#redefinitions.get(line) ?? this.#bindings.symbols.get(line.name.text));
  }

  #bind(name: Name, isSure: boolean): Meaning | undefined {
    const { text, span } = name;
    const { declarations, meanings, undeclared, futile } = this.#bindings;
    const { findings } = this.#context;
    const line = this.#line;
    const meaning = text === "if" || !this.#isSound ? undefined : declarations.meaningOf(text, line);
    const target = this.#targetOf(name, meaning);
    if (target) findings.refer(span, target, "read", this.#meant(meaning));
    if (meaning?.mayBeUnset && thisFunc.library.has(text)) findings.refer(span, thisFunc.library.get(text)!);
    if (meaning) meanings.set(name, meaning);
    if (BUILTINS.has(text) || meaning?.mayBeUnset === false || !this.#isSound) return meaning;

    const lost = this.#lost.get(text);
    if (lost) {
      const message = `\`${text}\` was not declared, because line ${lineOf(lost.span)} has an error`;
      undeclared.set(name, { span, message });
      if (!meaning && isSure && line.kind !== "declaration" && lost.span.start < span.start) futile.add(line);
      return meaning;
    }
    undeclared.set(name, this.#undeclared.explain(name, line));
    if (meaning || this.#warned.has(text)) return meaning;
    this.#warned.add(text);
    this.#calls.faulty.add(line);
    findings.warnings.add(undeclared.get(name)!);
    return undefined;
  }
}
