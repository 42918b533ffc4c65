// Translates a program, or an entry of a REPL.
import { assign, constant, operation, read, sequence, thunk } from "../../core/build.ts";
import { NUMBER_SHAPE } from "../../core/doubles.ts";
import type { Expression, Hooks, Program, Representation } from "../../core/ir.ts";
import { helper } from "../../core/primitive.ts";
import { exitProgram, writeLine } from "../../core/primitives.ts";
import { ANY } from "../../core/types.ts";
import { diagnose } from "../../diagnostics/problem.ts";
import { renderDiagnostic } from "../../diagnostics/render.ts";
import { lineOf } from "../../source/source.ts";
import { whenProgram, type Context } from "../language.ts";
import { LineTranslator } from "./expressions.ts";
import type { Bindings } from "./resolve.ts";
import type { Line, Tree } from "./syntax.ts";

const HOOKS: Hooks = {
  describe: "describeThisFunc",
  layOutValue: "layOutThisFunc",
  adaptCall: "adaptThisFuncCall",
  toJavaScript: "thisFuncToJavaScript",
  fromJavaScript: "thisFuncFromJavaScript",
};

const REPRESENTATION: Representation = { valueType: ANY, shapes: [NUMBER_SHAPE] };

const show = helper("showThisFunc");
const runLine = helper("runLine", { located: false });
const reportMalformed = helper("reportMalformed", { located: false });

export function translate(lines: Tree, bindings: Bindings, context: Context): Program {
  const { declarations } = bindings;
  const items = lines.flatMap((line) => translateLine(line, bindings, context));
  const span = context.source.span(0);
  const [own, current] = [
    declarations.all.map(({ variable }) => variable),
    [...declarations.current.values()],
  ];
  const common = { representation: REPRESENTATION, hooks: HOOKS };
  if (context.role !== "program")
    return { globals: own, shared: current, body: sequence(items, span), exports: [], ...common };
  return {
    globals: [...own, ...current],
    body: sequence([...items, constant(null, span)], span),
    exports: declarations.final.map(({ line, variable, arity }) => ({
      name: line.name.text,
      variable,
      span: line.name.span,
      signature: { parameters: Array.from({ length: arity }, (_, index) => `_${index}`) },
    })),
    ...common,
  };
}

function translateLine(line: Line, bindings: Bindings, context: Context): Expression[] {
  const { span } = line;
  const error = bindings.malformed.get(line);
  if (error)
    return [operation(reportMalformed, [constant(renderDiagnostic(diagnose(error, "error")), span)], span)];
  if (bindings.futile.has(line)) return [];
  const translator = new LineTranslator(line, bindings);
  switch (line.kind) {
    case "exit":
      return context.role === "entry" ? [operation(exitProgram, [constant(undefined, span)], span)] : [];
    case "declaration": {
      const { variable, arity } = bindings.declarations.of(line);
      const name = line.name.text;
      const definition = assign(variable, translator.function(name, arity, line.body, span), span);
      const holder = bindings.declarations.current.get(name);
      return holder ? [definition, assign(holder, read(variable, span), span)] : [definition];
    }
    default: {
      const print = operation(writeLine, [operation(show, [translator.translate(line)], span)], span);
      return [whenProgram(context, operation(runLine, [thunk(`line${lineOf(span)}`, print)], span))];
    }
  }
}
