// Makes a cell a plain local again where nothing needs it: no closure holds it, and no continuation could roll it back.
import type { Variable } from "../../core/ir.ts";
import { assign, constant, read } from "../../flat/build.ts";
import type { Block, FlatProgram, Procedure, Statement, Value } from "../../flat/ir.ts";
import { sweepBackward } from "../../flat/liveness.ts";
import { cellAccess } from "../../flat/primitives.ts";
import { steadyLocals } from "../../flat/steady.ts";
import { forEachValue, isCall, mapStatements, mapValues, someStatement } from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { summaryOf } from "../analyses/summary.ts";
import { optimisation } from "../pass.ts";
import { withoutDeadCode } from "../remove-dead-code.ts";
import { retype } from "../types/settled.ts";

export const dissolveCells = optimisation("dissolve-cells", ["cell"], (program: FlatProgram, { fired }) => {
  const { globals, signatures } = program;
  const makers = tunedIn(program).filter((procedure) => summaryOf(procedure).makesCell);
  if (makers.length === 0) return program;
  const graph = new CallGraph(program);
  for (const procedure of makers) {
    const cells = privateCells(procedure, globals);
    for (const cell of revisited(procedure.body, cells, graph, globals)) cells.delete(cell);
    if (cells.size === 0) continue;
    fired("cell");
    procedure.body = withoutDeadCode(asLocals(procedure.body, cells), globals);
    if (signatures) procedure.body = retype(procedure, program).body;
  }
  return program;
});

/** The variable that holds the cell that an operation reads or writes. */
function cellOf(value: Value, access: "read" | "write"): Variable | undefined {
  const cell = value.kind === "operation" && cellAccess(value) === access ? value.operands[0]! : undefined;
  return cell?.kind === "variable" ? cell.variable : undefined;
}

/** Those that the procedure makes, and does nothing with but read and write. */
function privateCells(procedure: Procedure, globals: ReadonlySet<Variable>): Set<Variable> {
  const otherUses = new Map<Variable, number>();
  for (const [variable, value] of steadyLocals(procedure, globals))
    if (value && cellAccess(value) === "make") otherUses.set(variable, 0);
  const count = (variable: Variable | undefined, more: number): unknown =>
    variable && otherUses.has(variable) && otherUses.set(variable, otherUses.get(variable)! + more);
  forEachValue(procedure.body, (value) =>
    value.kind === "variable"
      ? count(value.variable, 1)
      : count(cellOf(value, "read") ?? cellOf(value, "write"), -1),
  );
  return new Set([...otherUses.keys()].filter((cell) => otherUses.get(cell) === 0));
}

function asLocals(body: Block, cells: ReadonlySet<Variable>): Block {
  const reading = mapValues(body, (value) =>
    cells.has(cellOf(value, "read")!) ? read(cellOf(value, "read")!) : value,
  );
  return mapStatements(reading, (statement) => {
    if (!("value" in statement) || statement.value.kind !== "operation") return statement;
    const cell = statement.kind === "assign" ? statement.variable : cellOf(statement.value, "write");
    return cell && cells.has(cell)
      ? assign(cell, statement.value.operands.at(-1)!, statement.span)
      : statement;
  });
}

/**
 * A continuation keeps its own copy of a local. That shows only for a cell whose value is still wanted after a call
 * that may capture one, and that is also written after such a call.
 */
function revisited(
  body: Block,
  cells: ReadonlySet<Variable>,
  graph: CallGraph,
  globals: ReadonlySet<Variable>,
): Variable[] {
  const mayCapture = (statement: Statement): boolean =>
    "value" in statement && isCall(statement.value) && graph.mayCapture(statement.value);
  if (!someStatement(body, mayCapture)) return [];

  function liveAcrossCapture(block: Block): Set<Variable> {
    const across = new Set<Variable>();
    sweepBackward(block, globals, (statement, live) => {
      if (mayCapture(statement)) for (const variable of live) across.add(variable);
      return statement;
    });
    return across;
  }

  const wanted = liveAcrossCapture(asLocals(body, cells));
  // With its reads gone, a cell is live where a write to it may follow.
  const written = liveAcrossCapture(
    mapValues(body, (value) => (cellOf(value, "read") ? constant(null) : value)),
  );
  return [...cells].filter((cell) => wanted.has(cell) && written.has(cell));
}
