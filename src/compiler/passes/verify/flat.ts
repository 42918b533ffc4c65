// What must hold of the flat IR between any two passes.
import type { Variable } from "../../core/ir.ts";
import type { Block, FlatProgram, Label, Procedure, Statement, Value } from "../../flat/ir.ts";
import { sweepBackward } from "../../flat/liveness.ts";
import {
  blocksOf,
  fallsThrough,
  forEachStatement,
  forEachValue,
  isCall,
  reads,
  someValue,
  someValueIn,
} from "../../flat/traverse.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { breachOf } from "../speculation/commitment.ts";
import { bounce, isUnwinding, isUnwindingInLoop, save } from "../trampoline/primitives.ts";

/** Calls `refuse` with what is wrong with a procedure. */
type Check = (procedure: Procedure, refuse: (fault: string) => never) => void;

export function verifyFlat(program: FlatProgram): void {
  const checks = [
    controlIsWellFormed,
    callsFit(program),
    variablesAreSet(program),
    speculationsLeaveNoTrace(program),
    program.isStackSafe ? unwindingIsTested(program) : callsStandAlone,
  ];
  for (const procedure of program.procedures) {
    for (const check of checks)
      check(procedure, (fault) => {
        throw new Error(`${procedure.name} ${fault}`);
      });
  }
}

const controlIsWellFormed: Check = ({ body }, refuse) => {
  const TARGETS = { break: ["loop", "labelled"], continue: ["loop"], bail: ["speculate"] };
  const placed = new Set<Statement | Label>();

  function visit(block: Block, around: readonly Statement[]): void {
    for (const statement of block) {
      for (const node of "label" in statement ? [statement, statement.label] : [statement]) {
        if (placed.has(node)) refuse(`has one ${statement.kind} in two places`);
        placed.add(node);
      }
      if ("target" in statement) {
        const target = around.find((outer) => "label" in outer && outer.label === statement.target);
        if (!target || !TARGETS[statement.kind].includes(target.kind))
          refuse(`has a ${statement.kind} with no target`);
      }
      // A general side cannot bail to itself.
      for (const inner of blocksOf(statement))
        visit(
          inner,
          statement.kind === "speculate" && inner === statement.general ? around : [...around, statement],
        );
    }
  }

  visit(body, []);
  if (fallsThrough(body)) refuse("may end without a result");
};

function callsFit({ procedures }: FlatProgram): Check {
  const known = new Set(procedures);
  return ({ body }, refuse) =>
    forEachValue(body, (value) => {
      if (!("procedure" in value)) return;
      const { name, parameters, closure } = value.procedure;
      if (!known.has(value.procedure)) refuse(`names ${name}, which is not in the program`);
      const wanted = value.kind === "call" ? parameters.length : closure?.captures;
      if ("operands" in value && value.operands.length !== wanted)
        refuse(`gives ${name} the wrong number of operands`);
    });
}

function variablesAreSet({ globals }: FlatProgram): Check {
  return ({ body, parameters }, refuse) => {
    for (const variable of sweepBackward(body, globals).live)
      if (!parameters.includes(variable)) refuse(`may read \`${variable.name}\` before it is set`);
  };
}

function speculationsLeaveNoTrace(program: FlatProgram): Check {
  const { globals } = program;
  const graph = new CallGraph(program);
  return ({ body }, refuse) => {
    const atBails = new Map<Label, ReadonlySet<Variable>>();
    sweepBackward(body, globals, (statement, live) => {
      if (statement.kind === "bail") atBails.set(statement.target, new Set(live));
      if (statement.kind !== "speculate") return statement;
      const breach = breachOf(statement, {
        isWatched: (variable) => globals.has(variable) || !!atBails.get(statement.label)?.has(variable),
        isPure: (callee) => graph.isPure(callee),
      });
      return breach ? refuse(`has a speculation that ${breach}`) : statement;
    });
  };
}

/** The trampoline can only cut a procedure between statements. */
const callsStandAlone: Check = ({ body }, refuse) =>
  forEachStatement(body, (statement) => {
    if (!("value" in statement)) return;
    const isMisplaced = (value: Value): boolean =>
      isCall(value) && (statement.kind === "if" || value !== statement.value);
    if (someValue(statement.value, isMisplaced)) refuse("has a call inside an expression");
  });

function unwindingIsTested({ procedures }: FlatProgram): Check {
  const unwinding = new Set<Procedure>();
  const mayUnwind = (value: Value): boolean =>
    value.kind === "call"
      ? unwinding.has(value.procedure)
      : value.kind === "operation" && (!!value.primitive.control || [bounce, save].includes(value.primitive));
  for (let known = -1; known < unwinding.size;) {
    known = unwinding.size;
    for (const procedure of procedures) if (someValueIn(procedure.body, mayUnwind)) unwinding.add(procedure);
  }

  function isTestOf(call: Statement, test: Statement | undefined): boolean {
    if (call.kind !== "assign" || test?.kind !== "if" || test.value.kind !== "operation") return false;
    return (
      [isUnwinding, isUnwindingInLoop].includes(test.value.primitive) && reads(test.value, call.variable)
    );
  }

  const isUntested = (statement: Statement, index: number, block: Block): boolean =>
    blocksOf(statement).some((inner) => inner.some(isUntested)) ||
    ("value" in statement &&
      statement.kind !== "return" &&
      someValue(statement.value, mayUnwind) &&
      !isTestOf(statement, block[index + 1]));
  return ({ body }, refuse) => void (body.some(isUntested) && refuse("does not test a call that may unwind"));
}
