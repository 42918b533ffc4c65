// Plans the lifting of every function to the top level, where its captured variables are extra parameters.
import type { Assign, Call, Expression, Lambda, Program, Variable } from "../core/ir.ts";
import { walk } from "../core/traverse.ts";
import { cellPrimitives } from "../flat/primitives.ts";
import { arityOf, isCalleeOf, type Bindings, type Survey } from "./bindings.ts";

export interface Captures {
  of(lambda: Lambda): readonly Variable[];
  /** Variables that live in a Cell, because a copy would go stale. */
  readonly cells: ReadonlyMap<Variable, ReturnType<typeof cellPrimitives>>;
  readonly needless: Survey["needless"];
}

/** A place that passes on a function's captured variables: a direct call, or the making of its closure. */
interface Supply {
  readonly user: Lambda;
  readonly time: number;
}

export function directCallee(call: Call, bindings: Bindings): Lambda | undefined {
  const { callee } = call;
  const lambda = callee.kind === "read" ? bindings.get(callee.variable)!.definition : callee;
  return lambda?.kind === "lambda" && arityOf(lambda) === arityOf(call) ? lambda : undefined;
}

export function planCaptures(
  program: Program,
  main: Lambda,
  { bindings, needless, reaches }: Survey,
): Captures {
  const isDirectName = (node: Expression, parent: Expression | undefined): boolean =>
    isCalleeOf(parent, node) && !!directCallee(parent, bindings);

  const captured = new Map(Array.from(reaches.keys(), (lambda) => [lambda, new Set<Variable>()]));
  const supplies = new Map(Array.from(reaches.keys(), (lambda): [Lambda, Supply[]] => [lambda, []]));
  const assignedAt = new Map<Variable, number>();
  const unsupplied: [Lambda, Variable][] = [];
  const functions: Lambda[] = [];
  let time = 0;

  function capture(user: Lambda, variable: Variable): void {
    const { owner } = bindings.get(variable)!;
    if (!owner || owner === user || captured.get(user)!.has(variable)) return;
    captured.get(user)!.add(variable);
    unsupplied.push([user, variable]);
  }

  function supply(lambda: Lambda): void {
    supplies.get(lambda)?.push({ user: functions.at(-1)!, time });
  }

  function leave(node: Expression, parent: Expression | undefined): void {
    const { kind } = node;
    time++;
    if (kind === "lambda") {
      functions.pop();
      if (!needless.has(parent as Assign)) supply(node);
    } else if (kind === "call") {
      const callee = directCallee(node, bindings);
      if (callee) supply(callee);
    } else if (kind === "assign" && !needless.has(node)) {
      capture(functions.at(-1)!, node.variable);
      assignedAt.set(node.variable, time);
    } else if ((kind === "read" || kind === "isSet") && !isDirectName(node, parent)) {
      capture(functions.at(-1)!, node.variable);
    }
  }

  if (reaches.size > 0 || program.reentrant)
    walk(main, (node) => node.kind === "lambda" && functions.push(node), leave);

  const cells = new Set<Variable>();
  for (const [lambda, variable] of unsupplied) {
    const { owner, isFixed } = bindings.get(variable)!;
    if (!isFixed) cells.add(variable);
    for (const { user, time } of supplies.get(lambda)!) {
      if (user === owner && time < (assignedAt.get(variable) ?? 0)) cells.add(variable);
      capture(user, variable);
    }
  }
  // A frame that is resumed twice must not roll its variables back.
  for (const variable of program.reentrant ? assignedAt.keys() : []) {
    const { owner, isFixed } = bindings.get(variable)!;
    if (owner && !isFixed && !variable.temporary) cells.add(variable);
  }
  return {
    of: (lambda) => (captured.has(lambda) ? [...captured.get(lambda)!] : []),
    cells: new Map(Array.from(cells, (cell) => [cell, cellPrimitives({ name: cell.name })])),
    needless,
  };
}
