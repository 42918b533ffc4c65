// Expands macros and imports, leaving a flat list of top-level expressions.
import { wrongCount } from "../../../../runtime/closures.ts";
import { reject } from "../../diagnostics/problem.ts";
import type { Source } from "../../source/source.ts";
import { parse, withinNestingLimit } from "../../syntax/parse.ts";
import type { Context } from "../language.ts";
import { grammar, LINE_END_HINT } from "./mistakes.ts";
import { partsOf, type Call, type Macro, type Name, type Node } from "./syntax.ts";

const DEEPEST_EXPANSION = 100;
const DEEPEST_IMPORT = 100;

/** How many nodes macros and repeated imports may add. Expansion that doubles at each step is as good as endless. */
const MOST_ADDED = 1_000_000;

const RUN_ON = /[^\S\n]*(?:#.*)?\n\s*([([])/y;

type LibraryMacro = (operands: readonly Node[], call: Call) => Node;
export type Macros = Map<string, Macro | { readonly arity: number; readonly build: LibraryMacro }>;

export function libraryMacros(): Macros {
  const forEach: LibraryMacro = ([name, items, body], { span }) => {
    if (name!.kind !== "name")
      reject({
        span: name!.span,
        message: "`for_int` needs a variable's name first",
        hint: "Write `for_int(x, vector, body)`.",
      });
    return { kind: "forEach", names: [name!], parts: [items!, body!], span };
  };
  const loop: LibraryMacro = ([start, test, body], { span }) => ({
    kind: "block",
    parts: [start!, { kind: "while", parts: [test!, body!], span }],
    span,
  });
  return new Map([
    ["for", { arity: 3, build: loop }],
    ["for_int", { arity: 3, build: forEach }],
    ["timeit", { arity: 1, build: ([body], { span }) => ({ kind: "timed", parts: [body!], span }) }],
  ]);
}

/** The arguments of the macro whose body is being expanded, each with the place that it was written in. */
interface Frame {
  readonly operands: ReadonlyMap<string, Node>;
  readonly caller: Frame | undefined;
  readonly depth: number;
}

export class Expander {
  readonly items: Node[] = [];
  readonly #macros: Macros;
  readonly #context: Context;
  readonly #importing: Source[] = [];
  readonly #imported = new Set<Source>();
  /** The local variables in scope, which hide macros of the same name. */
  readonly #locals: string[] = [];
  #isRepeating = false;
  #added = 0;

  constructor(macros: Macros, context: Context) {
    this.#macros = macros;
    this.#context = context;
  }

  addFile(source: Source): void {
    const [nodes]: [Node[], number] = parse(grammar, source, "Program");
    const isRepeat = this.#imported.has(source);
    this.#imported.add(source);
    this.#importing.push(source);
    for (const node of nodes) {
      this.#isRepeating = isRepeat;
      withinNestingLimit(
        () => node.span,
        () => this.#addItem(node),
      );
    }
    this.#importing.pop();
  }

  #addItem(node: Node): void {
    if (node.kind === "macro") return void this.#macros.set(node.name.text, node);
    if (isImport(node)) return this.#import(node as Call);
    // Assigning to a macro's name makes it an ordinary global again.
    const target = node.kind === "assign" && node.operator === "=" ? node.parts[0] : undefined;
    const name = target?.kind === "call" ? target.parts[0] : target;
    if (name?.kind === "name") this.#macros.delete(name.text);
    this.items.push(this.#expand(node, undefined));
  }

  #import({ parts: [, path, extra], span }: Call): void {
    if (path?.kind !== "constant" || typeof path.value !== "string" || extra) misplacedImport(span);
    this.#count(path);
    const source = this.#context.include(path.value, path.span);
    const first = this.#importing.indexOf(source);
    if (first >= 0 || this.#importing.length > DEEPEST_IMPORT) {
      const cycle = [...this.#importing.slice(first), source].map(({ name }) => name).join(" -> ");
      reject({
        span,
        message: `import cycle: ${cycle}`,
        hint: "Move what the files share into a third one.",
      });
    }
    this.addFile(source);
  }

  #count(node: Node): void {
    if (++this.#added <= MOST_ADDED) return;
    reject({
      span: node.span,
      message: `macro expansion or repeated import is too large: the limit is ${MOST_ADDED.toLocaleString("en")} expressions`,
    });
  }

  #expand(written: Node, outer: Frame | undefined): Node {
    const [node, frame] = substitute(written, outer);
    if (outer || this.#isRepeating) this.#count(node);
    const [head] = node.kind === "call" ? substitute(node.parts[0], frame) : [node];
    const macro = head.kind === "name" ? this.#macros.get(head.text) : undefined;
    const takesOperands = macro && ("build" in macro || macro.names !== undefined);
    if (macro && !this.#locals.includes((head as Name).text) && (node.kind === "name" || takesOperands)) {
      return this.#use(macro, head as Name, node, frame);
    }
    if (isImport(node)) misplacedImport(node.span);
    if (node.kind === "assign" && node.operator === "=" && node.parts[0].kind === "call")
      return this.#expand(asLambda(node.parts[0], node), frame);
    if (node.parts.length === 0) return node;
    if (node.kind === "call" || node.kind === "index") this.#warnIfRunOn(node.parts[0]);

    const names = "names" in node ? node.names?.map((name) => declaredName(name, frame)) : undefined;
    const inScope = this.#locals.length;
    for (const { text } of names ?? []) if (this.#macros.has(text)) this.#locals.push(text);
    const parts: Node[] = [];
    for (const part of partsOf(node)) parts.push(this.#expand(part, frame));
    if (
      node.kind === "assign" &&
      node.parts[0].kind === "name" &&
      !/^(name|index|attribute|group)$/.test(parts[0]!.kind)
    ) {
      const [{ span, text }] = substitute(node.parts[0], frame) as [Name, unknown];
      if (text !== undefined)
        reject({
          span,
          message: `\`${text}\` is a constant, so it cannot be changed`,
          hint: "Define it without `const`.",
        });
    }
    // What a `var` declares stays in scope for the rest of its block.
    if (node.kind !== "var") this.#locals.length = inScope;
    return { ...node, parts, ...(names && { names }) } as Node;
  }

  /** A bracket at the start of a line continues the line above, which is seldom what was meant. */
  #warnIfRunOn({ span: { source, end } }: Node): void {
    RUN_ON.lastIndex = end;
    const match = RUN_ON.exec(source.text);
    if (!match) return;
    const message = `the \`${match[1]}\` on the next line continues this one: is a \`;\` missing?`;
    this.#context.warn({ span: source.span(end), message, hint: LINE_END_HINT });
  }

  #use(
    macro: NonNullable<ReturnType<Macros["get"]>>,
    { text }: Name,
    use: Node,
    frame: Frame | undefined,
  ): Node {
    const { span } = use;
    const depth = (frame?.depth ?? 0) + 1;
    if (depth > DEEPEST_EXPANSION) {
      reject({
        span,
        message: `the expansion of the macro \`${text}\` is endless`,
        hint: "A macro cannot use itself, even under an `if`. Make it a function.",
      });
    }
    if (!("build" in macro) && !macro.names)
      return this.#expand(macro.parts[0], { operands: new Map(), caller: frame, depth });
    if (use.kind !== "call")
      reject({
        span,
        message: `the macro \`${text}\` is not a value`,
        hint: `It can only be called: \`${text}(...)\`.`,
      });

    const given = use.parts.slice(1);
    const collects = "names" in macro && macro.collects;
    const arity = "build" in macro ? macro.arity : macro.names!.length - Number(collects);
    if (collects ? given.length < arity : given.length !== arity)
      reject({ span, message: `the macro ${wrongCount(text, arity, given.length)}` });
    const spread = given.find(({ kind }) => kind === "spread");
    if (spread) reject({ span: spread.span, message: "a macro's arguments cannot be spread" });
    if ("build" in macro) return this.#expand(macro.build(given, use), frame);
    const operands = [...given.slice(0, arity), { kind: "vector", parts: given.slice(arity), span } as const];
    return this.#expand(macro.parts[0], {
      operands: new Map(macro.names!.map(({ text }, index) => [text, operands[index]!])),
      caller: frame,
      depth,
    });
  }
}

