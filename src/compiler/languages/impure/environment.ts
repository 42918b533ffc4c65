// What a name means: a local, a global of the program's, or the library's.
import { constant, failure, lambda, operation, read, readOr } from "../../core/build.ts";
import type { Expression, Variable } from "../../core/ir.ts";
import { Effect, helper } from "../../core/primitive.ts";
import { CLOSURE } from "../../core/types.ts";
import type { Problem } from "../../diagnostics/problem.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Span } from "../../source/source.ts";
import { adviceTable } from "../../syntax/advice.ts";
import type { Globals } from "../globals.ts";
import { doomed, type Context } from "../language.ts";
import type { Builtin } from "./builtin.ts";
import { BUILTINS, CONSTANTS, REENTRANT_BUILTINS } from "./library.ts";
import type { Survey } from "./survey.ts";
import type { Name } from "./syntax.ts";

export const flexible = helper("flexible", { effect: Effect.none, result: CLOSURE });

const LEFT_OUT = new Set(["eval", "compile", "load", "save", "system"]);

const ABSENT = adviceTable({
  "true false null nil none undefined": "The constants are `True`, `False` and `None`.",
  "println puts": "Print a line with `printn`.",
  append: "Add to a vector with `push(v, x)`.",
  "length size": "Write `len(v)`.",
  "break continue": "A loop ends by its test, or through `call_cc`.",
  return: "A function gives the value of its body, and a block that of its last item.",
  "this self": "A method's first parameter is the instance: `area(self) = ...`.",
  super: "Call the base class's function: `Base.init(self)`.",
});

interface Local {
  readonly variable: Variable;
  /** The depth of functions at which it is declared. */
  readonly depth: number;
  /** A `var` that is computing its first value is seen only by functions, and a class's attribute never by them. */
  role: "variable" | "pending" | "attribute";
}

export class Environment {
  /** The globals that are assigned outside any function, and where first. */
  readonly assignedAtTop = new Map<string, Span>();
  readonly #locals = new Map<string, Local[]>();
  readonly #declared: string[] = [];
  readonly #builtins: ReadonlyMap<string, Builtin>;
  readonly #macros: ReadonlySet<string>;
  readonly #globals: Globals;
  readonly #assigned: ReadonlySet<string>;
  /** At a REPL, a later entry may assign any name. */
  readonly #isOpenEnded: boolean;
  readonly #context: Context;
  #depth = 0;

  constructor(
    globals: Globals,
    { assigned, macros, isReentrant }: Survey,
    isOpenEnded: boolean,
    context: Context,
  ) {
    this.#globals = globals;
    this.#assigned = assigned;
    this.#macros = macros;
    this.#builtins = isReentrant ? REENTRANT_BUILTINS : BUILTINS;
    this.#isOpenEnded = isOpenEnded;
    this.#context = context;
  }

  /** Opens a scope, and gives what `leave` needs to close it. */
  enter(isFunction = false): { readonly declared: number; readonly depth: number } {
    const mark = { declared: this.#declared.length, depth: this.#depth };
    if (isFunction) this.#depth++;
    return mark;
  }

  /** Gives the variables that the scope declared. */
  leave({ declared, depth }: ReturnType<Environment["enter"]>): Variable[] {
    this.#depth = depth;
    return this.#declared
      .splice(declared)
      .reverse()
      .map((name) => this.#locals.get(name)!.pop()!.variable)
      .reverse();
  }

  declare(name: string, role: Local["role"] = "variable"): Local {
    const local = { variable: { name }, depth: this.#depth, role };
    if (!this.#locals.has(name)) this.#locals.set(name, []);
    this.#locals.get(name)!.push(local);
    this.#declared.push(name);
    return local;
  }

  /** Innermost first, as far as the first that is certain to be set. */
  #visible(name: string): Local[] {
    const visible: Local[] = [];
    const locals = this.#locals.get(name) ?? [];
    for (
      let index = locals.length - 1;
      index >= 0 && (visible.at(-1)?.role ?? "pending") === "pending";
      index--
    ) {
      const { role, depth } = locals[index]!;
      if (role === "variable" || (role === "pending") !== (depth === this.#depth))
        visible.push(locals[index]!);
    }
    return visible;
  }

  #mayBeAssigned(name: string): boolean {
    return this.#assigned.has(name) || (this.#isOpenEnded && this.#depth > 0);
  }

  target({ text, span }: Name): Variable {
    const [local] = this.#visible(text);
    if (!local && this.#depth === 0 && !this.assignedAtTop.has(text)) this.assignedAtTop.set(text, span);
    return local?.variable ?? this.#globals.define(text);
  }

  /** The library function that a name is certain to mean. */
  builtin({ text }: Name): Builtin | undefined {
    if (this.#visible(text).length > 0 || this.#mayBeAssigned(text)) return undefined;
    return this.#builtins.get(text);
  }

  /** `place` is where a library function reports its errors. */
  read(name: Name, place: Span = name.span): Expression {
    const { text, span } = name;
    const visible = this.#visible(text);
    const certain = visible.at(-1)?.role === "pending" ? undefined : visible.pop();
    const outermost = certain
      ? read(certain.variable, span)
      : this.#readGlobal(name, place, visible.length > 0);
    return visible.reduceRight((outer, { variable }) => readOr(variable, outer, span), outermost);
  }

  #readGlobal(name: Name, place: Span, isHidden: boolean): Expression {
    const { text, span } = name;
    const library =
      CONSTANTS.get(text)?.(span) ??
      (BUILTINS.has(text) ? builtinValue(text, this.#builtins.get(text)!, place, place !== span) : undefined);
    if (this.#mayBeAssigned(text)) {
      return readOr(this.#globals.mention(text), library ?? failure(this.#unknown(name), "NameError"), span);
    }
    if (library) return library;
    return isHidden
      ? failure(this.#unknown(name), "NameError")
      : doomed(this.#context, this.#unknown(name), "NameError");
  }

  #unknown({ text, span }: Name): Problem {
    if (this.#macros.has(text)) {
      return {
        span,
        message: `the macro \`${text}\` is not defined yet`,
        hint: "Move its definition above its first use.",
      };
    }
    if (LEFT_OUT.has(text)) {
      return {
        span,
        message: `\`${text}\` is not available: it is left out of this implementation`,
        hint: "It exposed the original interpreter's Python machine or a shell.",
      };
    }
    const hint = this.#assigned.has(text) ? undefined : (ABSENT.get(text) ?? didYouMean(text, this.#names()));
    return { span, message: `the name \`${text}\` is not defined`, hint };
  }

  *#names(): Iterable<string> {
    yield* this.#declared.slice(-200).reverse();
    yield* BUILTINS.keys();
    yield* ["for", "for_int", "timeit", "lambda", "import", "True", "False", "None", "stdin", "stdout"];
    yield* this.#assigned;
  }
}

/** One that is called on the spot is `synthetic`: it is no function of its own in a call chain. */
function builtinValue(name: string, builtin: Builtin, span: Span, synthetic: boolean): Expression {
  const { required, optional, collects, apply } = builtin;
  const parameters = ["a", "b", "c"]
    .slice(0, required + optional + Number(collects))
    .map((name) => ({ name }));
  const operands = parameters.map((parameter) => ({ value: read(parameter, span), span }));
  const closure = {
    ...lambda(name, parameters, apply(operands, span), span),
    label: `built-in ${name}`,
    synthetic,
    builtIn: true,
  };
  return optional > 0 || collects
    ? operation(flexible, [closure, constant(required, span), constant(collects, span)], span)
    : closure;
}
