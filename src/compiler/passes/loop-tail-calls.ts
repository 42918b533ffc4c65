// Turns self tail calls into loops, and gives each small group of mutually tail-recursive procedures one loop.
// Closures copy what they capture, so one made in a turn keeps that turn's values.
import { temporary } from "../core/build.ts";
import { same } from "../core/comparisons.ts";
import type { Variable } from "../core/ir.ts";
import { assign, branch, constant, hiddenCall, jump, operation, read, returning } from "../flat/build.ts";
import { stronglyConnected } from "../flat/components.ts";
import type { Block, Call, FlatProgram, Procedure, Statement, Value } from "../flat/ir.ts";
import { copyBlock, copying } from "../flat/copy.ts";
import { mapStatements, reads, variablesIn, wholeLoopOf } from "../flat/traverse.ts";
import type { Span } from "../source/source.ts";
import { summaryOf } from "./analyses/summary.ts";
import { optimisation, type Fired } from "./pass.ts";

/** Larger groups keep bouncing on the trampoline, which is slower but as frugal. */
const LARGEST_GROUP = 1500;
const LARGEST_COPIED = 300;

export const loopTailCalls = optimisation(
  "loop-tail-calls",
  ["self", "absorb", "merge"],
  (program: FlatProgram, { fired }) => {
    const groupsOf = (procedures: readonly Procedure[], largest: number): Procedure[][] =>
      stronglyConnected(procedures, tailCallees).filter(
        (group) =>
          group.length > 1 && group.reduce((sum, member) => sum + summaryOf(member).size, 0) <= largest,
      );
    for (const group of groupsOf(program.procedures, LARGEST_COPIED))
      absorbMembers(group, program.globals, fired);
    const merged = groupsOf(program.procedures, LARGEST_GROUP).map(mergeGroup);
    if (merged.length > 0) fired("merge");
    const procedures = [...program.procedures, ...merged];
    for (const procedure of procedures) {
      if (!tailCallees(procedure).includes(procedure)) continue;
      fired("self");
      const whole = wholeLoopOf(procedure);
      const label = whole?.label ?? { name: "loop" };
      const body = replaceTailCalls((whole ?? procedure).body, (call, span) =>
        call.procedure === procedure
          ? [...assignTogether(procedure.parameters, call.operands, span), jump("continue", label, span)]
          : undefined,
      );
      procedure.body = [{ kind: "loop", label, body, span: procedure.span }];
    }
    return { ...program, procedures };
  },
);

const tailCallees = (procedure: Procedure): readonly Procedure[] => summaryOf(procedure).tailCallees;

function replaceTailCalls(body: Block, replace: (call: Call, span: Span) => Block | undefined): Block {
  return mapStatements(body, (statement) => {
    const isTailCall = statement.kind === "return" && statement.value.kind === "call";
    return (isTailCall && replace(statement.value as Call, statement.span)) || statement;
  });
}

/** Copies each member that only one place in the group calls to that place. A simple cycle ends as one function. */
function absorbMembers(
  group: readonly Procedure[],
  globals: ReadonlySet<Variable>,
  fired: Fired<"absorb">,
): void {
  const members = new Set(group);
  for (const member of group.toReversed()) {
    const callers = [...members].flatMap((other) =>
      tailCallees(other).flatMap((callee) => (callee === member ? [other] : [])),
    );
    const [caller] = callers;
    if (callers.length !== 1 || caller === member) continue;
    const copyOf = copying(
      [...member.parameters, ...variablesIn(member.body)].filter((variable) => !globals.has(variable)),
    );
    caller!.body = replaceTailCalls(caller!.body, ({ procedure, operands }, span) =>
      procedure === member
        ? [
            ...operands.map((operand, index) => assign(copyOf(member.parameters[index]!), operand, span)),
            ...copyBlock(member.body, copyOf),
          ]
        : undefined,
    );
    fired("absorb");
    members.delete(member);
  }
}

/** Moves the members' bodies into one procedure, whose first parameter says whose turn it is. */
function mergeGroup(members: readonly Procedure[]): Procedure {
  const widest = members.reduce((best, member) =>
    member.parameters.length > best.parameters.length ? member : best,
  );
  const slots = widest.parameters.map(({ name }) => ({ name }));
  const turn = temporary("turn");
  const { span } = members[0]!;
  const name = members
    .map((member) => member.name)
    .slice(0, 3)
    .join("$");
  const merged: Procedure = { name, span, parameters: [turn, ...slots], body: [] };

  function enter(member: Procedure, operands: readonly Value[], span: Span): Block {
    const padded = slots.map((_, index) => operands[index] ?? constant(0));
    return [returning(hiddenCall(merged, [constant(members.indexOf(member)), ...padded], span), span)];
  }

  merged.body = members.flatMap((member, index) => {
    const toSlot = (variable: Variable): Variable => slots[member.parameters.indexOf(variable)] ?? variable;
    const body = replaceTailCalls(copyBlock(member.body, toSlot), (call, span) =>
      members.includes(call.procedure) ? enter(call.procedure, call.operands, span) : undefined,
    );
    const isItsTurn = operation(same, [read(turn), constant(index)], member.span);
    return index === members.length - 1 ? body : [branch(isItsTurn, body, [], member.span)];
  });
  for (const member of members) member.body = enter(member, member.parameters.map(read), member.span);
  return merged;
}

/** Every value is computed, in order, from the variables as they were. */
export function assignTogether(variables: readonly Variable[], values: readonly Value[], span: Span): Block {
  const now: Statement[] = [];
  const afterwards: Statement[] = [];
  for (const [index, variable] of variables.entries()) {
    const value = values[index]!;
    if (value.kind === "variable" && value.variable === variable) continue;
    if (values.slice(index + 1).some((later) => reads(later, variable))) {
      const next = temporary(`${variable.name}$next`);
      now.push(assign(next, value, span));
      afterwards.push(assign(variable, read(next), span));
    } else now.push(assign(variable, value, span));
  }
  return [...now, ...afterwards];
}
