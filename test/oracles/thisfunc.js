import { frontEnd } from "../../src/compiler/languages/thisfunc/index.ts";
import { areEqual, checked, evaluated, list, nonEmpty, number } from "./operands.js";
import { fail } from "./run.js";

function holds(operand) {
  const value = checked(operand, ({ invoke }) => !invoke);
  return (Array.isArray(value) ? value.length : value) !== 0;
}

function power(base, exponent, call) {
  const isFractional = Number.isFinite(exponent) && !Number.isInteger(exponent);
  if ((base === 0 && exponent < 0) || (base < 0 && isFractional)) fail(call);
  return Math.abs(base) === 1 && Math.abs(exponent) === Infinity ? 1 : base ** exponent;
}

/** Pairs each item with the function's result for it. */
function applyToEach(callee, items, call) {
  const { invoke, direct } = checked(callee, (value) => value.invoke);
  const apply = callee.kind === "name" && direct ? direct : invoke;
  return list(items).map((item) => [
    item,
    { span: callee.span, get: () => apply([evaluated(item, items)], call) },
  ]);
}

/** Each is its count of operands, if that is fixed, and its code. */
const BUILTINS = {
  add: [2, ([a, b]) => number(a) + number(b)],
  sub: [2, ([a, b]) => number(a) - number(b)],
  mul: [2, ([a, b]) => number(a) * number(b)],
  div: [2, ([a, b]) => [number(a), number(b)].reduce((x, y) => (y === 0 ? fail(b) : x / y))],
  pow: [2, ([a, b], call) => power(number(a), number(b), call)],
  sqrt: [1, ([a], call) => ((value) => (value < 0 ? fail(call) : Math.sqrt(value)))(number(a))],
  sin: [1, ([a]) => Math.sin(number(a))],
  cos: [1, ([a]) => Math.cos(number(a))],
  eq: [2, ([a, b], call, run) => Number(areEqual(a.get(), b.get(), run))],
  le: [2, ([a, b]) => Number(number(a) <= number(b))],
  nand: [2, ([a, b]) => Number(!(holds(a) && holds(b)))],
  if: [3, ([test, a, b]) => (holds(test) ? a : b).get()],
  list: [undefined, (operands) => operands.map(({ get }) => get())],
  head: [1, ([a], call) => nonEmpty(a, call)[0]],
  tail: [1, ([a], call) => nonEmpty(a, call).slice(1)],
  length: [1, ([a]) => list(a).length],
  concat: [2, ([a, b]) => [...list(a), ...list(b)]],
  map: [2, ([f, items], call) => applyToEach(f, items, call).map(([, result]) => result.get())],
  filter: [
    2,
    ([f, items], call) => applyToEach(f, items, call).flatMap(([item, test]) => (holds(test) ? [item] : [])),
  ],
};

const takesFunction = (node) => node.kind === "call" && ["map", "filter"].includes(node.name.text);

/** With `isFree`, a `#0` that belongs to an inner `map` or `filter` does not count. */
function arityOf(node, isFree) {
  if (node.kind === "parameter") return node.index + 1;
  const parts = (node.operands ?? node.items ?? []).slice(isFree && takesFunction(node) ? 1 : 0);
  return Math.max(0, ...parts.map((part) => arityOf(part, isFree)));
}

export function interpretThisFunc(source, run) {
  const { tree: lines, errors } = frontEnd.parse(source, "Program");
  if (errors.length > 0) throw new SyntaxError(errors[0].message);
  const declared = new Map();

  function define(name, body, isDeclared) {
    const arity = arityOf(body, !isDeclared);
    function invoke(operands, call) {
      const values = operands.map(({ get }) => get());
      return values.length < arity ? fail(call) : evaluate(body, { values, isDeclared });
    }
    return { name, arity, invoke };
  }

  /** A built-in that was passed on as a value has no operands to blame, so its errors are at its name. */
  function lookUp(name) {
    if (declared.has(name.text)) return declared.get(name.text);
    const [arity, code] = BUILTINS[name.text] ?? fail(name);
    const direct = (operands, call) =>
      (arity ?? operands.length) === operands.length ? code(operands, call, run) : fail(call);
    const invoke = ([operand], call) =>
      arity > 1 ? fail(call) : direct([{ ...operand, span: name.span }], name);
    return { name: name.text, direct, invoke };
  }

  function functionArgument(node, frame) {
    if (node.kind === "name") return lookUp(node);
    return !frame.isDeclared && arityOf(node, true) > 0
      ? define("anonymous", node, false)
      : evaluate(node, frame);
  }

  function evaluate(node, frame) {
    run.step();
    switch (node.kind) {
      case "number":
        return node.value;
      case "parameter":
        return frame.values[node.index];
      case "list":
        return node.items.map((item) => evaluate(item, frame));
      case "name": {
        const callee = lookUp(node);
        return callee.arity === 0 ? callee.invoke([], node) : callee;
      }
      case "call": {
        const { direct, invoke } = lookUp(node.name);
        const operands = node.operands.map((operand, index) => ({
          ...operand,
          get: () => (index === 0 && takesFunction(node) ? functionArgument : evaluate)(operand, frame),
        }));
        const value = (direct ?? invoke)(
          direct && isUnsettled(node, frame) ? inAdvance(operands) : operands,
          node,
        );
        run.step((value.length ?? 0) >> 3);
        return value;
      }
    }
  }

  /** Where a built-in may have been declared again, all its operands run before any is checked. */
  function isUnsettled({ name }, { isDeclared }) {
    const isRedeclared = (line) => line.kind === "declaration" && line.name.text === name.text;
    return isDeclared && name.text !== "nand" && lines.some(isRedeclared);
  }

  function inAdvance(operands) {
    return operands.map((operand) => evaluated(operand.get(), operand));
  }

  function show(value) {
    run.step();
    if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
    if (value.invoke) return `<function ${value.name}>`;
    return { Infinity: "inf", "-Infinity": "-inf", NaN: "nan" }[value] ?? String(value);
  }

  for (const line of lines) {
    if (line.kind === "exit") return;
    if (line.kind === "declaration") declared.set(line.name.text, define(line.name.text, line.body, true));
    else run.attempt(() => run.print(`${show(evaluate(line, { values: [], isDeclared: false }))}\n`));
  }
}
