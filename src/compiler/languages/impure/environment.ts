// The code that reads or writes a name: a local, a global of the program's, or the library's.
import { constant, failure, lambda, operation, read, readOr } from "../../core/build.ts";
import type { Expression, Variable } from "../../core/ir.ts";
import { Effect, helper } from "../../core/primitive.ts";
import { CLOSURE } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import type { Builtin } from "./builtin.ts";
import { BUILTINS, CONSTANTS, REENTRANT_BUILTINS } from "./library.ts";
import type { Resolution } from "./resolve.ts";
import type { Name, Node } from "./resolved.ts";
import { libraryName, mayBeAssigned } from "./survey.ts";
import { undefinedName } from "./unknown-names.ts";

export const flexible = helper("flexible", { effect: Effect.none, result: CLOSURE });

export class Environment {
  /** The globals that are assigned outside any function, and where first. */
  readonly assignedAtTop = new Map<string, Span>();
  readonly #resolution: Resolution;
  readonly #builtins: ReadonlyMap<string, Builtin>;
  readonly #translate: (node: Node) => Expression;

  constructor(resolution: Resolution, translate: (node: Node) => Expression) {
    this.#resolution = resolution;
    this.#builtins = resolution.survey.isReentrant ? REENTRANT_BUILTINS : BUILTINS;
    this.#translate = translate;
  }

  target({ text, span, local, depth }: Name): Variable {
    if (local) return local;
    if (depth === 0 && !this.assignedAtTop.has(text)) this.assignedAtTop.set(text, span);
    return this.#resolution.globals.mention(text);
  }

  /** The library function that a name is certain to mean. */
  builtin(name: Name): Builtin | undefined {
    return libraryName(name, this.#resolution.survey) ? this.#builtins.get(name.text) : undefined;
  }

  /** The library function that a name means unless the program has given it a value. */
  fallback({ text, local, parts: [meanwhile] }: Name): Builtin | undefined {
    if (!local) return this.#builtins.get(text);
    return meanwhile?.kind === "name" ? this.fallback(meanwhile) : undefined;
  }

  /** `standIn` takes the place of the name's fallback. */
  read(name: Name, standIn?: Expression): Expression {
    const {
      local,
      span,
      parts: [meanwhile],
    } = name;
    if (!local) return this.#readGlobal(name, standIn);
    if (!meanwhile) return read(local, span);
    return readOr(
      local,
      meanwhile.kind === "name" ? this.read(meanwhile, standIn) : this.#translate(meanwhile),
      span,
    );
  }

  #readGlobal(name: Name, standIn: Expression | undefined): Expression {
    const { text, span } = name;
    const { survey, globals, unknown } = this.#resolution;
    const builtin = this.#builtins.get(text);
    const otherwise = builtin
      ? (standIn ?? builtinValue(text, builtin, span))
      : (CONSTANTS.get(text)?.(span) ?? failure(unknown.get(name) ?? undefinedName(name), "NameError"));
    return mayBeAssigned(name, survey) ? readOr(globals.mention(text), otherwise, span) : otherwise;
  }
}

function builtinValue(name: string, builtin: Builtin, span: Span): Expression {
  const { required, optional, collects, apply } = builtin;
  const parameters = ["a", "b", "c", "d"]
    .slice(0, required + optional + Number(collects))
    .map((name) => ({ name }));
  const operands = parameters.map((parameter) => ({ value: read(parameter, span), span }));
  const closure = {
    ...lambda(name, parameters, apply(operands, span), span),
    label: `built-in ${name}`,
    builtIn: true,
  };
  return optional > 0 || collects
    ? operation(flexible, [closure, constant(required, span), constant(collects, span)], span)
    : closure;
}
