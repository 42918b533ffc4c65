// As in the language's description: a form that spans lines closes on a line of its own.
import { align, fill, group, hardline, line, softline, type Doc, type Pen } from "../../layout/pen.ts";
import type { Item, Sequence } from "./syntax.ts";

export function layOut(program: Sequence, pen: Pen): Doc {
  /** `lead` is the width of what stands before it on its line. */
  function item(node: Item, lead = 0): Doc {
    switch (node.kind) {
      case "var":
      case "put":
        return form(() => pen.words(node.kind, node.name.text), [node.value]);
      case "sout":
        return form(() => pen.take("sout"), [node.value]);
      case "call":
        return form(() => pen.copy(node.head), node.operands);
      case "def": {
        const parameters = node.parameters.map(({ text }) => text);
        const heading = [pen.take("("), pen.words("def", node.name.text, "{"), pen.words(...parameters)];
        return [heading, pen.take("}"), closed(node.items, hardline, hardline)];
      }
      case "if": {
        const heading = [
          pen.take("("),
          pen.take("if"),
          pen.gap(" "),
          align(lead + "(if ".length, test(node.test)),
        ];
        const isPlain = [node.consequent, node.alternative].every((one) => !one || !isCompound(one));
        const separator = isPlain ? line : hardline;
        const branches = [
          branch("then", node.consequent, separator),
          branch("else", node.alternative, separator),
        ];
        return group([heading, pen.inside(branches, softline), pen.take(")")]);
      }
      case "sequence": {
        const separator = node.items.length > 1 ? hardline : softline;
        return group([pen.take("("), closed(node.items, separator, softline)]);
      }
      case "list": {
        const open = [pen.take("["), pen.indent(node.items.length > 0 ? pen.gap(softline) : "")];
        const items = pen.each(node.items, line, item);
        const contents = node.items.some(isCompound) ? items : fill(items);
        return group([open, pen.inside(contents, softline), pen.take("]")]);
      }
      default:
        return pen.copy(node);
    }
  }

  /** Its operands stand under one another and its bracket closes beside them, so that none looks like a branch. */
  function test(node: Item): Doc {
    if (node.kind !== "call" || node.operands.length === 0) return item(node);
    const heading = [pen.take("("), pen.copy(node.head)];
    const operands = [pen.gap(" "), pen.each(node.operands, line, test), pen.take(")")];
    return group([heading, align(node.head.text.length + 2, operands)]);
  }

  function form(heading: () => Doc, operands: readonly Item[]): Doc {
    return group([pen.take("("), heading(), closed(operands, line, softline)]);
  }

  /** The rest of a form: each item after a `separator`, and the bracket after an `edge`. */
  function closed(items: readonly Item[], separator: Doc, edge: Doc): Doc {
    const parts: Doc[] = [];
    for (const one of items)
      parts.push(parts.length > 0 ? pen.paragraph(separator) : pen.gap(separator), item(one));
    return [pen.inside(parts, items.length > 0 ? edge : ""), pen.take(")")];
  }

  /** The word may be left out, and may also be the start of a name. */
  function branch(word: string, node: Item | null, separator: Doc): Doc {
    if (!node) return "";
    if (pen.isAt(node)) return [pen.gap(separator), item(node)];
    return [pen.gap(separator), pen.take(word), pen.indent(pen.gap(" ")), item(node, word.length + 1)];
  }

  return pen.file(program.items, item);
}

function isCompound(node: Item): boolean {
  return node.kind !== "name" && node.kind !== "literal";
}
