// Outside brackets a line end can end an expression, so lines break only where the grammar waits for more.
import { layOutOperators } from "../../layout/operators.ts";
import { fill, group, hardline, line, softline, type Doc, type Pen } from "../../layout/pen.ts";
import { textOf } from "../../source/source.ts";
import { levelOf } from "./operators.ts";
import { partsOf, type Call, type Lambda, type Macro, type Node } from "./syntax.ts";

type Of<Kind extends Node["kind"]> = Node & { readonly kind: Kind };

/** The most that may stand on the line that opens a block which is an argument, in nodes. */
const SHORT = 14;

export function layOut(program: readonly Node[], pen: Pen): Doc {
  function expression(node: Node): Doc {
    switch (node.kind) {
      case "operators":
        return layOutOperators(pen, node.parts, node.operators, levelOf, expression);
      case "assign":
        return [
          expression(node.parts[0]),
          pen.gap(" "),
          pen.take(node.operator),
          (node.parts[0].kind === "call" ? body : stored)(node.parts[1]),
        ];
      case "var":
        return [pen.take("var"), pen.gap(" "), declarators(node)];
      case "macro": {
        const heading = pen.words(node.name.text, "=", node.names ? "macro" : "const");
        return [heading, node.names ? parameters(node) : "", body(node.parts[0])];
      }
      case "lambda":
        return [pen.take("lambda"), parameters(node), body(node.parts[0])];
      case "if":
        return group(arms(node));
      case "while":
        return tested("while", node.parts[0], node.parts[1]);
      case "catch":
      case "finally":
        return group(attempt(node));
      case "raise":
        return [pen.take("raise"), pen.gap(" "), expression(node.parts[0])];
      case "block":
        return braces(node.parts, node.parts.length > 2 ? hardline : line, softline);
      case "class": {
        const [heading, members] = [pen.take("class"), node.parts.slice(Number(node.hasBase))];
        const base = node.hasBase ? [pen.take("("), expression(node.parts[0]!), pen.take(")")] : "";
        return [heading, base, pen.gap(" "), braces(members, hardline, hardline)];
      }
      case "call":
        return call(node);
      case "vector":
        return pen.list("[]", node.parts, expression, node.parts.every(isLiteral));
      case "dictionary": {
        const pairs = node.parts.flatMap((key, index) =>
          index % 2 ? [] : [[key, node.parts[index + 1]!] as const],
        );
        return pen.list("{}", pairs, ([key, value]) => [expression(key), pen.take(":"), body(value)]);
      }
      case "group":
        return [pen.take("("), expression(node.parts[0]), pen.take(")")];
      case "index":
      case "slice":
        return subscript(node);
      case "not":
      case "prefix": {
        const operator = node.kind === "prefix" ? node.operator : "!";
        // `- -x` and `! !x` would be other operators without their space.
        return [pen.take(operator), pen.gap(pen.sees(operator[0]!) ? " " : ""), expression(node.parts[0])];
      }
      case "step":
        return [expression(node.parts[0]), pen.take(node.operator)];
      case "spread":
        return [beforeDot(node.parts[0]), pen.take("..")];
      case "attribute":
        return [beforeDot(node.parts[0]), pen.take("."), pen.take(node.text)];
      default:
        return pen.copy(node);
    }
  }

  /** What follows `=`, `:` or a heading: on the same line if it fits there, or opens a block there. */
  function body(node: Node): Doc {
    if (node.kind === "block" && node.parts.length > 1)
      return [pen.gap(" "), braces(node.parts, hardline, hardline)];
    if (opensBlock(node) || isCollection(node)) return [pen.gap(" "), expression(node)];
    return group(pen.indent([pen.gap(line), expression(node)]));
  }

  /** A call that gives a variable its value starts beside the name. */
  function stored(node: Node): Doc {
    return node.kind === "call" ? [pen.gap(" "), expression(node)] : body(node);
  }

  function braces(items: readonly Node[], separator: Doc, edge: Doc): Doc {
    const open = pen.take("{");
    pen.drop(";");
    const parts: Doc[] = [];
    for (const [index, item] of items.entries()) {
      parts.push(index > 0 ? pen.paragraph(separator) : pen.gap(edge), expression(item));
      if (index < items.length - 1) parts.push(pen.take(";"));
      pen.drop(";");
    }
    return group([open, pen.inside(parts, items.length > 0 ? edge : ""), pen.take("}")]);
  }

  function tested(keyword: string, test: Node, then: Node): Doc {
    return [pen.take(keyword), pen.gap(" "), pen.indent(expression(test)), pen.take(":"), body(then)];
  }

  /** A chain of tests has an arm on each line, led by its `:`. */
  function arms({ parts: [test, consequent, alternative] }: Of<"if">): Doc {
    const arm = tested("if", test, consequent);
    if (!alternative) return arm;
    const colon = [pen.gap(consequent.kind === "block" ? "" : softline), pen.take(":")];
    if (alternative.kind === "block") return [arm, colon, body(alternative)];
    return [
      arm,
      colon,
      pen.gap(" "),
      alternative.kind === "if" ? arms(alternative) : expression(alternative),
    ];
  }

  function attempt(node: Node): Doc {
    const [tried, last] = node.parts as readonly [Node, Node];
    // The `catch` of the same `try` starts where this node does.
    const isShared = tried.kind === "catch" && tried.span.start === node.span.start;
    const start = isShared ? attempt(tried) : [pen.take("try"), body(tried)];
    const gap = pen.gap((isShared ? tried.parts[1] : tried).kind === "block" ? " " : line);
    if (node.kind !== "catch") return [start, gap, pen.take("finally"), body(last)];
    return [start, gap, pen.words("catch", node.names[0].text), pen.take(":"), body(last)];
  }

  function declarators({ names, parts }: Of<"var">): Doc {
    const declarator = (index: number): Doc => [
      pen.copy(names[index]!),
      parts[index]!.kind === "omitted" ? "" : [pen.gap(" "), pen.take("="), stored(parts[index]!)],
    ];
    return names.length === 1
      ? declarator(0)
      : pen.indent(fill(pen.each([...names.keys()], line, declarator, ",")));
  }

  function parameters({ names = [] }: Lambda | Macro): Doc {
    const dots = (): Doc => (pen.sees("..") ? pen.take("..") : "");
    if (names.length === 0) return [pen.take("("), dots(), pen.take(")")];
    return pen.list("()", names, (name) => [pen.copy(name), dots()]);
  }

  function call(node: Call): Doc {
    const [callee, ...operands] = node.parts;
    const start = expression(callee);
    if (!hugsOperand(node))
      return [start, isLoop(node) ? loop(operands) : pen.list("()", operands, expression)];
    const contents = [pen.take("("), pen.each(operands, " ", hugged, ",")];
    pen.drop(",");
    return [start, contents, pen.take(")")];
  }

  /** Its heading stays on one line. */
  function loop(operands: readonly Node[]): Doc {
    const heading = [pen.take("("), pen.each(operands.slice(0, -1), " ", expression, ","), pen.take(",")];
    const last = [pen.gap(line), expression(operands.at(-1)!)];
    pen.drop(",");
    return group([heading, pen.inside(last, softline), pen.take(")")]);
  }

  /** A block that is an argument is a loop's body, as a rule. */
  function hugged(node: Node): Doc {
    return node.kind === "block" && node.parts.length > 1
      ? braces(node.parts, hardline, hardline)
      : expression(node);
  }

  function subscript(node: Node): Doc {
    const [owner, ...bounds] = partsOf(node);
    const parts = [expression(owner!), pen.take("[")];
    for (const bound of bounds) {
      if (bound.kind !== "omitted") parts.push(expression(bound));
      if (pen.sees(":")) parts.push(pen.take(":"));
    }
    return [parts, pen.take("]")];
  }

  /** A number would take the dot for its own. */
  function beforeDot(node: Node): Doc {
    return [
      expression(node),
      pen.gap(/(?<![\p{ID_Continue}])[0-9_]+$|\.$/u.test(textOf(node.span).slice(-40)) ? " " : ""),
    ];
  }

  pen.drop(";");
  return pen.file(program, (item) => {
    const written = expression(item);
    pen.drop(";");
    return written;
  });
}

function isLiteral({ kind }: Node): boolean {
  return kind === "integer" || kind === "float" || kind === "constant";
}

function isLoop({ parts: [callee, ...operands] }: Call): boolean {
  return callee.kind === "name" && /^for(_int)?$/.test(callee.text) && operands.length === 3;
}

function isCollection({ kind }: Node): boolean {
  return kind === "vector" || kind === "dictionary";
}

/** Whether it starts with a short line that ends in `{`, when it does not fit on one. */
function opensBlock(node: Node): boolean {
  switch (node.kind) {
    case "block":
    case "class":
      return true;
    case "lambda":
      return opensBlock(node.parts[0]);
    case "while":
      return opensBlock(node.parts[1]);
    case "if":
      return node.parts.length === 2 && opensBlock(node.parts[1]);
    case "call":
      return hugsOperand(node);
    default:
      return false;
  }
}

/** A call keeps its arguments on one line if one of them opens a block, and the others are short. */
function hugsOperand({ parts: [, ...operands] }: Call): boolean {
  const others = operands.filter((operand) => !opensBlock(operand));
  if (others.length !== operands.length - 1) return false;
  for (const node of others) if (others.push(...partsOf(node).slice(0, SHORT)) > SHORT) return false;
  return true;
}
