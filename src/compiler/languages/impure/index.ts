import { constant, operation, sequence, thunk, withValue } from "../../core/build.ts";
import type { Export, Expression, Hooks, Program } from "../../core/ir.ts";
import { helper, identity } from "../../core/primitive.ts";
import { isWithin, NULL } from "../../core/types.ts";
import { whenProgram, type Context, type FrontEnd } from "../language.ts";
import type { Environment } from "./environment.ts";
import { parse } from "./parse.ts";
import { REPRESENTATION } from "./representation.ts";
import { resolve, type Resolution } from "./resolve.ts";
import type { Node } from "./resolved.ts";
import { isStep } from "./steps.ts";
import type * as Written from "./syntax.ts";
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
const delimit = helper("delimit", { located: false, reenters: "always" });

function translateItem(item: Node, translator: Translator, context: Context): Expression {
  const code = translator.translate(item);
  if (item.kind === "assign") return code;
  return withValue("value", code, (value) =>
    whenProgram(context, operation(printResult, [value], item.span)),
  );
}

/** Storing a function captures no continuation, and left as it is, it keeps calls to that function direct. */
function delimited(code: Expression): Expression {
  const isInert = code.kind === "assign" && (code.value.kind === "lambda" || code.value.kind === "constant");
  return isInert ? code : operation(delimit, [thunk("expression", code)], code.span);
}

function translate(_tree: unknown, resolution: Resolution, context: Context): Program {
  const { items, survey, macros, globals } = resolution;
  const { isOpenEnded, isReentrant: reentrant } = survey;
  const translator = new Translator(resolution);
  const steps = items.map((item) => translateItem(item, translator, context));
  const span = context.source.span(0);
  return {
    ...(isOpenEnded
      ? { globals: [], shared: globals.variables, exports: [] }
      : {
          globals: [...globals.variables, ...translator.members.globals.values()],
          exports: exportsOf(resolution, translator.names),
        }),
    body: sequence([...(reentrant ? steps.map(delimited) : steps), constant(null, span)], span),
    representation: REPRESENTATION,
    hooks: {
      ...HOOKS,
      ...(survey.hasClasses && CLASS_HOOKS),
      ...((survey.hasHandlers || (survey.hasClasses && reentrant)) && HANDLER_HOOKS),
      ...(survey.hasTemplates && { formatWith: "percentFormat" }),
    },
    debugHooks: { float: "legibleFloat", queueOf: "legibleQueue" },
    reentrant,
    regions: Array.from(macros).flatMap(([name, macro]) =>
      "node" in macro ? [{ name, span: macro.node.span }] : [],
    ),
  };
}

function exportsOf({ items, globals }: Resolution, names: Environment): Export[] {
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

export const frontEnd: FrontEnd<readonly Written.Node[], Resolution> = {
  parse,
  resolve,
  translate,
  isStep,
};
