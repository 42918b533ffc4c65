// Puts a fast copy ahead of each loop that only computes. The copy assumes the likely types of its variables and
// that no integer overflows, and so needs no helper. It works on copies of them: if an assumption fails, it just
// stops, and the general loop runs from the start.
//
// V8 needs this. One call in a loop, even on a path never taken, makes it box every double that the loop carries.
import { temporary } from "../core/build.ts";
import { greaterOrEqual } from "../core/comparisons.ts";
import type { Variable } from "../core/ir.ts";
import { Effect, helper } from "../core/primitive.ts";
import { not } from "../core/primitives.ts";
import { isWithin, Kind, NEVER, type Type } from "../core/types.ts";
import { allOf, assign, branch, constant, evaluate, negation, operation, read } from "../flat/build.ts";
import type { Block, FlatProgram, Loop, Operation, Procedure, Statement, Value } from "../flat/ir.ts";
import { sweepBackward } from "../flat/liveness.ts";
import { peek } from "../flat/primitives.ts";
import {
  assignedIn,
  forEachValue,
  isCall,
  mapStatements,
  renameVariables,
  sizeOf,
  someStatement,
  someValue,
  withBlocks,
} from "../flat/traverse.ts";
import { mapTurn, turnOf } from "../flat/turns.ts";
import { findShallow } from "./trampoline/shallow.ts";
import { inferTypes } from "./types/infer.ts";
import { specialize } from "./types/specialize.ts";

const LARGEST_LOOP = 400;

const leaveFastLoop = helper("leaveFastLoop", { located: false });

export function speculateLoops(program: FlatProgram): FlatProgram {
  const hasLoop = ({ body }: Procedure): boolean => someStatement(body, ({ kind }) => kind === "loop");
  if (!program.procedures.some(hasLoop)) return program;
  // The program's own calls tell more of what is likely than the calls that an importer could make.
  const hopes = inferTypes(program, { isHopeful: true, fromOutside: () => NEVER });
  const pure = findPure(program);
  let isChanged = false;

  for (const [procedure, { loops }] of hopes) {
    if (loops.size === 0) continue;
    const hopeAt = new Map(Array.from(loops, ([{ span }, hope]) => [span, hope]));
    procedure.body = sweepLoops(procedure.body, program.globals, (loop, live) => {
      const hope = hopeAt.get(loop.span);
      if (!hope || !canRetry(loop, program, pure) || !isWorthIt(loop.body, hope.body, program.globals))
        return undefined;
      isChanged = true;
      return [...fastCopy(loop, live, hope.typeOf, program), loop];
    });
  }
  return isChanged ? specialize(program) : program;
}

/** Replaces loops, knowing the locals that are live at its head. */
function sweepLoops(
  body: Block,
  globals: ReadonlySet<Variable>,
  replace: (loop: Loop, live: ReadonlySet<Variable>) => Block | undefined,
): Block {
  const replacements = new Map<Statement, Block | undefined>();
  const swept = sweepBackward(body, globals, (statement, _, atHead) => {
    if (statement.kind === "loop") replacements.set(statement, replace(statement, atHead!));
    return statement;
  });
  const splice = (block: Block): Block =>
    block.flatMap((statement) => replacements.get(statement) ?? withBlocks(statement, splice));
  return splice(swept.body);
}

/** The shallow procedures that change nothing. */
function findPure(program: FlatProgram): Set<Procedure> {
  const pure = new Set<Procedure>();
  for (const procedure of findShallow(program).keys()) {
    const changesGlobal = [...assignedIn(procedure.body)].some((variable) => program.globals.has(variable));
    if (!changesGlobal && !someStatement(procedure.body, (statement) => writes(statement, pure)))
      pure.add(procedure);
  }
  return pure;
}

function writes(statement: Statement, pure: ReadonlySet<Procedure>): boolean {
  const isWrite = (value: Value): boolean =>
    value.kind === "call"
      ? !pure.has(value.procedure)
      : value.kind === "operation" && value.primitive.effect === Effect.writes;
  return "value" in statement && someValue(statement.value, isWrite);
}

function canRetry(
  { body, restarts }: Loop,
  { globals, shared }: FlatProgram,
  pure: ReadonlySet<Procedure>,
): boolean {
  const turn = turnOf(body);
  if (sizeOf(body) > LARGEST_LOOP || someStatement(body, ({ kind }) => kind === "loop")) return false;
  if (someStatement(turn, (statement) => writes(statement, pure))) return false;
  // A REPL's user may stop the loop, and then look at how far it got.
  if ([...assignedIn(body)].some((variable) => shared.has(variable))) return false;
  // Nothing else may look at a global while its copy is the one being changed.
  const changesGlobal = [...assignedIn(body)].some((variable) => globals.has(variable));
  if (
    changesGlobal &&
    (restarts || someStatement(body, (statement) => "value" in statement && isCall(statement.value)))
  )
    return false;
  // The general loop repeats the test that ended the fast one, so that test must have changed nothing.
  const test = body.findLastIndex((statement) => someStatement([statement], ({ kind }) => kind === "break"));
  const beforeTest = assignedIn(body.slice(0, test + 1));
  return (
    test < 0 ||
    (body[test]!.kind === "if" &&
      [...beforeTest].every((variable) => variable.temporary && !globals.has(variable)))
  );
}

