import { parse } from "../../src/compiler/languages/sout/parse.ts";
import { areEqual, checked, evaluated, list, nonEmpty, number } from "./operands.js";
import { fail } from "./run.js";
import { Scopes } from "./sout-scopes.js";

/** `undefined` is "no value". */
const present = (operand) => operand.get() ?? fail(operand);

const holds = (operand) =>
  ![0, false].includes(checked(operand, (value) => /number|boolean/.test(typeof value)));

const typeOf = (value) => (Array.isArray(value) ? "list" : typeof value);

function itemsOf(value, call) {
  return ["list", "string"].includes(typeOf(value)) ? [...value] : fail(call);
}

function ofOneType(operands, call) {
  const [left, right] = operands.map(present);
  return typeOf(left) === typeOf(right) ? [left, right] : fail(call);
}

function remainder(dividend, divisor) {
  const rest = dividend % divisor;
  if (rest === 0) return 0;
  return Math.sign(rest) === Math.sign(divisor) ? rest : rest + divisor;
}

function folding(combine, alone = (value) => value) {
  return [
    undefined,
    (operands) => (operands.length > 1 ? operands.map(number).reduce(combine) : alone(number(operands[0]))),
  ];
}

/** Gives a function from values to the operand that is the callee's result for them. */
function callerOf(callee, items, call) {
  const { invoke, direct } = checked(callee, (value) => value?.invoke);
  const apply = direct && callee.text === direct.text ? direct.apply : invoke;
  return (...values) => ({
    span: callee.span,
    get: () =>
      apply(
        values.map((value) => evaluated(value, items)),
        call,
      ),
  });
}

const overList = (arity, loop) => [
  arity,
  (operands, call) => loop(callerOf(operands[0], operands.at(-1), call), ...operands.slice(1)),
];

/** Each is its count of operands, unless that is one or more, and its code. */
const BUILTINS = {
  "+": folding((a, b) => a + b),
  "-": folding(
    (a, b) => a - b,
    (a) => -a,
  ),
  "*": folding((a, b) => a * b),
  "/": folding(
    (a, b) => a / b,
    (a) => 1 / a,
  ),
  "%": [2, ([a, b]) => remainder(number(a), number(b))],
  "<": [2, ([a, b]) => number(a) < number(b)],
  ">": [2, ([a, b]) => number(a) > number(b)],
  "<=": [2, ([a, b]) => number(a) <= number(b)],
  ">=": [2, ([a, b]) => number(a) >= number(b)],
  "=": [2, (operands, call, run) => areEqual(...ofOneType(operands, call), run)],
  "&": [undefined, (operands) => operands.every(holds)],
  "|": [undefined, (operands) => operands.some(holds)],
  not: [1, ([a]) => !holds(a)],
  head: [1, ([a], call) => nonEmpty(a, call)[0]],
  tail: [1, ([a], call) => nonEmpty(a, call).slice(1)],
  cons: [2, ([a, b]) => [present(a), ...list(b)]],
  empty: [1, ([a], call) => itemsOf(present(a), call).length === 0],
  length: [1, ([a], call) => itemsOf(present(a), call).length],
  concat: [
    2,
    (operands, call) => ofOneType(operands, call).reduce((a, b) => itemsOf(a, call) && a.concat(b)),
  ],
  map: overList(2, (apply, items) => list(items).map((item) => present(apply(item)))),
  filter: overList(2, (apply, items) => list(items).filter((item) => holds(apply(item)))),
  reduce: overList(3, (apply, initial, items) => {
    const start = present(initial);
    return list(items).reduce((total, item) => present(apply(total, item)), start);
  }),
};

function showNumber(value) {
  if (!Number.isFinite(value)) return String(value);
  return Number.isInteger(value) ? `${BigInt(value)}.000000` : value.toFixed(6);
}

