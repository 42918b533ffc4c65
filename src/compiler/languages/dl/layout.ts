// Operands stand under one another, and `in`, `then` and `else` each start a line.
import { align, group, hardline, line, type Doc, type Pen } from "../../layout/pen.ts";
import type { Form, FunctionForm, Let, Tree } from "./syntax.ts";

export function layOut(program: Tree, pen: Pen): Doc {
  const open = (...words: string[]): Doc => [pen.take("("), pen.words(...words)];

  /** What follows a word on its line, and stays in that column. `start` is the word's own. */
  const after = (word: string, start: number, write: () => Doc): Doc =>
    align(start + word.length + 1, [pen.gap(" "), write()]);

  const clause = (word: string, write: () => Doc): Doc => [
    align(1, [pen.gap(hardline), pen.take(word)]),
    after(word, 1, write),
  ];

  function form(node: Form): Doc {
    return [opened(node), pen.take(")")];
  }

  /** A form, less its closing bracket. */
  function opened(node: Form): Doc {
    switch (node.kind) {
      case "val":
        return open("val", node.digits);
      case "var":
        return open("var", node.name.text);
      case "let":
        return binding(node);
      case "function":
        return closure(node);
      case "set":
        return group([open("set", node.name.text), pen.indent([pen.gap(line), form(node.value)])]);
      case "if":
        return [
          operands("if", [node.left, node.right]),
          clause("then", () => form(node.consequent)),
          clause("else", () => form(node.alternative)),
        ];
      case "block":
        return [open("block"), pen.indent(node.items.map((item) => [pen.paragraph(), form(item)]))];
      case "arr":
        return node.items.length > 0 ? operands("arr", node.items) : open("arr");
      case "hole":
      case "definition":
        return pen.copy(node);
      default:
        return operands(node.kind, [node.left, node.right]);
    }
  }

  function operands(word: string, items: readonly Form[]): Doc {
    const parts = [open(word), pen.gap(" "), pen.each(items, line, form)];
    return group(align(word.length + 2, parts));
  }

  /** A function of several arguments names them all on one line. */
  function closure({ name, body }: FunctionForm): Doc {
    const heading = open("function", name.text);
    if (body.kind === "function") return [heading, pen.gap(" "), form(body)];
    return group([heading, pen.indent([pen.gap(line), form(body)])]);
  }

  /** A `let` in the body of another is not set in further, since a program is a chain of them. */
  function binding({ name, value, body }: Let): Doc {
    return [
      open("let", name.text, "="),
      value.kind === "function"
        ? pen.indent([pen.gap(" "), form(value)])
        : group(pen.indent(pen.indent([pen.gap(line), form(value)]))),
      align(1, [pen.paragraph(), pen.take("in")]),
      body.kind === "let" ? [pen.gap(" "), form(body)] : after("in", 1, () => form(body)),
    ];
  }

  return pen.file(program, form);
}
