import { assign, constant, operation, read, sequence } from "../../core/build.ts";
import { SMALL_SHAPE } from "../../core/integers.ts";
import type { Expression, Hooks, Program, Representation, Variable } from "../../core/ir.ts";
import { helper } from "../../core/primitive.ts";
import { array } from "../../core/primitives.ts";
import { INTEGER } from "../../core/types.ts";
import { reject, type Problem } from "../../diagnostics/problem.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Source } from "../../source/source.ts";
import { parse } from "../../syntax/parse.ts";
import { lineOf } from "../../syntax/stuck.ts";
import { doomed, whenProgram, type Context } from "../language.ts";
import { translateFunction, type Functions } from "./functions.ts";
import { grammar } from "./mistakes.ts";
import type { Definition, Name } from "./syntax.ts";

const HOOKS: Hooks = { toJavaScript: "dudeToJavaScript", fromJavaScript: "integerFromJavaScript" };

export const REPRESENTATION: Representation = { valueType: INTEGER, shapes: [SMALL_SHAPE] };

const runAlg = helper("runAlg", { located: false });

export function translateProgram(source: Source, context: Context): Program {
  const [definitions]: [Definition[], number] = parse(grammar, source, "Program");
  const variables = declare(definitions);
  const variableOf = ({ name }: Definition): Variable => variables.get(name.text)!;
  const functions: Functions = {
    has: (name) => variables.has(name),
    callee(name) {
      if (variables.has(name.text)) return read(variables.get(name.text)!, name.span);
      return doomed(context, unknownFunction(name, variables.keys()));
    },
  };
  const items = definitions.map((definition) =>
    assign(variableOf(definition), translateFunction(definition, functions, context), definition.span),
  );

  const alg = findAlg(definitions, source, context);
  const span = alg?.span ?? source.span(0);
  const start = (alg: Definition): Expression => {
    const parameters = alg.parameters.map(({ text }) => constant(text, span));
    return operation(runAlg, [read(variableOf(alg), span), operation(array, parameters, span)], span);
  };
  return {
    globals: [...variables.values()],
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

export function unknownFunction({ text, span }: Name, known: Iterable<string>): Problem {
  const hint = didYouMean(text, known) ?? `Define it with \`Sub ${text};\`.`;
  return { span, message: `there is no function named \`${text}\``, hint };
}

function declare(definitions: readonly Definition[]): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  for (const { name } of definitions) {
    if (variables.has(name.text)) {
      const first = definitions.find((other) => other.name.text === name.text)!;
      const hint = `The first is on line ${lineOf(first.span)}. Rename one of them.`;
      reject({ span: name.span, message: `two functions are named \`${name.text}\``, hint });
    }
    variables.set(name.text, { name: name.text });
  }
  return variables;
}

function findAlg(
  definitions: readonly Definition[],
  source: Source,
  context: Context,
): Definition | undefined {
  const [alg, second] = definitions.filter(({ role }) => role === "Alg");
  if (second) {
    const hint = `The first is on line ${lineOf(alg!.span)}. Make the others \`Sub\`s.`;
    reject({
      span: source.span(second.span.start, second.span.start + 3),
      message: "a program has only one `Alg`",
      hint,
    });
  }
  if (!alg && context.purpose !== "library") {
    const hint = "Start the main function with `Alg` instead of `Sub`, or compile with --library.";
    const start = definitions[0]?.span.start ?? 0;
    reject({ span: source.span(start, start + 3), message: "this program has no `Alg`", hint });
  }
  return alg;
}
