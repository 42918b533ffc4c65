import { constant, operation, sequence, thunk, withValue } from "../../core/build.ts";

import type { Export, Expression, Hooks, Program } from "../../core/ir.ts";
import { helper, identity } from "../../core/primitive.ts";
import { isWithin, NULL } from "../../core/types.ts";
import type { Source } from "../../source/source.ts";
import { withinNestingLimit } from "../../syntax/parse.ts";
import { Globals } from "../globals.ts";
import { whenProgram, type Context, type Session } from "../language.ts";
import { inOneStep } from "../one-step.ts";
import { Environment } from "./environment.ts";
import { Expander, libraryMacros, type Macros } from "./expand.ts";
import { BUILTINS, CONSTANTS } from "./library.ts";
import { grammar } from "./mistakes.ts";
import { REPRESENTATION } from "./representation.ts";
import { emptySurvey, extendSurvey, type Survey } from "./survey.ts";
import type { Node } from "./syntax.ts";
import { Translator } from "./translate.ts";

const HOOKS: Hooks = {
  attempt: "attemptWithKinds",
  describe: "describeImpure",
  layOutValue: "layOutImpure",
  explainThrown: "explainImpureThrown",
  adaptCall: "adaptImpureCall",
  toJavaScript: "impureToJavaScript",
  fromJavaScript: "impureFromJavaScript",
};

const CLASS_HOOKS: Hooks = { adaptCall: "adaptClassCall", objectToJavaScript: "classToJavaScript" };
const HANDLER_HOOKS: Hooks = {
  run: "runWithHandlers",
  intercept: "throwIfCaught",
  objectToJavaScript: "classToJavaScript",
};

const printResult = helper("printResult", {
  specialize: ([value]) => (isWithin(value!, NULL) ? identity : undefined),
});
const delimit = helper("delimit", { located: false, reenters: true });

/** The top-level expressions of a file and of all that it imports. A top-level `var` assigns globals. */
function readItems(source: Source, macros: Macros, context: Context): Node[] {
  const expander = new Expander(macros, context);
  expander.addFile(source);
  return expander.items.flatMap((item): Node[] =>
    item.kind === "var"
      ? item.names.map((name, index) => ({
          kind: "assign",
          operator: "=",
          parts: [name, item.parts[index]!],
          span: item.span,
        }))
      : [item],
  );
}

function translateItems(items: readonly Node[], translator: Translator, context: Context): Expression[] {
  return items.map((item) => {
    const { span } = item;
    const code = withinNestingLimit(
      () => span,
      () => translator.translate(item),
    );
    if (item.kind === "assign") return code;
    return withValue("value", code, (value) => whenProgram(context, operation(printResult, [value], span)));
  });
}

/** Storing a function captures no continuation, and left as it is, it keeps calls to that function direct. */
function delimited(code: Expression): Expression {
  const isInert = code.kind === "assign" && (code.value.kind === "lambda" || code.value.kind === "constant");
  return isInert ? code : operation(delimit, [thunk("expression", code)], code.span);
}

function translate(source: Source, context: Context): Program {
  const macros = libraryMacros();
  const items = readItems(source, macros, context);
  const [survey, globals] = [emptySurvey(), new Globals()];
  extendSurvey(survey, items);
  for (const name of macros.keys()) survey.macros.add(name);
  const names = new Environment(globals, survey, false, context);
  const steps = translateItems(items, new Translator(names, survey, context), context);
  const span = source.span(0);
  const { kinds, isReentrant: reentrant } = survey;
  return {
    globals: globals.variables,
    body: sequence([...(reentrant ? steps.map(delimited) : steps), constant(null, span)], span),
    representation: REPRESENTATION,
    exports: exportsOf(items, names, globals),
    hooks: {
      ...HOOKS,
      ...(kinds.has("class") && CLASS_HOOKS),
      ...((kinds.has("catch") || kinds.has("finally")) && HANDLER_HOOKS),
    },
    reentrant,
    regions: Array.from(macros).flatMap(([name, macro]) =>
      "span" in macro ? [{ name, span: macro.span }] : [],
    ),
  };
}

function exportsOf(items: readonly Node[], names: Environment, globals: Globals): Export[] {
  const lastValues = new Map<string, Node>();
  for (const item of items) {
    if (item.kind === "assign" && item.parts[0].kind === "name")
      lastValues.set(item.parts[0].text, item.parts[1]);
  }
  return Array.from(names.assignedAtTop, ([name, span]) => {
    const value = lastValues.get(name);
    const parameters = value?.kind === "lambda" ? value.names.map(({ text }) => text) : undefined;
    const rest = value?.kind === "lambda" && value.collects ? parameters!.pop() : undefined;
    return { name, variable: globals.mention(name), span, signature: parameters && { parameters, rest } };
  });
}

class ImpureSession implements Session {
  #macros = libraryMacros();
  readonly #globals = new Globals();
  readonly #survey: Survey = { ...emptySurvey(), isReentrant: true };

  translate(source: Source, context: Context): Program {
    const macros = new Map(this.#macros);
    const items = readItems(source, macros, context);
    extendSurvey(this.#survey, items);
    const names = new Environment(this.#globals, this.#survey, true, context);
    const steps = translateItems(items, new Translator(names, this.#survey, context), context);
    this.#macros = macros;
    // Any entry may meet a class, a handler or a continuation from another.
    const hooks = { ...HOOKS, ...CLASS_HOOKS, ...HANDLER_HOOKS };
    const body = sequence(steps.map(delimited), source.span(0));
    return {
      globals: [],
      shared: this.#globals.variables,
      body,
      representation: REPRESENTATION,
      exports: [],
      hooks,
      reentrant: true,
    };
  }

  completions(): Iterable<string> {
    return [
      ...grammar.keywords,
      ...BUILTINS.keys(),
      ...CONSTANTS.keys(),
      ...this.#macros.keys(),
      ...this.#globals.defined,
    ];
  }
}

export const frontEnd = inOneStep(translate, () => new ImpureSession());
