// Translates a program, or an entry of a REPL.
import {
  assign,
  call,
  constant,
  failure,
  lambda,
  operation,
  read,
  readOr,
  scope,
  sequence,
} from "../../core/build.ts";
import { SMALL_SHAPE } from "../../core/integers.ts";
import type { Expression, Hooks, Program, Representation, Variable } from "../../core/ir.ts";
import { helper } from "../../core/primitive.ts";
import { array, toText, writeLine } from "../../core/primitives.ts";
import { INTEGER } from "../../core/types.ts";
import { whenProgram, type Context } from "../language.ts";
import { translateExpression, translateStatements, type Names } from "./body.ts";
import type { Bindings } from "./resolve.ts";
import type { Call, Definition, Name, Tree } from "./syntax.ts";

const HOOKS: Hooks = { toJavaScript: "dudeToJavaScript", fromJavaScript: "integerFromJavaScript" };

const REPRESENTATION: Representation = { valueType: INTEGER, shapes: [SMALL_SHAPE] };

const runAlg = helper("runAlg", { located: false });

export function translate(tree: Tree, bindings: Bindings, context: Context): Program {
  const items = tree.map((item) => translateItem(item, bindings));
  const functions = variablesOf(bindings.functions.values());
  if (context.role !== "program") {
    const shared = [...functions, ...variablesOf(bindings.top.locals.values())];
    const body = sequence(items, context.source.span(0));
    return { globals: [], shared, body, exports: [], hooks: {}, representation: REPRESENTATION };
  }

  const definitions = [...bindings.frames.keys()];
  const variableOf = ({ name }: Definition): Variable => bindings.functions.get(name.text)!.variable;
  const alg = definitions.find(({ role }) => role === "Alg");
  const span = alg?.span ?? context.source.span(0);
  const start = (alg: Definition): Expression => {
    const parameters = alg.parameters.map(({ text }) => constant(text, span));
    return operation(runAlg, [read(variableOf(alg), span), operation(array, parameters, span)], span);
  };
  return {
    globals: functions,
    body: sequence([...items, alg ? whenProgram(context, start(alg)) : constant(null, span)], span),
    exports: definitions.map((definition) => ({
      name: definition.name.text,
      variable: variableOf(definition),
      span: definition.name.span,
      signature: { parameters: definition.parameters.map(({ text }) => text) },
      isDefault: definition === alg,
    })),
    hooks: HOOKS,
    representation: REPRESENTATION,
  };
}

function variablesOf(holders: Iterable<{ readonly variable: Variable }>): Variable[] {
  return Array.from(holders, ({ variable }) => variable);
}

function translateItem(item: Tree[number], bindings: Bindings): Expression {
  const { span } = item;
  if (item.kind === "function")
    return assign(bindings.functions.get(item.name.text)!.variable, translateFunction(item, bindings), span);
  const names: Names = {
    read: (name) => readOr(bindings.top.variableOf(name), constant(0, name.span), name.span),
    target: (name) => bindings.top.variableOf(name),
    call: (node, operands) => translateCall(node, operands, bindings),
  };
  if (item.kind === "assignment" || item.kind === "if")
    return translateStatements([item], names, constant(null, span));
  return operation(writeLine, [operation(toText, [translateExpression(item, names)], span)], span);
}

function translateFunction(definition: Definition, bindings: Bindings): Expression {
  const { name, span } = definition;
  const frame = bindings.frames.get(definition)!;
  const names: Names = {
    read: (name) => read(frame.variableOf(name), name.span),
    target: (name) => frame.variableOf(name),
    call: (node, operands) => translateCall(node, operands, bindings),
  };
  const result = frame.variableOf(name);
  const body = translateStatements(definition.body, names, read(result, span), result);
  const parameters = variablesOf(frame.locals.values());
  const locals = parameters.splice(definition.parameters.length);
  const zeroes = locals.map((local) => assign(local, constant(0, span), span));
  return lambda(name.text, parameters, scope(locals, sequence([...zeroes, body], span)), span);
}

function translateCall(node: Call, operands: readonly Expression[], bindings: Bindings): Expression {
  const problem = bindings.miscounted.get(node);
  if (problem) return sequence([...operands, failure(problem, "TypeError")], node.span);
  return call(calleeOf(node.name, bindings), operands, node.span);
}

function calleeOf(name: Name, { functions, failures }: Bindings): Expression {
  const [variable, problem] = [functions.get(name.text)?.variable, failures.get(name)];
  if (!problem) return read(variable!, name.span);
  return variable ? readOr(variable, failure(problem), name.span) : failure(problem);
}