/** Whether the assumptions would rid the loop of most of its helpers and stores to globals. */
function isWorthIt(general: Block, hoped: Block, globals: ReadonlySet<Variable>): boolean {
  function countHelpers(body: Block, isCounted: (value: Operation) => boolean): number {
    let count = 0;
    forEachValue(
      turnOf(body),
      (value) =>
        value.kind === "operation" && value.primitive.effect >= Effect.fails && isCounted(value) && count++,
    );
    return count;
  }
  const before =
    countHelpers(general, () => true) + [...assignedIn(general)].filter((one) => globals.has(one)).length;
  return before > 0 && countHelpers(hoped, ({ primitive }) => !primitive.gamble) * 2 <= before;
}

function fastCopy(
  loop: Loop,
  live: ReadonlySet<Variable>,
  hopeFor: (variable: Variable) => Type,
  program: FlatProgram,
): Block {
  const { span } = loop;
  const { globals, boxing } = program;
  const inputs = [...sweepBackward([{ ...loop, body: turnOf(loop.body) }], new Set()).live].reverse();
  const assumptions = new Map(
    inputs.map((variable) => [variable, assume(variable, hopeFor(variable), loop, program)]),
  );
  const assigned = assignedIn(loop.body);
  const changed = [...assigned].filter((variable) => live.has(variable) || globals.has(variable));
  const isWorthCopying = (variable: Variable): boolean =>
    globals.has(variable) || assumptions.get(variable)?.type === boxing?.type;
  const copied = new Set([
    ...changed,
    ...inputs.filter((variable) => assumptions.get(variable) && isWorthCopying(variable)),
  ]);
  const copies = new Map(
    [...copied, ...assigned].map((variable): [Variable, Variable] => [variable, { ...variable }]),
  );
  const copyOf = (variable: Variable): Variable => copies.get(variable) ?? variable;

  const holds = (variables: readonly Variable[], rename: (variable: Variable) => Variable): Value =>
    allOf(variables.flatMap((variable) => assumptions.get(variable)?.tests(read(rename(variable))) ?? []));
  const bail: Statement = { kind: "break", span };
  const recheck = changed.map((variable) =>
    branch(negation(holds([variable], copyOf), span), [bail], [], span),
  );
  const commit = changed.map((variable) => assign(variable, read(copyOf(variable)), span));

  const turn = mapStatements(
    [...renameVariables(loop.body, copyOf), { kind: "continue", span }],
    (statement) => {
      if (statement.kind === "break") return [...commit, statement];
      return statement.kind === "continue" ? [...recheck, statement] : statement;
    },
  );
  const body = mapTurn(turn, spellOut);
  // A global may not be set yet, so what is tested and copied is a first look at it.
  const looks = new Map(
    [...new Set([...inputs, ...copied])]
      .filter((one) => globals.has(one))
      .map((one) => [one, temporary(one.name)]),
  );
  const lookAt = (variable: Variable): Variable => looks.get(variable) ?? variable;
  const copyIn = [...copied].map((variable) => assign(copyOf(variable), read(lookAt(variable)), span));
  const fast: Loop = {
    kind: "loop",
    body,
    forgives: changed.some((variable) => globals.has(variable)),
    span,
  };
  return [
    ...Array.from(looks, ([global, look]) => assign(look, operation(peek, [read(global)], span), span)),
    branch(
      holds(inputs, lookAt),
      [...copyIn, fast, evaluate(operation(leaveFastLoop, [], span), span)],
      [],
      span,
    ),
  ];
}

interface Assumption {
  readonly type: Type;
  tests(value: Value): Value[];
}

/** With no hope to go by, the loop's own use of the variable is the guide, and failing that it is a number. */
function assume(
  variable: Variable,
  hope: Type,
  { body, span }: Loop,
  { shapes }: FlatProgram,
): Assumption | undefined {
  let likely = hope;
  forEachValue(body, (value) => {
    const [first] = value.kind === "operation" ? value.operands : [];
    if (likely.kinds === 0 && first?.kind === "variable" && first.variable === variable)
      likely = (value as Operation).primitive.expects ?? likely;
  });
  const shape = shapes.find(({ type }) => isWithin(likely, type));
  if (!shape) return undefined;
  // A counter that is known not to be negative cannot overflow downwards.
  const isNatural = shape.type.kinds === Kind.small && hope.low >= 0;
  const bounds = (value: Value): Value[] =>
    isNatural ? [operation(greaterOrEqual, [value, constant(0)], span)] : [];
  return { type: shape.type, tests: (value) => [operation(shape.test, [value], span), ...bounds(value)] };
}

/** Gives each operation a statement of its own, which `specialize` may turn into a gamble. */
function spellOut(statement: Statement): Block {
  if (!("value" in statement)) return [statement];
  const { span } = statement;
  const steps: Statement[] = [];
  function withPlainOperands(value: Value): Value {
    if (value.kind === "choice")
      return { ...value, operands: value.operands.with(0, withPlainOperands(value.operands[0]!)) };
    if (!("operands" in value)) return value;
    const isWrapper = value.kind === "operation" && (value.primitive === not || value.primitive.isTruth);
    return { ...value, operands: value.operands.map(isWrapper ? withPlainOperands : plain) };
  }
  function plain(value: Value): Value {
    if (!("operands" in value)) return value;
    const variable = temporary("part");
    steps.push({ kind: "assign", variable, value: withPlainOperands(value), mayBail: true, span });
    return read(variable);
  }
  const value = withPlainOperands(statement.value);
  return [...steps, { ...statement, value, ...(statement.kind === "assign" && { mayBail: true }) }];
}
