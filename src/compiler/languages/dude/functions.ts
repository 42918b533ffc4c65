// Translates one function, and warns of the slips that its variables show.
import { assign, constant, lambda, read, scope, sequence } from "../../core/build.ts";
import type { Expression, Lambda, Variable } from "../../core/ir.ts";
import { reject } from "../../diagnostics/problem.ts";
import { didYouMean, nearest } from "../../diagnostics/suggest.ts";
import type { Context } from "../language.ts";
import { translateStatements, type Names } from "./body.ts";
import type { Definition, Name } from "./syntax.ts";

export interface Functions {
  has(name: string): boolean;
  callee(name: Name): Expression;
}

export function translateFunction(definition: Definition, functions: Functions, context: Context): Lambda {
  const { name, span } = definition;
  const variables = new Map<string, Variable>();
  for (const { text, span } of definition.parameters) {
    if (variables.has(text)) {
      reject({
        span,
        message: `\`${name.text}\` has two parameters named \`${text}\``,
        hint: "Rename one of them.",
      });
    }
    variables.set(text, { name: text });
  }
  const parameters = [...variables.values()];

  function variableNamed(text: string): Variable {
    if (!variables.has(text)) variables.set(text, { name: text });
    return variables.get(text)!;
  }

  const firstReads = new Map<string, Name>();
  const firstAssignments = new Map(definition.parameters.map((parameter) => [parameter.text, parameter]));
  function note(firsts: Map<string, Name>, name: Name): Variable {
    if (!firsts.has(name.text)) firsts.set(name.text, name);
    return variableNamed(name.text);
  }

  const names: Names = {
    read: (name) => read(note(firstReads, name), name.span),
    target: (name) => note(firstAssignments, name),
    callee: functions.callee,
  };
  const result = variableNamed(name.text);
  const body = translateStatements(definition.body, names, read(result, span), result);

  for (const [text, { span }] of firstReads) {
    if (firstAssignments.has(text)) continue;
    const hint = functions.has(text)
      ? `To call the function, write \`${text}(...)\`.`
      : didYouMean(text, firstAssignments.keys());
    context.warn({
      span,
      message: `\`${text}\` is never assigned in \`${name.text}\`, so it is always 0`,
      hint,
    });
  }
  if (!firstAssignments.has(name.text)) {
    const unread = [...firstAssignments.keys()].filter((text) => !firstReads.has(text));
    const meant = nearest(name.text, unread) ?? unread.find((text) => /^(result|res|answer)$/i.test(text));
    if (meant !== undefined) {
      context.warn({
        span: firstAssignments.get(meant)!.span,
        message: `\`${name.text}\` always gives 0, since it never assigns its result`,
        hint: `A function's result is the variable with its own name. Did you mean \`${name.text}\`?`,
      });
    }
  }

  const locals = [...variables.values()].slice(parameters.length);
  const zeroes = locals.map((local) => assign(local, constant(0, span), span));
  return lambda(name.text, parameters, scope(locals, sequence([...zeroes, body], span)), span);
}
