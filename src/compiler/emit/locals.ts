// The names and declarations of one procedure's own variables.
import * as t from "@babel/types";
import type { Variable } from "../core/ir.ts";
import type { Block, Procedure, Statement, Value } from "../flat/ir.ts";
import { forEachValue, variablesIn } from "../flat/traverse.ts";
import { partialResult, partialResultsDeclarator } from "./debugging.ts";
import { placeDeclarations, type Declarations } from "./declarations.ts";
import { Names } from "./names.ts";
import type { Surroundings } from "./surroundings.ts";

export class Locals {
  readonly #around: Surroundings;
  readonly #names: Names;
  readonly #declarations: Declarations;
  readonly #partial = new Set<Variable>();

  constructor({ parameters }: Procedure, body: Block, around: Surroundings) {
    const { globals, isDebugging } = around;
    const variables = [...new Set([...parameters, ...variablesIn(body)])];
    const outerNames = variables.filter((variable) => globals.has(variable)).map(around.nameOf);
    // For a debugger, a variable keeps its name even against a function.
    if (!isDebugging)
      forEachValue(body, (value) => namesProcedure(value) && outerNames.push(around.nameOf(value.procedure)));
    this.#around = around;
    this.#names = new Names(outerNames);

    // The user's variables choose first.
    const locals = variables.filter((variable) => !globals.has(variable));
    for (const local of locals.sort((a, b) => Number(!!a.temporary) - Number(!!b.temporary)))
      this.#names.give(local, local.name);

    const declared = new Set(locals.filter((local) => !parameters.includes(local)));
    if (!isDebugging) this.#declarations = placeDeclarations(body, (variable) => declared.has(variable));
    else {
      for (const local of declared) if (local.temporary) this.#partial.add(local);
      // V8 stops at an initialiser, where it would be taken for the source's statement.
      this.#declarations = { keywords: new Map(), before: new Map([[body[0]!, [...declared]]]) };
    }
  }

  reference(variable: Variable): t.Identifier | t.MemberExpression {
    const name = this.#names.of(variable) ?? this.#around.nameOf(variable);
    return this.#partial.has(variable) ? partialResult(name) : t.identifier(name);
  }

  /** A procedure's name, or another for it if a variable hides that. */
  procedure(procedure: Procedure): t.Identifier {
    const { nameOf, aliasOf, isDebugging } = this.#around;
    return t.identifier(
      isDebugging && this.#names.isTaken(nameOf(procedure)) ? aliasOf(procedure) : nameOf(procedure),
    );
  }

  /** Set if an assignment also declares its variable. */
  keywordFor(statement: Statement): "const" | "let" | undefined {
    return this.#declarations.keywords.get(statement);
  }

  declarationBefore(statement: Statement): t.Statement | undefined {
    const variables = this.#declarations.before.get(statement);
    if (!variables) return undefined;
    const declarators = variables
      .filter((variable) => !this.#partial.has(variable))
      .map((variable) => t.variableDeclarator(this.reference(variable)));
    if (this.#around.isDebugging) declarators.push(partialResultsDeclarator());
    return t.variableDeclaration("let", declarators);
  }
}

/** A closure that captures something names only its procedure's entry. */
function namesProcedure(value: Value): value is Value & { procedure: Procedure } {
  return "procedure" in value && !(value.kind === "closure" && value.operands.length > 0);
}
