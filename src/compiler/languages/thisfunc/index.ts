import { assign, constant, operation, read, sequence, thunk } from "../../core/build.ts";
import { NUMBER_SHAPE } from "../../core/doubles.ts";
import type { Expression, Hooks, Program, Representation } from "../../core/ir.ts";
import { LIST_SHAPE } from "../../core/lists.ts";
import { helper } from "../../core/primitive.ts";
import { exitProgram, writeLine } from "../../core/primitives.ts";
import { ANY } from "../../core/types.ts";
import { CompileError } from "../../diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../diagnostics/render.ts";
import type { Source } from "../../source/source.ts";
import { lineOf } from "../../syntax/stuck.ts";
import { Globals } from "../globals.ts";
import { whenProgram, type Context, type Session } from "../language.ts";
import { inOneStep } from "../one-step.ts";
import { BUILTINS } from "./builtins.ts";
import { Declarations } from "./declarations.ts";
import { LineTranslator } from "./expressions.ts";
import { readLines } from "./lines.ts";
import type { Line } from "./syntax.ts";

const HOOKS: Hooks = {
  describe: "describeThisFunc",
  layOutValue: "layOutThisFunc",
  adaptCall: "adaptThisFuncCall",
  toJavaScript: "thisFuncToJavaScript",
  fromJavaScript: "thisFuncFromJavaScript",
};

const REPRESENTATION: Representation = { valueType: ANY, shapes: [NUMBER_SHAPE, LIST_SHAPE] };

const show = helper("showThisFunc");
const runLine = helper("runLine", { located: false });
const reportMalformed = helper("reportMalformed", { located: false });

function translateLine(line: Line, declarations: Declarations, context: Context): Expression[] {
  const { span } = line;
  const translator = new LineTranslator(line, declarations, context);
  switch (line.kind) {
    case "exit":
      return [];
    case "malformed":
      return [operation(reportMalformed, [constant(renderDiagnostic(line.diagnostic), span)], span)];
    case "declaration": {
      const { variable, arity } = declarations.of(line);
      const name = line.name.text;
      const definition = assign(variable, translator.function(name, arity, line.body, span), span);
      if (!declarations.varies(name)) return [definition];
      return [definition, assign(declarations.current.define(name), read(variable, span), span)];
    }
    default: {
      const print = operation(writeLine, [operation(show, [translator.translate(line)], span)], span);
      return [whenProgram(context, operation(runLine, [thunk(`line${lineOf(span)}`, print)], span))];
    }
  }
}

function rejectMalformed(lines: readonly Line[]): void {
  const diagnostics = lines.flatMap((line) => (line.kind === "malformed" ? [line.diagnostic] : []));
  if (diagnostics.length > 0) throw new CompileError(diagnostics);
}

function translate(source: Source, context: Context): Program {
  const lines = readLines(source);
  // Course test files hold malformed lines on purpose, so code that is run on the spot reports each in its turn.
  if (context.purpose !== "immediate") rejectMalformed(lines);
  const declarations = new Declarations(lines);
  const items = lines.flatMap((line) => translateLine(line, declarations, context));
  const span = source.span(0);
  return {
    globals: [...declarations.all.map(({ variable }) => variable), ...declarations.current.variables],
    body: sequence([...items, constant(null, span)], span),
    representation: REPRESENTATION,
    exports: declarations.final.map(({ line, variable, arity }) => ({
      name: line.name.text,
      variable,
      span: line.name.span,
      signature: { parameters: Array.from({ length: arity }, (_, index) => `_${index}`) },
    })),
    hooks: HOOKS,
  };
}

class ThisFuncSession implements Session {
  readonly #current = new Globals();

  translate(source: Source, context: Context): Program {
    const lines = readLines(source, true);
    const declarations = new Declarations(lines, this.#current);
    const span = source.span(0);
    const items = lines.flatMap((line) => translateLine(line, declarations, context));
    if (lines.at(-1)?.kind === "exit") items.push(operation(exitProgram, [constant(undefined, span)], span));
    const globals = declarations.all.map(({ variable }) => variable);
    return {
      globals,
      shared: this.#current.variables,
      body: sequence(items, span),
      representation: REPRESENTATION,
      exports: [],
      hooks: HOOKS,
    };
  }

  completions(): Iterable<string> {
    return ["exit", ...BUILTINS.keys(), ...this.#current.defined];
  }
}

export const frontEnd = inOneStep(translate, () => new ThisFuncSession());
