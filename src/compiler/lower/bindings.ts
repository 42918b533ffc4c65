// Where each variable is declared and assigned, and which ones always name the same function.
import type { Assign, Call, Expression, Lambda, Program, Variable } from "../core/ir.ts";
import { declaredBy, walk } from "../core/traverse.ts";

export interface Binding {
  /** The function that declares it. A global has none. */
  readonly owner: Lambda | undefined;
  /** The number of scopes around its declaration. */
  readonly depth: number;
  readonly isParameter: boolean;
  /** The number of loops around its declaration, and of the calls that its function has made by then. */
  readonly loops: number;
  readonly callsBefore: number | undefined;
  assignments: number;
  first: Assign | undefined;
  /** Whether the value of that assignment is not used. */
  isStatement: boolean;
  /** The number of arguments that it is called with, or MIXED if it is used in any other way too. */
  calledWith: number | undefined;
  /** Whether it keeps the first value that it gets. */
  isFixed: boolean;
  /** The function that a call through it can go to directly. */
  definition: Lambda | undefined;
}

export type Bindings = ReadonlyMap<Variable, Binding>;

export interface Survey {
  readonly bindings: Bindings;
  /** Assignments of a function that is only ever called directly, so that it needs no closure. */
  readonly needless: ReadonlySet<Assign>;
  readonly lambdas: readonly Lambda[];
  /** The functions that mention a local of another, each with the depth of the innermost. */
  readonly reaches: ReadonlyMap<Lambda, number>;
}

const MIXED = -1;

export function arityOf(node: Call | Lambda): number {
  return node.packed ?? (node.kind === "call" ? node.operands : node.parameters).length;
}

export function isCalleeOf(parent: Expression | undefined, node: Expression): parent is Call {
  return parent?.kind === "call" && parent.callee === node && !parent.operands.includes(node);
}

/** A function that is being read. */
interface Open {
  readonly lambda: Lambda;
  readonly depth: number;
  callsMade: number;
  /** The depths of the locals of other functions that it mentions. */
  readonly free: number[];
}

/** `main` is the program's body as a function. */
export function survey(program: Program, main: Lambda): Survey {
  const bindings = new Map<Variable, Binding>();
  const functions: Open[] = [];
  let current: Open | undefined;
  let depth = 0;
  let loops = 0;
  const lambdas: Lambda[] = [];
  const reaches = new Map<Lambda, number>();

  function declare(variable: Variable, isParameter: boolean): void {
    bindings.set(variable, {
      owner: current?.lambda,
      depth,
      isParameter,
      loops,
      callsBefore: current?.callsMade,
      assignments: 0,
      first: undefined,
      isStatement: false,
      calledWith: undefined,
      isFixed: true,
      definition: undefined,
    });
  }

  /** Of a variable that is declared at that depth. */
  function mention(declared: number): void {
    const isFree = declared > 0 && declared < current!.depth;
    if (isFree && !current!.free.includes(declared)) current!.free.push(declared);
  }

  function enter(node: Expression, parent: Expression | undefined): void {
    const { kind } = node;
    if (kind === "while") loops++;
    else if (kind === "read" || kind === "isSet")
      noteUse(bindings.get(node.variable)!, isCalleeOf(parent, node) ? arityOf(parent) : MIXED);
    else if (kind === "assign") noteAssignment(node, parent);
    else if (kind === "scope" || kind === "lambda") {
      depth++;
      if (kind === "lambda") {
        lambdas.push(node);
        functions.push((current = { lambda: node, depth, callsMade: 0, free: [] }));
      }
      for (const variable of declaredBy(node)) declare(variable, kind === "lambda");
    }
  }

  function noteUse(binding: Binding, arity: number): void {
    mention(binding.depth);
    binding.calledWith = (binding.calledWith ?? arity) === arity ? arity : MIXED;
  }

  function noteAssignment(node: Assign, parent: Expression | undefined): void {
    const binding = bindings.get(node.variable)!;
    mention(binding.depth);
    binding.first ??= node;
    binding.isStatement = parent?.kind === "sequence" && parent.items.at(-1) !== node;
    const runsOnce = current!.lambda === (binding.owner ?? main) && loops === binding.loops;
    if (++binding.assignments > 1 || binding.isParameter || !runsOnce) binding.isFixed = false;
  }

  function leave(node: Expression): void {
    const { kind } = node;
    if (kind === "while") loops--;
    else if (kind === "scope") depth--;
    else if (kind === "call" || (kind === "operation" && node.primitive.control)) current!.callsMade++;
    else if (kind === "lambda") {
      depth--;
      const { free } = functions.pop()!;
      current = functions.at(-1);
      if (free.length > 0) reaches.set(node, Math.max(...free));
      free.forEach(mention);
    } else if (kind === "assign" && program.reentrant && !node.variable.temporary) {
      // A call between a variable's declaration and its assignment may return again, and assign it again.
      const binding = bindings.get(node.variable)!;
      if (binding.callsBefore !== current!.callsMade) binding.isFixed = false;
    }
  }

  for (const variable of [...program.globals, ...(program.shared ?? [])]) declare(variable, false);
  walk(main, enter, leave);

  for (const { variable } of program.exports) bindings.get(variable)!.calledWith = MIXED;
  return {
    bindings,
    needless: findDefinitions(bindings, reaches, new Set(program.shared)),
    lambdas,
    reaches,
  };
}

/** Sets the `definition` of each binding that has one, and gives the assignments that that makes needless. */
function findDefinitions(bindings: Bindings, reaches: Survey["reaches"], shared: Set<Variable>): Set<Assign> {
  const needless = new Set<Assign>();
  bindings.forEach((binding, variable) => {
    const { first, depth, calledWith } = binding;
    if (shared.has(variable)) binding.isFixed = false;
    if (!first || binding.assignments > 1 || binding.isParameter || shared.has(variable)) return;
    const { value } = first;
    // Another name for a function that is declared further out.
    const original = value.kind === "read" ? bindings.get(value.variable)! : undefined;
    if (original?.definition && original.depth <= depth) binding.definition = original.definition;
    // A direct call supplies the captured variables, so wherever the name is in sight they must be too.
    if (value.kind !== "lambda" || (reaches.get(value) ?? 0) > depth) return;
    binding.definition = value;
    if (binding.isStatement && (calledWith === undefined || calledWith === arityOf(value)))
      needless.add(first);
  });
  return needless;
}
