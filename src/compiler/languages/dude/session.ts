import { assign, constant, failure, operation, readOr, sequence } from "../../core/build.ts";
import type { Expression, Program } from "../../core/ir.ts";
import { toText, writeLine } from "../../core/primitives.ts";
import type { Source } from "../../source/source.ts";
import { parse } from "../../syntax/parse.ts";
import { Globals } from "../globals.ts";
import type { Context, Session } from "../language.ts";
import { translateExpression, translateStatements, type Names } from "./body.ts";
import { translateFunction } from "./functions.ts";
import { grammar } from "./mistakes.ts";
import { REPRESENTATION, unknownFunction } from "./program.ts";
import type { Entry } from "./syntax.ts";

export class DudeSession implements Session {
  readonly #functions = new Globals();
  readonly #variables = new Globals();

  readonly #names: Names = {
    read: ({ text, span }) => readOr(this.#variables.mention(text), constant(0, span), span),
    target: ({ text }) => this.#variables.define(text),
    callee: (name) =>
      readOr(
        this.#functions.mention(name.text),
        failure(unknownFunction(name, this.#functions.defined)),
        name.span,
      ),
  };

  translate(source: Source, context: Context): Program {
    const [entry]: [Entry, number] = parse(grammar, source, "Entry");
    const items = entry.map((item) => this.#translateItem(item, context));
    return {
      globals: [],
      shared: [...this.#functions.variables, ...this.#variables.variables],
      body: sequence(items, source.span(0)),
      exports: [],
      hooks: {},
      representation: REPRESENTATION,
    };
  }

  completions(): Iterable<string> {
    return [...grammar.keywords, ...this.#functions.defined, ...this.#variables.defined];
  }

  #translateItem(item: Entry[number], context: Context): Expression {
    const { span } = item;
    if (item.kind === "function") {
      const functions = {
        has: (name: string) => this.#functions.defined.has(name),
        callee: this.#names.callee,
      };
      const definition = translateFunction(item, functions, context);
      return assign(this.#functions.define(item.name.text), definition, span);
    }
    if (item.kind === "assignment" || item.kind === "if")
      return translateStatements([item], this.#names, constant(null, span));
    return operation(writeLine, [operation(toText, [translateExpression(item, this.#names)], span)], span);
  }
}
