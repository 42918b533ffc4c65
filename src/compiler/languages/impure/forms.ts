// What the grammar lets through, and only resolving can judge.
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { lineOf, textOf, type Span } from "../../source/source.ts";
import type * as Resolved from "./resolved.ts";
import type { Assign, Call, Macro, Name, Node } from "./syntax.ts";

export function isImport({ parts }: Call): boolean {
  const callee = parts[0];
  return callee.kind === "name" && callee.text === "import";
}

/** `f(a, b) = body` is `f = lambda(a, b) body`. */
export function asLambda({ parts }: Call, body: Node, span: Span): Assign | Problem {
  const parameters = parts.slice(1);
  const last = parameters.at(-1);
  const collects = last?.kind === "spread";
  const names = collects ? parameters.with(-1, last.parts[0]) : parameters;
  const wrong = names.find(({ kind }) => kind !== "name");
  if (wrong) return { span: wrong.span, message: "a parameter must be a name", hint: parameterHint(wrong) };
  const lambda = { kind: "lambda", parts: [body], span, names: names as Name[], collects } as const;
  return { kind: "assign", parts: [parts[0], lambda], span, operator: "=" };
}

function parameterHint({ kind }: Node): string {
  if (kind === "assign") return "A parameter has no default value. Collect optional ones with `rest..`.";
  return "`f(a, b) = body` defines a function, once for all its cases: tell them apart with `if`. To compare, write `==`.";
}

export function duplicateParameter(names: readonly Resolved.Name[]): Problem | undefined {
  if (names.length < 2) return undefined;
  const seen = new Set<string>();
  const again = names.find(({ text }) => text !== "" && seen.size === seen.add(text).size);
  return (
    again && {
      span: again.span,
      message: `two parameters are named \`${again.text}\``,
      hint: "Rename one of them.",
    }
  );
}

export function misplaced(node: Macro | Call): Problem {
  const { span } = node;
  const place = "at the top level, or as an item of a block there";
  if (node.kind === "call") {
    const hint = 'Files are included at compile time: write `import("lib.pure")` on a line of its own.';
    return { span, message: `\`import\` takes one file name in quotes, ${place}`, hint };
  }
  return {
    span: node.name.span,
    message: `a \`${node.names ? "macro" : "const"}\` can only be defined ${place}`,
    hint: `Move it there. A local is declared with \`var ${node.name.text} = ...\`.`,
  };
}

/** `node` is what stands for `written`, where a variable is declared. */
export function notAName(node: Node, written: Node): Problem {
  const { span } = node;
  return written.kind === "name"
    ? { span, message: `the macro declares \`${written.text}\` as a variable, so this must be a name` }
    : { span, message: "`for_int` needs a variable's name first", hint: "Write `for_int(x, vector, body)`." };
}

/** `place` is what the `written` target came to. */
export function unassignable(written: Node, place: Resolved.Node, { operator, parts }: Assign): Problem {
  if (written.kind === "name") {
    const message = `\`${written.text}\` is a constant, so it cannot be changed`;
    return { span: written.span, message, hint: "Define it without `const`." };
  }
  const problem = { span: place.span, message: "only a variable, an item or an attribute can be assigned" };
  if (place.kind === "slice")
    return { ...problem, hint: "A slice is a copy. Build a new vector: `v = v[:1] + [9] + v[3:]`." };
  if (place.kind === "vector")
    return { ...problem, hint: "Assign one item at a time: `a = v[0]; b = v[1]`." };
  const [last, sign] = place.kind === "operators" ? [place.parts.at(-1)!, place.operators.at(-1)] : [];
  if (last && lineOf(last.span) > lineOf(place.span))
    return {
      ...problem,
      hint: `The line before ends with \`${sign}\`, so it goes on into line ${lineOf(last.span)}.`,
    };
  const between = parts[0].span.source.span(parts[0].span.end, parts[1].span.start);
  const fix = operator === "=" && textOf(between).trim() === "=" ? rewrite(between, " == ") : undefined;
  return { ...problem, hint: "To compare, write `==`.", fix };
}