/** What a macro's parameter stands for, and the frame in which that was written. */
function substitute(node: Node, frame: Frame | undefined): [Node, Frame | undefined] {
  const operand = node.kind === "name" ? frame?.operands.get(node.text) : undefined;
  return operand ? substitute(operand, frame!.caller) : [node, frame];
}

function declaredName(name: Name, frame: Frame | undefined): Name {
  const [node] = substitute(name, frame);
  if (node.kind === "name") return node;
  return reject({
    span: node.span,
    message: `the macro declares \`${name.text}\` as a variable, so this must be a name`,
  });
}

/** `f(a, b) = body` is `f = lambda(a, b) body`. */
function asLambda({ parts: [target, ...parameters] }: Call, { parts: [, body], span }: Node): Node {
  const last = parameters.at(-1);
  const collects = last?.kind === "spread";
  const names = collects ? parameters.with(-1, last.parts[0]) : parameters;
  const wrong = names.find(({ kind }) => kind !== "name");
  if (wrong)
    reject({
      span: wrong.span,
      message: "a parameter must be a name",
      hint: "`f(a, b) = body` defines a function. To compare, write `==`.",
    });
  return {
    kind: "assign",
    operator: "=",
    parts: [target, { kind: "lambda", names: names as Name[], collects, parts: [body!], span }],
    span,
  };
}

function isImport(node: Node): boolean {
  return node.kind === "call" && node.parts[0].kind === "name" && node.parts[0].text === "import";
}

function misplacedImport(span: Node["span"]): never {
  return reject({
    span,
    message: "`import` takes one file name in quotes, at the top level",
    hint: 'Files are included at compile time: write `import("lib.pure")` on a line of its own.',
  });
}
