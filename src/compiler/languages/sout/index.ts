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
import { isNull } from "../../core/primitives.ts";
import { itemsOf } from "../../core/traverse.ts";
import { ANY, Kind, without } from "../../core/types.ts";
import { whenProgram, type Context, type FrontEnd } from "../language.ts";
import { Laziness } from "./laziness.ts";
import { parse } from "./parse.ts";
import { findImpure } from "./purity.ts";
import { resolve, type Bindings } from "./resolve.ts";
import type { Resolution } from "./resolution.ts";
import { definitionOf } from "./scopes.ts";
import { isStep } from "./steps.ts";
import type { Sequence } from "./syntax.ts";
import { print, Translator } from "./translate.ts";

const HOOKS: Hooks = {
  describe: "describeSout",
  advise: "adviseSout",
  layOutValue: "layOutSout",
  adaptCall: "adaptSoutCall",
  toJavaScript: "soutToJavaScript",
  fromJavaScript: "soutFromJavaScript",
};

/** No argument or result is ever a Lazy, and only a result may be no value. */
const REPRESENTATION: Representation = {
  valueType: without(ANY, Kind.other | Kind.null),
  resultType: without(ANY, Kind.other),
  shapes: [NUMBER_SHAPE],
};

function printAny(value: Expression): Expression {
  const { span } = value;
  return branch(operation(isNull, [value], span), constant(null, span), print(value, span), span);
}

function translate({ span }: Sequence, bindings: Bindings, context: Context): Program {
  const { items, resolution, impure } = bindings;
  findImpure(resolution, impure);
  const translator = new Translator(bindings, new Laziness(resolution, impure));
  const variables = resolution.top.bindings.map(({ variable }) => variable);
  const common = { representation: REPRESENTATION, hooks: HOOKS };
  if (context.role !== "program") {
    // Each item of an entry stands alone.
    const sequences = context.role === "entry" ? items.map((item) => [item]) : [items];
    const steps = sequences.map((items) => withValue("value", translator.sequence(items, span), printAny));
    return {
      ...common,
      globals: translator.temporaries,
      shared: variables,
      body: sequence(steps, span),
      exports: [],
    };
  }
  const steps = itemsOf(translator.sequence(items, span, true));
  const last = steps.at(-1)!;
  const value = temporary("value");
  const givesNothing = last.kind === "constant" && last.value === null;
  const ending = givesNothing
    ? [last]
    : [assign(value, last, last.span), whenProgram(context, printAny(read(value, last.span)))];
  return {
    ...common,
    globals: [...variables, ...translator.temporaries, value],
    body: sequence([...steps.slice(0, -1), ...ending], span),
    exports: exportsOf(resolution),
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

export const frontEnd: FrontEnd<Sequence, Bindings> = { parse, resolve, translate, isStep };
