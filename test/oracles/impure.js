// In continuation-passing style, for `call_cc`: each step gives the next one as a function.
import { grammar } from "../../src/compiler/languages/impure/mistakes.ts";
import { parse } from "../../src/compiler/syntax/parse.ts";
import { fold, itemsOf, libraryFor } from "./impure-library.js";
import {
  isDivision,
  isInteger,
  isSequence,
  isTruthy,
  negate,
  operate,
  raise,
  refuse,
  show,
} from "./impure-values.js";
import { Failure } from "./run.js";

const LEVELS = ["||", "&&", "== != < <= > >= in", "|", "& ^", "<< >>", "+ -", "* / // %", "**"].map((level) =>
  level.split(" "),
);

/** Locals are a chain of `{ name, value, outer }`. A `var` that has no value yet is passed over. */
const bind = ({ text }, value, outer) => ({ name: text, value, outer });

function positionIn(sequence, index, node) {
  if (!isSequence(sequence) || !isInteger(index)) refuse(node);
  const position = Number(index) + (index < 0 ? sequence.length : 0);
  return position >= 0 && position < sequence.length ? position : refuse(node, "IndexError");
}

export function interpretImpure(source, run) {
  const [program] = parse(grammar, source, "Program");
  const globals = libraryFor(run);
  /** Where a Failure goes. It is part of every continuation. */
  let handler;

  globals.set("call_cc", ([receiver], call, next) => {
    const captured = handler;
    function continuation([value]) {
      handler = captured;
      return next(value);
    }
    return receiver([continuation], call, next);
  });

  function variable(name, locals) {
    for (let local = locals; local; local = local.outer) {
      if (local.name === name.text && local.value !== undefined)
        return { get: () => local.value, set: (value) => (local.value = value) };
    }
    return {
      get: () => (globals.has(name.text) ? globals.get(name.text) : refuse(name, "NameError")),
      set: (value) => globals.set(name.text, value),
    };
  }

  function item(node, [sequence, index]) {
    return {
      get: () => sequence[positionIn(sequence, index, node)],
      set: (value) =>
        Array.isArray(sequence) ? (sequence[positionIn(sequence, index, node)] = value) : refuse(node),
    };
  }

  /** `compute(place, next)` gives the value to store. */
  function store(target, locals, compute, next) {
    const finish = (place) =>
      compute(place, (value) => {
        place.set(value);
        return next(value);
      });
    if (target.kind === "name") return finish(variable(target, locals));
    return evaluateAll(target.parts, locals, (values) => finish(item(target, values)));
  }

  function closure(names, collects, body, locals) {
    const count = names.length - Number(collects);
    return (values, call, next) => {
      if (collects ? values.length < count : values.length !== count) refuse(call);
      const given = [...values.slice(0, count), values.slice(count)];
      return evaluate(
        body,
        names.reduce((outer, name, index) => bind(name, given[index], outer), locals),
        next,
      );
    };
  }

  function evaluateAll(nodes, locals, next) {
    const step = (values, node, then) =>
      node.kind === "spread"
        ? evaluate(node.parts[0], locals, (value) => then([...values, ...itemsOf(value, node)]))
        : evaluate(node, locals, (value) => then([...values, value]));
    return fold(nodes, [], step, next);
  }

  function block([first, ...rest], locals, next, isDiscarded) {
    const goOn = (value, inner) => (rest.length > 0 ? block(rest, inner, next, isDiscarded) : next(value));
    if (first.kind !== "var")
      return evaluate(first, locals, (value) => goOn(value, locals), isDiscarded || rest.length > 0);
    function declare(outer, index, then) {
      const local = bind(first.names[index], undefined, outer);
      return evaluate(first.parts[index], local, (value) => then(Object.assign(local, { value })));
    }
    return fold([...first.names.keys()], locals, declare, (inner) => goOn(null, inner));
  }

  /** The last of the loosest operators is applied last. */
  function chain(parts, operators, locals, next) {
    if (operators.length === 0) return evaluate(parts[0], locals, next);
    const level = LEVELS.find((level) => operators.some((operator) => level.includes(operator)));
    const split = operators.findLastIndex((operator) => level.includes(operator)) + 1;
    const operator = operators[split - 1];
    const right = (then) => chain(parts.slice(split), operators.slice(split), locals, then);
    return chain(parts.slice(0, split), operators.slice(0, split - 1), locals, (left) => {
      if (operator === "&&") return left === false ? next(false) : right(next);
      if (operator === "||") return left === false ? right(next) : next(true);
      return right((value) => next(operate(operator, left, value, parts[isDivision(operator) ? split : 0])));
    });
  }

  function assign({ parts: [target, source], operator }, locals, next) {
    if (target.kind === "call") {
      const [name, ...parameters] = target.parts;
      return store(name, locals, (_, then) => then(closure(parameters, false, source, locals)), next);
    }
    if (operator === "=") return store(target, locals, (_, then) => evaluate(source, locals, then), next);
    const symbol = operator.slice(0, -1);
    function update(place, then) {
      const old = place.get();
      return evaluate(source, locals, (value) =>
        then(operate(symbol, old, value, isDivision(symbol) ? source : target)),
      );
    }
    return store(target, locals, update, next);
  }

  function guarded(body, locals, onValue, onFailure) {
    const outer = handler;
    const leaving = (then) => (outcome) => {
      handler = outer;
      return then(outcome);
    };
    handler = leaving(onFailure);
    return evaluate(body, locals, leaving(onValue));
  }

  function call(node, locals, next) {
    const [{ text }, first, second, body] = node.parts;
    if (text === "for") return block([first, { kind: "while", parts: [second, body] }], locals, next);
    if (text === "for_int") {
      const turn = (_, value, then) => evaluate(body, bind(first, value, locals), then, true);
      return evaluate(second, locals, (items) => fold(itemsOf(items, second), null, turn, () => next(null)));
    }
    return evaluateAll(node.parts, locals, ([callee, ...values]) =>
      typeof callee === "function" ? callee(values, node, next) : refuse(node),
    );
  }

  /** Where a value `isDiscarded`, `x++` stores it. */
  function evaluate(node, locals, next, isDiscarded = false) {
    run.step();
    return () => perform(node, locals, (value) => () => next(value), isDiscarded);
  }

  function perform(node, locals, next, isDiscarded) {
    const [first, second, third] = node.parts;
    const withFirst = (then) => evaluate(first, locals, then);
    switch (node.kind) {
      case "constant":
        return next(node.value);
      case "integer":
        return next(BigInt(node.text));
      case "float":
        return next(Number(node.text));
      case "name":
        return next(variable(node, locals).get());
      case "vector":
        return evaluateAll(node.parts, locals, next);
      case "group":
        return evaluate(first, locals, next, isDiscarded);
      case "block":
        return block(node.parts, locals, next, isDiscarded);
      case "not":
        return withFirst((value) => next(!isTruthy(value)));
      case "prefix":
        return withFirst((value) =>
          next(node.operator === "-" ? negate(value, node) : operate("^", value, -1n, node)),
        );
      case "operators":
        return chain(node.parts, node.operators, locals, next);
      case "step": {
        const moved = (value) => operate(node.operator[0], value, 1n, node);
        if (isDiscarded) return store(first, locals, (place, then) => then(moved(place.get())), next);
        return withFirst((value) => next(moved(value)));
      }
      case "index":
        return evaluateAll(node.parts, locals, (values) => next(item(node, values).get()));
      case "assign":
        return assign(node, locals, next);
      case "if":
        return withFirst((test) => {
          const branch = test === false ? third : second;
          return branch ? evaluate(branch, locals, next, isDiscarded) : next(null);
        });
      case "while":
        return withFirst((test) =>
          isTruthy(test) ? evaluate(second, locals, () => perform(node, locals, next), true) : next(null),
        );
      case "lambda":
        return next(closure(node.names, node.collects, first, locals));
      case "call":
        return call(node, locals, next);
      case "raise":
        return withFirst((value) => raise(node, value));
      case "catch":
        return guarded(first, locals, next, ({ value }) =>
          evaluate(second, bind(node.names[0], value, locals), next),
        );
      case "finally":
        return guarded(
          first,
          locals,
          (value) => evaluate(second, locals, () => next(value)),
          (failure) => evaluate(second, locals, () => raise(failure, failure.value)),
        );
      default:
        throw new TypeError(`the interpreter does not know the form "${node.kind}"`);
    }
  }

  for (const node of program) {
    const print = (value) =>
      node.kind === "assign" || value === null ? undefined : run.print(`${show(value, run)}\n`);
    for (let step = evaluate(node, undefined, print); step;) {
      try {
        step = step();
      } catch (error) {
        if (!(error instanceof Failure && handler)) throw error;
        step = () => handler(error);
      }
    }
  }
}
