// Where each variable is declared and assigned, and which ones always name the same function.
import type { Assign, Expression, Lambda, Program, Variable } from "../core/ir.ts";
import { declaredBy, walk } from "../core/traverse.ts";

export interface Binding {
  /** The function that declares it. A global has none. */
  readonly owner: Lambda | undefined;
  /** The number of scopes around its declaration. */
  readonly depth: number;
  readonly isParameter: boolean;
  readonly assignments: Assign[];
  /** Whether it keeps the first value that it gets. */
  isFixed: boolean;
  /** The function that a call through it can go to directly. */
  definition?: Lambda;
}

export type Bindings = ReadonlyMap<Variable, Binding>;

/** `main` is the program's body as a function. */
export function findBindings(program: Program, main: Lambda): Bindings {
  const bindings = new Map<Variable, Binding>();
  const loopsAround = new Map<Variable, number>();
  /** For each function being read, and then for each variable at its declaration, how many calls it has made. */
  const callsMade: number[] = [];
  const callsBefore = new Map<Variable, number | undefined>();
  const freeLocals = new Map<Lambda, Set<Variable>>();
  const functions: Lambda[] = [];
  let depth = 0;
  let loops = 0;

  function declare(variable: Variable, isParameter: boolean): void {
    bindings.set(variable, { owner: functions.at(-1), depth, isParameter, assignments: [], isFixed: true });
    loopsAround.set(variable, loops);
    if (program.reentrant) callsBefore.set(variable, callsMade.at(-1));
  }

  function mention(variable: Variable): void {
    const { owner } = bindings.get(variable)!;
    if (owner && owner !== functions.at(-1)) freeLocals.get(functions.at(-1)!)!.add(variable);
  }

  function enter(node: Expression): void {
    if (node.kind === "while") loops++;
    if (node.kind === "scope" || node.kind === "lambda") depth++;
    if (node.kind === "lambda") {
      functions.push(node);
      callsMade.push(0);
      freeLocals.set(node, new Set());
    }
    for (const variable of declaredBy(node)) declare(variable, node.kind === "lambda");
    if ("variable" in node) mention(node.variable);
    if (node.kind !== "assign") return;
    const binding = bindings.get(node.variable)!;
    const runsOnce = functions.at(-1) === (binding.owner ?? main) && loops === loopsAround.get(node.variable);
    if (binding.assignments.push(node) > 1 || binding.isParameter || !runsOnce) binding.isFixed = false;
  }

  function leave(node: Expression): void {
    if (node.kind === "while") loops--;
    if (node.kind === "scope" || node.kind === "lambda") depth--;
    if (node.kind === "lambda") {
      callsMade.pop();
      freeLocals.get(functions.pop()!)!.forEach(mention);
    }
    if (node.kind === "call" || (node.kind === "operation" && node.primitive.control))
      callsMade[callsMade.length - 1]!++;
    // A call between a variable's declaration and its assignment may return again, and assign it again.
    const mayRepeat = program.reentrant && node.kind === "assign" && !node.variable.temporary;
    if (mayRepeat && callsBefore.get(node.variable) !== callsMade.at(-1))
      bindings.get(node.variable)!.isFixed = false;
  }

  for (const variable of [...program.globals, ...(program.shared ?? [])]) declare(variable, false);
  walk(main, enter, leave);

  const shared = new Set(program.shared);
  for (const [variable, binding] of bindings) {
    if (shared.has(variable)) binding.isFixed = false;
    const value = binding.assignments[0]?.value;
    if (binding.assignments.length > 1 || binding.isParameter || shared.has(variable)) continue;
    // Another name for a function that is declared further out.
    const original = value?.kind === "read" ? bindings.get(value.variable)! : undefined;
    if (original?.definition && original.depth <= binding.depth) binding.definition = original.definition;
    if (value?.kind !== "lambda") continue;
    // A direct call supplies the captured variables, so wherever the name is in sight they must be too.
    const seesTheSame = [...freeLocals.get(value)!].every(
      (free) => bindings.get(free)!.depth <= binding.depth,
    );
    if (seesTheSame) binding.definition = value;
  }
  return bindings;
}
