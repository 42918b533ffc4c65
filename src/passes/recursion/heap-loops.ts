// Gives a procedure that calls itself at one place, and nothing else that is deep, a copy that makes no such call:
// one loop goes down and pushes what each level keeps, and another pops it on the way back.
// The procedure goes on in that copy when its fuel ends, so it never unwinds. runtime/heap-loops.ts is the other half.
import { temporary } from "../../core/build.ts";
import type { Variable } from "../../core/ir.ts";
import { helper } from "../../core/primitive.ts";
import { BOOLEAN, UNSET } from "../../core/types.ts";
import {
  assign,
  branch,
  constant,
  evaluate,
  negation,
  operation,
  read,
  returning,
} from "../../flat/build.ts";
import type { Block, Call, FlatProgram, HeapLoop, Procedure, Statement, Value } from "../../flat/ir.ts";
import { sweepBackward } from "../../flat/liveness.ts";
import {
  assignedIn,
  blocksOf,
  isCall,
  mapStatements,
  renameVariables,
  sizeOf,
  someStatement,
} from "../../flat/traverse.ts";
import { inlineIn } from "../inline-temporaries.ts";
import { assignTogether } from "../loops/loop-tail-calls.ts";
import { straighten, withoutDeadCode } from "../remove-dead-code.ts";
import { findShallow } from "../trampoline/shallow.ts";
import { countSelfCalls, isCallTo, nameOperands, openingOf } from "./calls.ts";

/** In a larger procedure, unwinding is a small part of the work. */
const LARGEST_COPIED = 200;

const keep = helper("keep", { located: false, result: UNSET });
const takeBack = helper("takeBack", { located: false });
const isKeeping = helper("isKeeping", { located: false, result: BOOLEAN });

export function addHeapLoops(program: FlatProgram): FlatProgram {
  const candidates = program.procedures.filter((procedure) => countSelfCalls(procedure) === 1);
  if (candidates.length === 0) return program;
  const shallow = findShallow(program);
  for (const procedure of candidates) {
    const isObstacle = (statement: Statement): boolean => {
      if (!("value" in statement)) return statement.kind === "loop";
      const { kind, value } = statement;
      if (value.kind !== "call") return isCall(value);
      return value.procedure === procedure
        ? kind === "return" || !!value.hidden
        : !shallow.has(value.procedure);
    };
    if (sizeOf(procedure.body) > LARGEST_COPIED || someStatement(openingOf(procedure), isObstacle)) continue;
    nameOperands(procedure, new Set([procedure]), program.globals);
    procedure.heapLoop = heapLoopOf(procedure, program.globals);
  }
  return program;
}

function heapLoopOf(procedure: Procedure, globals: ReadonlySet<Variable>): HeapLoop {
  const { parameters, span } = procedure;
  const result: Variable = { name: "result" };
  const { statement: site, call, kept } = findSite(procedure, globals);
  const [again, leave] = [{ kind: "continue", span } as const, { kind: "break", span } as const];
  // What was a tail call is no longer one, but must still be left out of call chains.
  const answer = (value: Value, { span }: Statement): Statement =>
    assign(result, value.kind === "call" ? { ...value, hidden: true } : value, span);
  const turn = [...openingOf(procedure), again];

  // A level that keeps nothing must still be counted.
  const pushed = kept.length > 0 ? kept.map(read) : [constant(0)];
  const down = mapStatements(turn, (statement) => {
    if (statement.kind === "return") return [answer(statement.value, statement), leave];
    if (statement !== site) return statement;
    const pushes = pushed.map((value) => evaluate(operation(keep, [value], call.span), call.span));
    return [...pushes, ...assignTogether(parameters, call.operands, call.span), again];
  });

  const pops = pushed.map((_, index) =>
    assign(kept[index] ?? temporary("ignored"), operation(takeBack, [], call.span), call.span),
  );
  const received = site.kind === "assign" ? [assign(site.variable, read(result), site.span)] : [];
  const rest = straighten(following(site, turn));
  const returns = someStatement(rest, ({ kind }) => kind === "return");
  const step = mapStatements([...pops.reverse(), ...received, ...rest], (statement) => {
    if (statement.kind === "return") return [answer(statement.value, statement), again];
    return statement.kind === "continue" && returns ? leave : statement;
  });
  const locals = [...assignedIn(step)].filter(
    (one) => one !== result && !globals.has(one) && !parameters.includes(one),
  );
  const copies = new Map(locals.map((local): [Variable, Variable] => [local, { ...local }]));
  const up = [
    branch(negation(operation(isKeeping, [], span), span), [returning(read(result), span)], [], span),
    ...renameVariables(step, (variable) => copies.get(variable) ?? variable),
  ];

  const repeat = (body: Block): Statement => ({ kind: "loop", body, span });
  const round = [repeat(down), ...(returns ? [repeat(up)] : up)];
  const restarts = someStatement(rest, ({ kind }) => kind === "continue");
  const body = withoutDeadCode(restarts ? [repeat(round)] : round, globals);
  const loop: Procedure = { name: "deep", origin: procedure, span, parameters, body };
  loop.body = inlineIn(loop, globals);
  return { loop, width: pushed.length };
}

/** The statement that makes the call, and the variables whose values it must keep. */
function findSite(
  procedure: Procedure,
  globals: ReadonlySet<Variable>,
): { statement: Statement; call: Call; kept: Variable[] } {
  const { parameters, body } = procedure;
  const assigned = assignedIn(body);
  let site: ReturnType<typeof findSite> | undefined;
  sweepBackward(body, globals, (statement, live) => {
    if (!("value" in statement) || !isCallTo(procedure, statement.value)) return statement;
    const call = statement.value;
    const isSameAtEveryLevel = (variable: Variable): boolean => {
      const operand = call.operands[parameters.indexOf(variable)];
      return operand?.kind === "variable" && operand.variable === variable && !assigned.has(variable);
    };
    const target = statement.kind === "assign" ? statement.variable : undefined;
    site = { statement, call, kept: [...live].filter((one) => one !== target && !isSameAtEveryLevel(one)) };
    return statement;
  });
  return site!;
}

/** All that comes after a statement, from its own block outwards. */
function following(target: Statement, block: Block): Block {
  const holds = (inner: Block): boolean => someStatement(inner, (statement) => statement === target);
  const index = block.findIndex((statement) => holds([statement]));
  const inner = blocksOf(block[index]!).find(holds);
  return [...(inner ? following(target, inner) : []), ...block.slice(index + 1)];
}
