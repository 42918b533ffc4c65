// The names and declarations of one procedure's own variables.
import * as t from "@babel/types";
import type { Variable } from "../core/ir.ts";
import type { Block, Procedure, Statement } from "../flat/ir.ts";
import { partialResult, partialResultsDeclarator } from "./debugging.ts";
import { findMentions, placeDeclarations, type Declarations } from "./declarations.ts";
import { Names } from "./names.ts";
import type { Surroundings } from "./surroundings.ts";

export class Locals {
  readonly #around: Surroundings;
  readonly #names: Names;
  readonly #declarations: Declarations;
  readonly #partial: ReadonlySet<Variable> | undefined;

  constructor({ parameters }: Procedure, body: Block, around: Surroundings) {
    const { globals, isDebugging } = around;
    const mentions = findMentions(body);
    const outerNames = isDebugging ? [] : mentions.procedures.map(around.nameOf);
    const declared: Variable[] = [];
    for (const variable of mentions.variables.keys()) {
      if (globals.has(variable)) outerNames.push(around.nameOf(variable));
      else if (!parameters.includes(variable)) declared.push(variable);
    }
    this.#around = around;
    this.#names = new Names(outerNames);
    // The user's variables choose first. For a debugger, they keep their names even against a function.
    const locals = [...parameters, ...declared];
    for (const local of locals) if (!local.temporary) this.#names.give(local, local.name);
    for (const local of locals) if (local.temporary) this.#names.give(local, local.name);

    if (!isDebugging) this.#declarations = placeDeclarations(declared, mentions);
    else {
      this.#partial = new Set(declared.filter(({ temporary }) => temporary));
      // V8 stops at an initialiser, where it would be taken for the source's statement.
      this.#declarations = { keywords: new Map(), before: new Map([[body[0]!, declared]]) };
    }
  }

  reference(variable: Variable): t.Identifier | t.MemberExpression {
    const name = this.#names.of(variable) ?? this.#around.nameOf(variable);
    return this.#partial?.has(variable) ? partialResult(name) : t.identifier(name);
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
      .filter((variable) => !this.#partial?.has(variable))
      .map((variable) => t.variableDeclarator(this.reference(variable)));
    if (this.#around.isDebugging) declarators.push(partialResultsDeclarator());
    return t.variableDeclaration("let", declarators);
  }
}
