// Plans the lifting of every function to the top level, where its captured variables are extra parameters.
import type { Assign, Call, Expression, Lambda, Program, Variable } from "../core/ir.ts";
import { walk } from "../core/traverse.ts";
import { cellPrimitives } from "../flat/primitives.ts";
import type { Bindings } from "./bindings.ts";

export interface Captures {
  of(lambda: Lambda): readonly Variable[];
  /** Variables that live in a Cell, because a copy would go stale. */
  readonly cells: ReadonlyMap<Variable, ReturnType<typeof cellPrimitives>>;
  /** Assignments of a function that is only ever called directly, so that it needs no closure. */
  readonly needless: ReadonlySet<Assign>;
}

/** A place that passes on a function's captured variables: a direct call, or the making of its closure. */
interface Supply {
  readonly user: Lambda;
  readonly time: number;
}

export function arityOf(node: Call | Lambda): number {
  return node.packed ?? (node.kind === "call" ? node.operands : node.parameters).length;
}

export function directCallee(call: Call, bindings: Bindings): Lambda | undefined {
  const { callee } = call;
  const lambda = callee.kind === "read" ? bindings.get(callee.variable)!.definition : callee;
  return lambda?.kind === "lambda" && arityOf(lambda) === arityOf(call) ? lambda : undefined;
}

export function planCaptures(program: Program, main: Lambda, bindings: Bindings): Captures {
  const isDirectName = (node: Expression, parent: Expression | undefined): boolean =>
    parent?.kind === "call" &&
    parent.callee === node &&
    !parent.operands.includes(node) &&
    !!directCallee(parent, bindings);
  const needless = findNeedless(program, main, bindings, isDirectName);

  const captured = new Map<Lambda, Set<Variable>>();
  const supplies = new Map<Lambda, Supply[]>();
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
    if (!supplies.has(lambda)) supplies.set(lambda, []);
    supplies.get(lambda)!.push({ user: functions.at(-1)!, time });
  }

  walk(
    main,
    (node) => {
      if (node.kind !== "lambda") return;
      functions.push(node);
      captured.set(node, new Set());
    },
    (node, parent) => {
      time++;
      if (node.kind === "lambda") {
        functions.pop();
        if (parent && !needless.has(parent as Assign)) supply(node);
      } else if (node.kind === "call") {
        const callee = directCallee(node, bindings);
        if (callee) supply(callee);
      } else if ("variable" in node && !needless.has(node as Assign) && !isDirectName(node, parent)) {
        capture(functions.at(-1)!, node.variable);
        if (node.kind === "assign") assignedAt.set(node.variable, time);
      }
    },
  );

  const cells = new Set<Variable>();
  for (const [lambda, variable] of unsupplied) {
    const { owner, isFixed } = bindings.get(variable)!;
    if (!isFixed) cells.add(variable);
    for (const { user, time } of supplies.get(lambda) ?? []) {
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
    of: (lambda) => [...captured.get(lambda)!],
    cells: new Map(Array.from(cells, (cell) => [cell, cellPrimitives({ name: cell.name })])),
    needless,
  };
}

function findNeedless(
  program: Program,
  main: Lambda,
  bindings: Bindings,
  isDirectName: (node: Expression, parent: Expression | undefined) => boolean,
): Set<Assign> {
  const wanted = new Set(program.exports.map(({ variable }) => variable));
  const definitions: Assign[] = [];
  walk(main, (node, parent) => {
    if ((node.kind === "read" || node.kind === "isSet") && !isDirectName(node, parent))
      wanted.add(node.variable);
    const isDiscarded = parent?.kind === "sequence" && parent.items.at(-1) !== node;
    if (node.kind === "assign" && isDiscarded && bindings.get(node.variable)!.definition === node.value)
      definitions.push(node);
  });
  return new Set(definitions.filter(({ variable }) => !wanted.has(variable)));
}
