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
  jump,
  negation,
  operation,
  read,
  returning,
} from "../../flat/build.ts";
import type {
  Block,
  Call,
  FlatProgram,
  HeapLoop,
  Jump,
  Label,
  Procedure,
  Return,
  Statement,
  Value,
} from "../../flat/ir.ts";
import { sweepBackward } from "../../flat/liveness.ts";
import { straighten } from "../../flat/straighten.ts";
import { copyBlock, copying } from "../../flat/copy.ts";
import {
  assignedIn,
  isJumpTo,
  wholeLoopOf,
  isCall,
  mapStatements,
  sizeOf,
  someStatement,
  someValueIn,
} from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { inlineIn } from "../inline-temporaries.ts";
import { assignTogether } from "../loop-tail-calls.ts";
import { withoutDeadCode } from "../remove-dead-code.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { countSelfCalls, following, isCallTo, nameOperands, openingOf } from "./calls.ts";
import { countsExactly, optimisation } from "../pass.ts";

/** In a larger procedure, unwinding is a small part of the work. */
const LARGEST_COPIED = 200;

const keep = helper("keep", { located: false, result: UNSET });
const takeBack = helper("takeBack", { located: false });
const isKeeping = helper("isKeeping", { located: false, result: BOOLEAN });

export const addHeapLoops = optimisation(
  "heap-loops",
  ["loop"],
  (program: FlatProgram, { fired, options }) => {
    // A heap loop does not count the native calls under it, which would show against a low limit.
    if (countsExactly(options)) return program;
    const candidates = tunedIn(program).filter((procedure) => countSelfCalls(procedure) === 1);
    if (candidates.length === 0) return program;
    const graph = new CallGraph(program);
    for (const procedure of candidates) {
      const mayBeDeep = (value: Value): boolean =>
        value.kind === "call" ? !graph.isBounded(value.procedure) : isCall(value);
      const isObstacle = (statement: Statement): boolean => {
        if ("label" in statement) return someValueIn([statement], mayBeDeep);
        if (!("value" in statement)) return false;
        const { kind, value } = statement;
        return isCallTo(procedure, value) ? kind === "return" || !!value.hidden : mayBeDeep(value);
      };
      if (sizeOf(procedure.body) > LARGEST_COPIED || someStatement(openingOf(procedure), isObstacle))
        continue;
      fired("loop");
      nameOperands(procedure, new Set([procedure]), program.globals);
      procedure.heapLoop = heapLoopOf(procedure, program.globals);
    }
    return program;
  },
);

/** A procedure's one call of itself. */
interface Site {
  readonly statement: Statement;
  readonly call: Call;
  /** The variables whose values must outlast the call. */
  readonly kept: readonly Variable[];
}

function heapLoopOf(procedure: Procedure, globals: ReadonlySet<Variable>): HeapLoop {
  const { parameters, span } = procedure;
  const site = findSite(procedure, globals);
  const result: Variable = { name: "result" };
  const repeat = (label: Label, body: Block): Statement => ({ kind: "loop", label, body, span });
  const [down, back, round] = [
    wholeLoopOf(procedure)?.label ?? { name: "down" },
    { name: "back" },
    { name: "round" },
  ];
  const turn: Block = [...openingOf(procedure), jump("continue", down, span)];
  const rest = straighten(following(site.statement, turn));
  const returns = someStatement(rest, ({ kind }) => kind === "return");
  const restarts = someStatement(rest, (statement) => isJumpTo(down, statement));

  // Where a level can return, the way back is a loop of its own, which a tail call leaves to go down again.
  const step = mapStatements([...restore(site, result), ...rest], (statement) => {
    if (statement.kind === "return") return answer(statement, result, "continue", back);
    if (!isJumpTo(down, statement)) return statement;
    return returns ? jump("break", back, span) : jump("continue", round, span);
  });
  const locals = [...assignedIn(step)].filter(
    (variable) => variable !== result && !globals.has(variable) && !parameters.includes(variable),
  );
  const isDone = negation(operation(isKeeping, [], span), span);
  const up = [branch(isDone, [returning(read(result), span)], [], span), ...copyBlock(step, copying(locals))];

  const bothWays = [repeat(down, wayDown(turn, site, result, down)), ...(returns ? [repeat(back, up)] : up)];
  const body = withoutDeadCode(restarts ? [repeat(round, bothWays)] : bothWays, globals);
  const loop: Procedure = { name: "deep", origin: procedure, span, parameters, body };
  loop.body = inlineIn(loop, globals);
  return { loop, width: Math.max(site.kept.length, 1) };
}

function wayDown(turn: Block, { statement: site, call, kept }: Site, result: Variable, down: Label): Block {
  const { procedure, operands, span } = call;
  // A level that keeps nothing must still be counted.
  const values = kept.length > 0 ? kept.map(read) : [constant(0)];
  return mapStatements(turn, (statement) => {
    if (statement.kind === "return") return answer(statement, result, "break", down);
    if (statement !== site) return statement;
    return [
      ...values.map((value) => evaluate(operation(keep, [value], span), span)),
      ...assignTogether(procedure.parameters, operands, span),
      jump("continue", down, span),
    ];
  });
}

/** Sets the variables as they would be just after the call. */
function restore({ statement, call: { span }, kept }: Site, result: Variable): Block {
  const variables = kept.length > 0 ? kept.toReversed() : [temporary("ignored")];
  return [
    ...variables.map((variable) => assign(variable, operation(takeBack, [], span), span)),
    ...(statement.kind === "assign" ? [assign(statement.variable, read(result), statement.span)] : []),
  ];
}

/** What was a tail call is no longer one, but must still be left out of call chains. */
function answer({ value, span }: Return, result: Variable, kind: Jump["kind"], target: Label): Block {
  return [
    assign(result, value.kind === "call" ? { ...value, hidden: true } : value, span),
    jump(kind, target, span),
  ];
}

function findSite(procedure: Procedure, globals: ReadonlySet<Variable>): Site {
  const { parameters, body } = procedure;
  const assigned = assignedIn(body);
  let site: Site | undefined;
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
