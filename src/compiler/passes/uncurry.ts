// Gives a curried function a twin that takes all its arguments at once, so that a full call makes no closures.
import { WIDEST_CALL } from "../../../runtime/closures.ts";
import { assign, call, read, sequence } from "../core/build.ts";
import type { Expression, Lambda, Program, Variable } from "../core/ir.ts";
import { rewrite, walk } from "../core/traverse.ts";
import { optimisation } from "./pass.ts";

const MOST_STAGES = 8;

/** A function whose whole body is another, that one, and so on. */
function stagesOf(node: Expression): Lambda[] {
  const stages: Lambda[] = [];
  for (; node.kind === "lambda" && stages.length < MOST_STAGES; node = node.body) stages.push(node);
  return stages;
}

/** The variable that a call such as `f(a)(b)` starts from, and each of its lists of arguments. */
function spineOf(node: Expression): { callee: Variable; lists: (readonly Expression[])[] } | undefined {
  const lists: (readonly Expression[])[] = [];
  for (; node.kind === "call" && lists.length < MOST_STAGES; node = node.callee) lists.unshift(node.operands);
  return node.kind === "read" && lists.length > 1 ? { callee: node.variable, lists } : undefined;
}

export const uncurry = optimisation("uncurry", ["call"], (program: Program, { fired }) => {
  const calls: Expression[] = [];
  walk(program.body, (node) => node.kind === "call" && node.callee.kind === "call" && calls.push(node));
  if (calls.length === 0) return program;

  const values = new Map<Variable, Expression[]>();
  const declared = new Set(program.globals);
  walk(program.body, (node) => {
    if (node.kind === "scope") for (const variable of node.variables) declared.add(variable);
    if (node.kind === "assign")
      values.set(node.variable, [...(values.get(node.variable) ?? []).slice(0, 1), node.value]);
  });

  /** The variable of a curried function that this call gives all of its arguments. */
  function fullyCalled(node: Expression): Variable | undefined {
    const spine = spineOf(node);
    const [value, another] = (spine && declared.has(spine.callee) && values.get(spine.callee)) || [];
    const stages = value && !another ? stagesOf(value) : [];
    const parameters = stages.flatMap((stage) => stage.parameters);
    const fits =
      stages.length === spine?.lists.length &&
      stages.every((stage, index) => stage.parameters.length === spine.lists[index]!.length);
    // A parameter that is assigned is shared by every use of a partial call.
    return fits && parameters.length <= WIDEST_CALL && !parameters.some((parameter) => values.has(parameter))
      ? spine.callee
      : undefined;
  }

  const twins = new Map<Variable, Variable>();
  for (const callee of calls.map(fullyCalled)) if (callee) twins.set(callee, { name: callee.name });
  if (twins.size === 0) return program;
  fired("call");
  const withTwins = (variables: readonly Variable[]): Variable[] => [
    ...variables,
    ...variables.flatMap((one) => twins.get(one) ?? []),
  ];

  function replace(node: Expression): Expression {
    const { span } = node;
    if (node.kind === "scope") return { ...node, variables: withTwins(node.variables) };
    if (node.kind === "sequence") return sequence(node.items, span);
    if (node.kind === "assign" && twins.has(node.variable)) {
      const [twin, stages] = [twins.get(node.variable)!, stagesOf(node.value)];
      const whole = {
        ...stages.at(-1)!,
        parameters: stages.flatMap((stage) => stage.parameters),
        name: stages[0]!.name,
        synthetic: true,
      };
      return sequence([assign(twin, whole, span), assign(node.variable, curried(stages, twin), span)], span);
    }
    const callee = fullyCalled(node);
    return callee ? call(read(twins.get(callee)!, span), spineOf(node)!.lists.flat(), span) : node;
  }

  return { ...program, globals: withTwins(program.globals), body: rewrite(program.body, replace) };
});

/** The same stages, now only gathering the arguments for `twin`. */
function curried(stages: readonly Lambda[], twin: Variable): Expression {
  const { span } = stages.at(-1)!;
  const lists = stages.map(({ parameters }) => parameters.map(({ name }) => ({ name })));
  const operands = lists.flat().map((parameter) => read(parameter, span));
  return stages.reduceRight(
    (body, stage, index) => ({ ...stage, parameters: lists[index]!, body }),
    call(read(twin, span), operands, span),
  );
}