export function interpretSout(source, run) {
  const program = parse(source, "Program").tree;
  const scopes = new Scopes(program);
  const warned = new Set();
  const laziness = new Map();

  /** A frame maps its function's variables to functions that give their values. */
  function frameOf(variable, frame) {
    return frame.owner === variable.owner ? frame : frameOf(variable, frame.outer);
  }

  function store(variable, frame, get) {
    frameOf(variable, frame).values.set(variable, get);
  }

  function find(name, frame) {
    return scopes.meanings.get(name)?.find((variable) => frameOf(variable, frame).values.has(variable));
  }

  /** A built-in that was passed on as a value has no operands to blame: its errors are at its name or its call. */
  function builtin(name) {
    const [arity, code] = BUILTINS[name.text] ?? fail(name);
    const takes = ({ length }) => (arity === undefined ? length > 0 : length === arity);
    const apply = (operands, call) => (takes(operands) ? code(operands, call, run) : fail(call));
    function invoke(operands, call) {
      const blamed = arity === undefined ? call : name;
      const values = operands.map((operand) => evaluated(present(operand), blamed));
      return apply(values, takes(values) ? blamed : call);
    }
    return { name: name.text, invoke, direct: { text: name.text, apply } };
  }

  function closure(definition, outer) {
    function invoke(operands, call) {
      const values = operands.map(present);
      if (values.length !== definition.parameters.length) fail(call);
      const frame = { owner: definition, values: new Map(), outer };
      definition.parameters.forEach((name, index) =>
        store(scopes.declared.get(name), frame, () => values[index]),
      );
      return sequence(definition.items, frame);
    }
    return { name: definition.name.text, invoke };
  }

  function sequence(items, frame) {
    for (const item of items) {
      const value = evaluate(item, frame);
      if (value === undefined) continue;
      if (item !== items.at(-1) && !warned.has(item)) run.report(item, "warning");
      warned.add(item);
      return value;
    }
  }

  function call(node, frame) {
    const callee = evaluate(node.head, frame);
    const operands = node.operands.map((operand) => operandOf(operand, frame));
    if (!callee.invoke) return operands.forEach(present) ?? fail(node);
    if (!callee.direct || find(node.head, frame)) return callee.invoke(operands, node);
    // Where the program may have defined the name, all the operands run before any is checked.
    const isUnsettled = scopes.meanings.get(node.head)?.length > 0;
    const ready = isUnsettled ? operands.map((operand) => evaluated(present(operand), operand)) : operands;
    const value = callee.direct.apply(ready, node);
    run.step((value.length ?? 0) >> 3);
    return value;
  }

  function operandOf(node, frame) {
    return { span: node.span, text: node.text, get: () => evaluate(node, frame) };
  }

  function evaluate(node, frame) {
    run.step();
    const valueOf = (part) => present(operandOf(part, frame));
    switch (node.kind) {
      case "literal":
        return node.value;
      case "operator":
      case "name": {
        const variable = find(node, frame);
        return variable ? frameOf(variable, frame).values.get(variable)() : builtin(node);
      }
      case "list":
        return node.items.map(valueOf);
      case "sequence":
        return sequence(node.items, frame);
      case "if": {
        const branch = holds(operandOf(node.test, frame)) ? node.consequent : node.alternative;
        return branch ? evaluate(branch, frame) : undefined;
      }
      case "sout":
        return run.print(`${show(valueOf(node.value))}\n`);
      case "var": {
        if (!laziness.has(node)) laziness.set(node, scopes.isPure(node));
        let value = laziness.get(node) ? undefined : valueOf(node.value);
        return store(scopes.declared.get(node.name), frame, () => (value ??= valueOf(node.value)));
      }
      case "put": {
        const value = valueOf(node.value);
        return store(find(node.name, frame) ?? scopes.declared.get(node.name), frame, () => value);
      }
      case "def": {
        const value = closure(node, frame);
        return store(scopes.declared.get(node.name), frame, () => value);
      }
      case "call":
        return call(node, frame);
    }
  }

  function show(value) {
    run.step();
    if (Array.isArray(value)) return `[${value.map(show).join(" ")}]`;
    if (value.invoke) return `<function ${value.name}>`;
    if (typeof value === "number") return showNumber(value);
    return typeof value === "string" ? `"${value}"` : String(value);
  }

  const value = sequence(program.items, { owner: program, values: new Map() });
  if (value !== undefined) run.print(`${show(value)}\n`);
}
