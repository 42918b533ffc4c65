// Translates a program, or an entry of a REPL.
import { assign, constant, operation, read, sequence } from "../../core/build.ts";
import { SMALL_SHAPE } from "../../core/integers.ts";
import type { Expression, Hooks, Program, Representation } from "../../core/ir.ts";
import { helper } from "../../core/primitive.ts";
import { writeLine } from "../../core/primitives.ts";
import { itemsOf } from "../../core/traverse.ts";
import { ANY } from "../../core/types.ts";
import { whenProgram, type Context } from "../language.ts";
import { Translator } from "./forms.ts";
import type { Bindings } from "./resolve.ts";
import type { Form, Tree } from "./syntax.ts";

const HOOKS: Hooks = {
  describe: "describeDl",
  layOutValue: "layOutDl",
  adaptCall: "adaptDlCall",
  toJavaScript: "dlToJavaScript",
  fromJavaScript: "dlFromJavaScript",
};

const REPRESENTATION: Representation = { valueType: ANY, shapes: [SMALL_SHAPE] };

const show = helper("showDl");

function print(value: Expression, sourceText: string): Expression {
  const { span } = value;
  return operation(writeLine, [operation(show, [value, constant(sourceText, span)], span)], span);
}

export function translate(tree: Tree, bindings: Bindings, context: Context): Program {
  return context.role === "program"
    ? translateProgram(tree[0]!, bindings, context)
    : translateEntry(tree, bindings, context);
}

function translateProgram(form: Form, bindings: Bindings, context: Context): Program {
  const { span } = form;
  const translator = new Translator(bindings, true);
  const items = itemsOf(translator.translate(form));
  const value = { name: "value" };
  const ending = whenProgram(
    context,
    print(read(value, span), translator.usesRanges ? span.source.text : ""),
  );

  let last = form;
  while (last.kind === "let") last = last.body;
  return {
    globals: [...translator.globals, value],
    body: sequence([...items.slice(0, -1), assign(value, items.at(-1)!, span), ending], span),
    representation: REPRESENTATION,
    exports: [
      { name: "", variable: value, span: last.span, isDefault: true, signature: signatureOf(last, form) },
    ],
    hooks: bindings.dialect === "course" ? { ...HOOKS, run: "runForCourse" } : HOOKS,
  };
}

/** A program whose outer `let`s end in a function, or in the name of one, exports a function. */
function signatureOf(last: Form, program: Form): { parameters: string[] } | undefined {
  let meant = last;
  for (let form = program; form.kind === "let"; form = form.body) {
    if (last.kind === "var" && form.name.text === last.name.text) meant = form.value;
  }
  return meant.kind === "function" ? { parameters: [meant.name.text] } : undefined;
}

function translateEntry(entry: Tree, bindings: Bindings, { source }: Context): Program {
  const translator = new Translator(bindings, false);
  const items = entry.map((form) => {
    const value = translator.translate(form);
    return form.kind === "definition" ? value : print(value, "");
  });
  return {
    globals: translator.globals,
    shared: bindings.definitions.map(({ variable }) => variable),
    body: sequence(items, source.span(0)),
    representation: REPRESENTATION,
    exports: [],
    hooks: HOOKS,
  };
}
