// The macros that are defined, and what their uses stand for. It knows nothing of scopes.
import { wrongCount } from "../../../../runtime/closures.ts";
import type { Problem } from "../../diagnostics/problem.ts";
import type { Findings } from "../../names/findings.ts";
import type { UserSymbol } from "../../names/symbols.ts";
import type { Span } from "../../source/source.ts";
import { FOR_LOOPS } from "./foreign.ts";
import { LIBRARY } from "./vocabulary.ts";
import type { Call, Macro, Name, Node, Shape } from "./syntax.ts";

const DEEPEST_EXPANSION = 100;

/** How many nodes macros and repeated imports may add. Expansion that doubles at each step is as good as endless. */
const MOST_ADDED = 1_000_000;

/** What is written, or what a macro of the library makes of it. */
export type Form = Node | Shape<"forEach", [name: Node, items: Node, body: Node]> | Shape<"timed", [Node]>;

export interface UserMacro {
  readonly node: Macro;
  readonly symbol: UserSymbol;
  readonly parameters: readonly UserSymbol[];
}

interface LibraryMacro {
  readonly build: (operands: readonly Node[], span: Span) => Form;
}

export type MacroTable = ReadonlyMap<string, UserMacro | LibraryMacro>;

export const LIBRARY_MACROS: MacroTable = new Map(
  Object.entries<LibraryMacro["build"]>({
    for: ([start, test, body], span) => ({
      kind: "block",
      parts: [start!, { kind: "while", parts: [test!, body!], span }],
      span,
    }),
    for_int: ([name, items, body], span) => ({ kind: "forEach", parts: [name!, items!, body!], span }),
    timeit: ([body], span) => ({ kind: "timed", parts: [body!], span }),
  }).map(([name, build]) => [name, { build }]),
);

/** One use of a macro, whose body is being resolved. */
export interface Frame {
  readonly macro: UserMacro;
  /** Undefined where the body is read only for the names in it. */
  readonly operands: readonly Node[] | undefined;
  /** The frame in which the operands were written. */
  readonly caller: Frame | undefined;
  readonly depth: number;
}

export type Expansion = readonly [body: Node, frame: Frame];

export class Macros {
  readonly table: Map<string, UserMacro | LibraryMacro>;
  readonly defined: UserMacro[] = [];
  /** The bodies and operands that expansion has put somewhere. */
  readonly reached = new Set<Node>();
  readonly #findings: Findings;
  readonly #endless = new Set<UserMacro>();
  #added = 0;

  constructor(earlier: MacroTable, findings: Findings) {
    this.table = new Map(earlier);
    this.#findings = findings;
  }

  define(node: Macro): void {
    const declare = (
      { text, span }: Name,
      details: Pick<UserSymbol, "kind" | "parameters" | "scope">,
    ): UserSymbol => this.#findings.declare({ name: text, span, definition: node.span, ...details });
    const symbol = declare(node.name, {
      kind: node.names ? "macro" : "constant",
      parameters: node.names && parameterList(node.names, node.collects),
    });
    const parameters = (node.names ?? []).map((name) =>
      declare(name, { kind: "parameter", scope: node.span }),
    );
    const macro = { node, symbol, parameters };
    this.table.set(symbol.name, macro);
    this.defined.push(macro);
  }

  /** Whether `name` is a macro that is written with operands, and not a `const`. */
  takesOperands(name: string): boolean {
    const macro = this.table.get(name);
    return macro !== undefined && ("build" in macro || macro.node.names !== undefined);
  }

  /** What a macro's parameter stands for, and the frame in which that was written. Nothing for any other node. */
  substitute(node: Form, frame: Frame | undefined): { node: Node; frame: Frame | undefined } | undefined {
    if (!frame || node.kind !== "name") return undefined;
    const { parameters } = frame.macro;
    const index = parameters.findLastIndex(({ name }) => name === node.text);
    if (index < 0) return undefined;
    this.#findings.refer(node.span, parameters[index]!);
    const operand = frame.operands?.[index];
    if (!operand) return { node: { kind: "hole", parts: [], span: node.span }, frame: undefined };
    this.reached.add(operand);
    return this.substitute(operand, frame.caller) ?? { node: operand, frame: frame.caller };
  }

