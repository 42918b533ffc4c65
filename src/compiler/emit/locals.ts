// The names and declarations of one procedure's own variables.
import { appended } from "../core/appended.ts";
import * as t from "@babel/types";
import type { Variable } from "../core/ir.ts";
import type { Assign, Block, Procedure, Statement } from "../flat/ir.ts";
import { partialResult, partialResultsDeclarator } from "./debugging.ts";
import { findMentions, isDeclaredAt, type Use } from "./declarations.ts";
import { Scope } from "./names.ts";
import type { Surroundings } from "./surroundings.ts";

export class Locals {
  readonly #around: Surroundings;
  readonly #scope: Scope;
  readonly #uses: ReadonlyMap<Variable, Use>;
  /** The locals that are declared ahead of a statement, if there are any. */
  #ahead: Map<Statement, readonly Use[]> | undefined;

  constructor({ parameters }: Procedure, body: Block, around: Surroundings) {
    const { globals, isDebugging } = around;
    const { variables, procedures } = findMentions(parameters, body);
    const outerNames = isDebugging ? [] : procedures.map(around.nameOf);
    const locals: Use[] = [];
    for (const use of variables.values()) {
      if (globals.has(use.variable)) outerNames.push((use.name = around.nameOf(use.variable)));
      else locals.push(use);
    }
    this.#around = around;
    this.#scope = new Scope(outerNames);
    this.#uses = variables;
    // The user's variables choose first. For a debugger, they keep their names even against a function.
    for (const use of locals) if (!use.variable.temporary) use.name = this.#scope.take(use.variable.name);
    for (const use of locals) use.name ||= this.#scope.take(use.variable.name);

    // V8 stops at an initialiser, where it would be taken for the source's statement.
    if (isDebugging) this.#ahead = new Map([[body[0]!, locals.filter(({ isParameter }) => !isParameter)]]);
    else for (const use of locals) if (use.home) this.#declare(use, use.home.statement);
  }

  #declare(use: Use, statement: Statement): void {
    if (isDeclaredAt(statement, use)) return;
    this.#ahead ??= new Map();
    this.#ahead.set(statement, appended(this.#ahead.get(statement), use));
  }

  reference(variable: Variable): t.Identifier | t.MemberExpression {
    const use = this.#uses.get(variable)!;
    return this.#isPartial(use) ? partialResult(use.name) : t.identifier(use.name);
  }

  #isPartial({ variable, isParameter }: Use): boolean {
    const { isDebugging, globals } = this.#around;
    return isDebugging && !!variable.temporary && !isParameter && !globals.has(variable);
  }

  /** A procedure's name, or another for it if a variable hides that. */
  procedure(procedure: Procedure): t.Identifier {
    const { nameOf, aliasOf, isDebugging } = this.#around;
    const name = nameOf(procedure);
    return t.identifier(isDebugging && this.#scope.isTaken(name) ? aliasOf(procedure) : name);
  }

  /** Set if an assignment also declares its variable. */
  keywordFor(statement: Assign): "const" | "let" | undefined {
    const { isDebugging, globals } = this.#around;
    const use = this.#uses.get(statement.variable)!;
    if (isDebugging || !isDeclaredAt(statement, use) || globals.has(use.variable)) return undefined;
    return use.assignments === 1 ? "const" : "let";
  }

  declarationBefore(statement: Statement): t.Statement | undefined {
    const uses = this.#ahead?.get(statement);
    if (!uses) return undefined;
    const declarators = uses
      .filter((use) => !this.#isPartial(use))
      .map(({ name }) => t.variableDeclarator(t.identifier(name)));
    if (this.#around.isDebugging) declarators.push(partialResultsDeclarator());
    return t.variableDeclaration("let", declarators);
  }
}
