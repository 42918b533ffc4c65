import { assign, constant, operation, read, sequence } from "../../core/build.ts";
import { SMALL_SHAPE } from "../../core/integers.ts";
import type { Expression, Hooks, Program, Representation, Variable } from "../../core/ir.ts";
import { helper } from "../../core/primitive.ts";
import { writeLine } from "../../core/primitives.ts";
import { itemsOf } from "../../core/traverse.ts";
import { ANY } from "../../core/types.ts";
import { reject } from "../../diagnostics/problem.ts";
import type { Source } from "../../source/source.ts";
import { parse } from "../../syntax/parse.ts";
import { whenProgram, type Context, type Session } from "../language.ts";
import { inOneStep } from "../one-step.ts";
import { grammar } from "./mistakes.ts";
import type { Definition, Form } from "./syntax.ts";
import { Translator } from "./translate.ts";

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

function isCourseDialect(source: Source, context: Context): boolean {
  const declared = /^(\s*\/\/\s*dialect\s*:\s*)(\S+)/.exec(source.text);
  const dialect = declared?.[2] ?? context.dialect;
  if (!declared || dialect === "course" || dialect === "standard") return dialect === "course";
  const span = source.span(declared[1]!.length, declared[0].length);
  return reject({
    span,
    message: `DL has no dialect \`${declared[2]}\``,
    hint: "Its dialects are `standard` and `course`.",
  });
}

function translate(source: Source, context: Context): Program {
  const [form]: [Form, number] = parse(grammar, source, "Program");
  const { span } = form;
  const isCourse = isCourseDialect(source, context);
  const translator = new Translator(context, isCourse);
  const items = itemsOf(translator.translate(form));
  const value = { name: "value" };
  const ending = whenProgram(context, print(read(value, span), translator.usesRanges ? source.text : ""));

  let last = form;
  while (last.kind === "let") last = last.body;
  return {
    globals: [...translator.globals, value],
    body: sequence([...items.slice(0, -1), assign(value, items.at(-1)!, span), ending], span),
    representation: REPRESENTATION,
    exports: [
      { name: "", variable: value, span: last.span, isDefault: true, signature: signatureOf(last, form) },
    ],
    hooks: isCourse ? { ...HOOKS, run: "runForCourse" } : HOOKS,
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

class DlSession implements Session {
  readonly #definitions: Variable[] = [];
  #isCourse = false;

  translate(source: Source, context: Context): Program {
    const [entry]: [(Form | Definition)[], number] = parse(grammar, source, "Entry");
    this.#isCourse ||= isCourseDialect(source, context);
    const translator = new Translator(context, this.#isCourse, this.#definitions);
    const items = entry.map((form) => {
      if (form.kind !== "definition") return print(translator.translate(form), "");
      this.#definitions.push({ name: form.name.text });
      return translator.define(form, this.#definitions.at(-1)!);
    });
    const body = sequence(items, source.span(0));
    return {
      globals: translator.globals,
      shared: [...this.#definitions],
      body,
      representation: REPRESENTATION,
      exports: [],
      hooks: HOOKS,
    };
  }

  completions(): Iterable<string> {
    return [...grammar.keywords, ...this.#definitions.map(({ name }) => name)];
  }
}

export const frontEnd = inOneStep(translate, () => new DlSession());