  meaningOf(node: Node, frame: Frame | undefined): Node {
    return this.substitute(node, frame)?.node ?? node;
  }

  /** Counts a node that is not the text's own, and tells whether there is room for it. */
  admits({ span }: Form): boolean {
    if (this.#added++ === MOST_ADDED) {
      const limit = `the limit is ${MOST_ADDED.toLocaleString("en")} expressions`;
      this.#findings.errors.add({
        span,
        message: `macro expansion or repeated import is too large: ${limit}`,
      });
    }
    return this.#added <= MOST_ADDED;
  }

  /** Records that `use`, which is `name` or a call of it, means the macro. */
  mention(name: Name, use: Name | Call): void {
    const macro = this.table.get(name.text)!;
    const target = "build" in macro ? LIBRARY.get(name.text)! : macro.symbol;
    this.#findings.refer(name.span, target);
    if (use.kind === "call") this.#findings.call(use.span, target, use.parts.slice(1));
  }

  /** What a sound use of a macro of the library stands for. */
  unfold(name: Name, use: Call): Form | undefined {
    const macro = this.table.get(name.text)!;
    if ("node" in macro || misuse(name.text, use, LIBRARY.get(name.text)!.parameters!.length, false))
      return undefined;
    this.mention(name, use);
    return macro.build(use.parts.slice(1), use.span);
  }

  /** Gives what is wrong with the use, or nothing if that has been said. */
  expand({ text }: Name, use: Name | Call, caller: Frame | undefined): Expansion | Problem | undefined {
    const macro = this.table.get(text)!;
    const { span } = use;
    const given = use.kind === "call" ? use.parts.slice(1) : [];
    const collects = "node" in macro && macro.node.collects === true;
    const arity = ("node" in macro ? macro : LIBRARY.get(text)!).parameters!.length - Number(collects);
    const problem = this.takesOperands(text) && misuse(text, use, arity, collects);
    if (problem || "build" in macro) return problem || undefined;

    if (this.#endless.has(macro)) return undefined;
    const depth = (caller?.depth ?? 0) + 1;
    if (depth > DEEPEST_EXPANSION) {
      this.#endless.add(macro);
      const hint = "A macro cannot use itself, even under an `if`. Make it a function.";
      return { span, message: `the expansion of the macro \`${text}\` is endless`, hint };
    }
    const rest: Node = { kind: "vector", parts: given.slice(arity), span };
    const operands = collects ? [...given.slice(0, arity), rest] : given;
    const [body] = macro.node.parts;
    this.reached.add(body);
    return [body, { macro, operands, caller, depth }];
  }
}

export function parameterList(names: readonly { readonly text: string }[], collects = false): string[] {
  return names.map(({ text }, index) => (collects && index === names.length - 1 ? `${text}..` : text));
}

const LIBRARY_SHAPES = new Map([
  ["for", FOR_LOOPS],
  ["for_int", "Write `for_int(x, vector, body)`. For several steps, the body is a block: `{a; b}`."],
]);

function misuse(name: string, use: Name | Call, arity: number, collects: boolean): Problem | undefined {
  const { span } = use;
  const hint = LIBRARY_SHAPES.get(name);
  if (use.kind === "name") {
    const message = `the macro \`${name}\` is not a value`;
    return { span, message, hint: hint ?? `It can only be called: \`${name}(...)\`.` };
  }
  const count = use.parts.length - 1;
  if (collects ? count < arity : count !== arity)
    return { span, message: `the macro ${wrongCount(name, arity, count)}`, hint };
  const spread = use.parts.find(({ kind }) => kind === "spread");
  return spread && { span: spread.span, message: "a macro's arguments cannot be spread" };
}
