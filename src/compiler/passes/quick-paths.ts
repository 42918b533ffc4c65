// Writes the commonest case of an operation at the place where it is used, ahead of the helper that handles any case:
//   $isIndex(i, v?.length) ? v[i] : $itemAt(v, i, site)
// V8 learns about types for each place in the code, so a helper that all places share is tuned for none of them.
import { temporary } from "../core/build.ts";
import { resultOf, type Chooser } from "../core/primitive.ts";
import { ANY, Kind, typeOfLiteral, union, UNSET } from "../core/types.ts";
import { allOf, assign, branch, choice, constant, operation, read } from "../flat/build.ts";
import type { Block, FlatProgram, Operation, Statement, Value } from "../flat/ir.ts";
import { someValue, withBlocks } from "../flat/traverse.ts";
import type { Span } from "../source/source.ts";
import { CallGraph } from "./analyses/call-graph.ts";
import { summaryOf } from "./analyses/summary.ts";
import { optimisation } from "./pass.ts";

/** Each is several times as long as what it replaces, so a very large program has only so many. */
const MOST_QUICK_PATHS = 10_000;

export const addQuickPaths = optimisation(
  "quick-paths",
  ["quick path"],
  (program: FlatProgram, { fired }) => {
    let count = 0;
    const onQuickPath = (): void => void (count++, fired("quick path"));

    function rewrite(block: Block, isRepeated: boolean): Block {
      return block.flatMap((original) => {
        const statement = withBlocks(original, (inner) =>
          rewrite(inner, isRepeated || original.kind === "loop"),
        );
        return isRepeated && count < MOST_QUICK_PATHS ? withQuickPaths(statement, onQuickPath) : statement;
      });
    }

    const graph = new CallGraph(program);
    for (const procedure of program.procedures) {
      if (graph.isHot(procedure) || summaryOf(procedure).hasLoop)
        procedure.body = rewrite(procedure.body, graph.isHot(procedure));
    }
    return program;
  },
);

function withQuickPaths(statement: Statement, onQuickPath: () => void): Block {
  if (!("value" in statement) || !someValue(statement.value, hasQuickPath)) return [statement];
  const { span } = statement;

  /** `steps` gets what must run first. A quick path uses its operands again, so they are given names. */
  function expand(value: Value, steps: Statement[]): Value {
    if (!("operands" in value)) return value;
    if (value.kind === "choice") return expandChoice(value.operands, steps);
    const parts = value.operands.map((operand) => {
      const own: Statement[] = [];
      return { value: expand(operand, own), own };
    });
    const waiting = hasQuickPath(value) ? parts.length : parts.findLastIndex(({ own }) => own.length > 0);
    const operands = parts.map((part, index) => {
      steps.push(...part.own);
      return index < waiting ? named(part.value, steps, span) : part.value;
    });
    if (!hasQuickPath(value)) return { ...value, operands };
    onQuickPath();
    return quickPath({ ...value, operands });
  }

  function expandChoice([test, ...sides]: readonly Value[], steps: Statement[]): Value {
    const condition = expand(test!, steps);
    const blocks: [Statement[], Statement[]] = [[], []];
    const values = sides.map((side, index) => expand(side, blocks[index]!));
    if (blocks.every(({ length }) => length === 0)) return choice(condition, values[0]!, values[1]!);
    const chosen = temporary("chosen");
    for (const [index, block] of blocks.entries()) block.push(assign(chosen, values[index]!, span));
    steps.push(branch(condition, ...blocks, span));
    return read(chosen);
  }

  const steps: Statement[] = [];
  const value = expand(statement.value, steps);
  if (statement.kind !== "evaluate" || value.kind !== "choice") return [...steps, { ...statement, value }];
  const [test, quick, general] = value.operands;
  return [
    ...steps,
    branch(test!, [{ ...statement, value: quick! }], [{ ...statement, value: general! }], span),
  ];
}

function hasQuickPath(value: Value): value is Operation {
  return value.kind === "operation" && value.primitive.quick !== undefined;
}

function named(value: Value, steps: Statement[], span: Span): Value {
  if (value.kind === "variable" || value.kind === "constant") return value;
  const variable = temporary(nameFor(value));
  steps.push(assign(variable, value, span));
  return read(variable);
}

function nameFor(value: Value): string {
  const general = value.kind === "choice" ? value.operands[2]! : value;
  return (general.kind === "operation" && general.primitive.noun) || "part";
}

function quickPath(general: Operation): Value {
  const chooser: Chooser<Value> = {
    constant,
    general,
    apply(primitive, ...operands) {
      const types = operands.map((operand) =>
        operand.kind === "constant" ? typeOfLiteral(operand.value) : union(ANY, UNSET),
      );
      const { kinds } = resultOf(primitive, types);
      const isDecided = kinds === Kind.true || kinds === Kind.false;
      return isDecided ? constant(kinds === Kind.true) : operation(primitive, operands, general.span);
    },
    when(tests, value, otherwise = general) {
      if (tests.some((test) => test.kind === "constant" && !test.value)) return otherwise;
      const open = tests.filter((test) => test.kind !== "constant");
      return open.length === 0 ? value : choice(allOf(open), value, otherwise);
    },
  };
  return general.primitive.quick!(general.operands, chooser);
}
