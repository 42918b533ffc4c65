import {
  assign,
  branch,
  constant,
  operation,
  read,
  sequence,
  temporary,
  withValue,
} from "../../core/build.ts";
import { NUMBER_SHAPE } from "../../core/doubles.ts";
import type { Export, Expression, Hooks, Program, Representation } from "../../core/ir.ts";
import { LIST_SHAPE } from "../../core/lists.ts";
import { isNull } from "../../core/primitives.ts";
import { itemsOf } from "../../core/traverse.ts";
import { ANY, Kind, without } from "../../core/types.ts";
import type { Source } from "../../source/source.ts";
import { parse } from "../../syntax/parse.ts";
import { whenProgram, type Context, type Session } from "../language.ts";
import { inOneStep } from "../one-step.ts";
import { Laziness } from "./laziness.ts";
import { BUILTINS } from "./library.ts";
import { grammar } from "./mistakes.ts";
import { definitionOf, findImpure } from "./purity.ts";
import { FunctionScope, Resolution } from "./resolve.ts";
import { unwrap, type Def, type Sequence, type Var } from "./syntax.ts";
import { print, Translator } from "./translate.ts";

const HOOKS: Hooks = {
  describe: "describeSout",
  layOutValue: "layOutSout",
  adaptCall: "adaptSoutCall",
  toJavaScript: "soutToJavaScript",
  fromJavaScript: "soutFromJavaScript",
};

/** No argument or result is ever a Lazy, and only a result may be no value. */
const REPRESENTATION: Representation = {
  valueType: without(ANY, Kind.other | Kind.null),
  resultType: without(ANY, Kind.other),
  shapes: [NUMBER_SHAPE, LIST_SHAPE],
};

function translatorFor(resolution: Resolution, context: Context, impure = new Set<Var | Def>()): Translator {
  findImpure(resolution, impure);
  return new Translator(resolution, new Laziness(resolution, impure), context);
}

function printAny(value: Expression): Expression {
  const { span } = value;
  return branch(operation(isNull, [value], span), constant(null, span), print(value, span), span);
}

function translate(source: Source, context: Context): Program {
  const [{ items, span }]: [Sequence, number] = parse(grammar, source, "Program");
  const resolution = new Resolution(unwrap(items));
  const translator = translatorFor(resolution, context);
  const steps = itemsOf(translator.sequence(unwrap(items), span, true));
  const last = steps.at(-1)!;
  const value = temporary("value");
  const givesNothing = last.kind === "constant" && last.value === null;
  const ending = givesNothing
    ? [last]
    : [assign(value, last, last.span), whenProgram(context, printAny(read(value, last.span)))];
  return {
    globals: [...resolution.top.bindings.map(({ variable }) => variable), ...translator.temporaries, value],
    body: sequence([...steps.slice(0, -1), ...ending], span),
    representation: REPRESENTATION,
    exports: exportsOf(resolution),
    hooks: HOOKS,
  };
}

function exportsOf({ declared, top }: Resolution): Export[] {
  const exports = new Map<string, Export>();
  for (const [declaration, binding] of declared) {
    if (declaration.kind !== "def" || binding.scope !== top) continue;
    const { name, parameters } = declaration;
    const signature = definitionOf(binding) && { parameters: parameters.map(({ text }) => text) };
    exports.set(name.text, { name: name.text, variable: binding.variable, span: name.span, signature });
  }
  return [...exports.values()];
}

class SoutSession implements Session {
  readonly #top = new FunctionScope();
  readonly #impure = new Set<Var | Def>();

  translate(source: Source, context: Context): Program {
    const [{ items, span }]: [Sequence, number] = parse(grammar, source, "Entry");
    const translator = translatorFor(new Resolution(items, this.#top), context, this.#impure);
    const steps = items.map((item) => withValue("value", translator.sequence([item], item.span), printAny));
    const shared = this.#top.bindings.map(({ variable }) => variable);
    return {
      globals: translator.temporaries,
      shared,
      body: sequence(steps, span),
      representation: REPRESENTATION,
      exports: [],
      hooks: HOOKS,
    };
  }

  completions(): Iterable<string> {
    return [...grammar.keywords, ...BUILTINS.keys(), ...this.#top.visible.keys()];
  }
}

export const frontEnd = inOneStep(translate, () => new SoutSession());
