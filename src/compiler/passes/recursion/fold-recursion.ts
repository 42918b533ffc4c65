// Turns a hot recursion into a loop, where a level only hands on the result of its one call or adds an integer to that.
// The calls that would be waiting are counted, for the limit on depth and for an error's chain:
//   try { while (n > 0) { total += n; n--; levels++; } return total; }
//   catch (error) { throw $withLevels(error, site, levels); }
import * as t from "@babel/types";
import { UNCHECKED_LEVELS } from "../../../../runtime/levels.ts";
import { temporary } from "../../core/build.ts";
import * as doubles from "../../core/doubles.ts";
import { add } from "../../core/integers.ts";
import type { Variable } from "../../core/ir.ts";
import { helper, native } from "../../core/primitive.ts";
import { BOOLEAN, UNSET } from "../../core/types.ts";
import { assign, branch, constant, evaluate, jump, operation, read, returning } from "../../flat/build.ts";
import type { Assign, Block, Call, FlatProgram, Operation, Procedure, Return, Value } from "../../flat/ir.ts";
import { straighten } from "../../flat/straighten.ts";
import { blocksOf, hasValue, mapStatements, wholeLoopOf } from "../../flat/traverse.ts";
import { waitingAt } from "../../source/source.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { summaryOf } from "../analyses/summary.ts";
import { assignTogether } from "../loop-tail-calls.ts";
import { countsExactly, optimisation } from "../pass.ts";
import { frameSize, SHALLOW_DEPTH } from "../trampoline/shallow.ts";
import { countSelfCalls, following, isCallTo, openingOf } from "./calls.ts";

/** A saved frame has no room for the count, so nothing that the loop calls may unwind. Later passes widen frames a little. */
const DEEPEST_CALLEE = SHALLOW_DEPTH / 2;

const checkLevels = helper("checkLevels", { result: UNSET });

const isDueForCheck = native(BOOLEAN, ([levels]) =>
  t.binaryExpression(
    "===",
    t.binaryExpression("%", levels!, t.numericLiteral(UNCHECKED_LEVELS)),
    t.numericLiteral(0),
  ),
);

/** A procedure's one call of itself, and what it does with the result. */
interface Level {
  readonly statement: Assign & { readonly value: Call };
  readonly sum: { readonly term: Value; readonly operation: Operation } | undefined;
}

export const foldRecursion = optimisation(
  "fold-recursion",
  ["result", "sum"],
  (program: FlatProgram, { fired, options }) => {
    // The native calls around the loop are not counted, which would show against a low limit.
    if (countsExactly(options)) return program;
    const graph = new CallGraph(program);
    /** The stack that each procedure needs, if that is bounded. */
    const depths = new Map<Procedure, number>();
    for (const procedure of graph.calleesFirst.filter((one) => graph.isHot(one))) {
      const { callees, callsUnknown } = summaryOf(procedure);
      const others = callees.filter((callee) => callee !== procedure);
      const deepest = others.reduce((most, callee) => Math.max(most, depths.get(callee) ?? Infinity), 0);
      if (callsUnknown || deepest > DEEPEST_CALLEE) continue;
      if (graph.isRecursive(procedure)) {
        const level = countSelfCalls(procedure) === 1 && levelOf(procedure, program.globals);
        if (!level) continue;
        fired(level.sum ? "sum" : "result");
        fold(procedure, level);
      }
      depths.set(procedure, deepest + frameSize(procedure, program.globals));
    }
    return program;
  },
);

function levelOf(procedure: Procedure, globals: ReadonlySet<Variable>): Level | undefined {
  const opening = openingOf(procedure);
  const statement = findCall(procedure, opening);
  if (!statement || globals.has(statement.variable)) return undefined;
  const answer = answerOf(following(statement, opening), globals);
  const isResult = (value: Value | undefined): boolean => isReadOf(statement.variable, value);
  if (isResult(answer)) return { statement, sum: undefined };
  if (answer?.kind !== "operation" || answer.primitive !== add || !answer.operands.some(isResult))
    return undefined;
  // It is now read before the deeper levels run.
  const term = answer.operands.find((one) => !isResult(one));
  const isSteady = term?.kind === "constant" || (term?.kind === "variable" && !globals.has(term.variable));
  return isSteady ? { statement, sum: { term, operation: answer } } : undefined;
}

function isReadOf(variable: Variable, value: Value | undefined): boolean {
  return value?.kind === "variable" && value.variable === variable;
}

/** It looks only into branches, since what follows a statement in a loop is not all that runs after it. */
function findCall(procedure: Procedure, block: Block): Level["statement"] | undefined {
  for (const statement of block) {
    if (hasValue(statement) && isCallTo(procedure, statement.value))
      return statement.kind === "assign" && !statement.value.hidden
        ? (statement as Level["statement"])
        : undefined;
    for (const side of statement.kind === "if" ? blocksOf(statement) : []) {
      const found = findCall(procedure, side);
      if (found) return found;
    }
  }
  return undefined;
}

/** What some statements return, if they do nothing else. */
function answerOf([first, second]: Block, globals: ReadonlySet<Variable>): Value | undefined {
  if (first?.kind === "return") return first.value;
  const isReturned =
    first?.kind === "assign" && second?.kind === "return" && isReadOf(first.variable, second.value);
  return isReturned && !globals.has(first.variable) ? first.value : undefined;
}

function fold(procedure: Procedure, { statement: site, sum }: Level): void {
  const { span, operands } = site.value;
  const [levels, total]: [Variable, Variable] = [{ name: "levels" }, { name: "total" }];
  const label = wholeLoopOf(procedure)?.label ?? { name: "down" };
  const plusTotal = (value: Value): Value => ({ ...sum!.operation, operands: [read(total), value] });
  // An operand may fail, and so comes before the count.
  const goDown: Block = [
    ...(sum ? [assign(total, plusTotal(sum.term), span)] : []),
    ...assignTogether(procedure.parameters, operands, span),
    assign(levels, operation(doubles.add, [read(levels), constant(1)], span), span),
    branch(
      operation(isDueForCheck, [read(levels)], span),
      [evaluate(operation(checkLevels, [read(levels)], waitingAt(span)), span)],
      [],
      span,
    ),
    jump("continue", label, span),
  ];

  /** What was a tail call is no longer one, but must still be left out of call chains. */
  function withTotal({ value, span }: Return): Block {
    if (value.kind === "constant" && value.value === 0) return [returning(read(total), span)];
    if (value.kind !== "call") return [returning(plusTotal(value), span)];
    const last = temporary("last");
    return [assign(last, { ...value, hidden: true }, span), returning(plusTotal(read(last)), span)];
  }

  const body = mapStatements(openingOf(procedure), (statement) =>
    statement === site ? goDown : statement.kind === "return" && sum ? withTotal(statement) : statement,
  );
  procedure.body = [
    ...[levels, ...(sum ? [total] : [])].map((variable) => assign(variable, constant(0), span)),
    { kind: "loop", label, body: straighten(body), span: procedure.span },
  ];
  procedure.folded = { label, levels, site: waitingAt(span) };
}
