// In continuation-passing style, for `call_cc`: each step gives the next one as a function.
import { Source } from "../../../src/compiler/source/source.ts";
import { Failure } from "../run.js";
import { chain } from "./chains.js";
import { attributePlace, invoke, makeClass } from "./classes.js";
import { Dictionary, itemPlace, slice } from "./collections.js";
import { asNamed, libraryFor } from "./library.js";
import { expand } from "./macros.js";
import { isDivision, negate } from "./numbers.js";
import { operate } from "./operators.js";
import { itemsOfFile } from "./parse.js";
import { show } from "./show.js";
import { fold, isTruthy, itemsOf, raise, refuse } from "./values.js";

/**
 * Locals are a chain of `{ name, value, outer }`. A function's start is marked `isFunction`, and a `var` is
 * `pending` in its own first value, where only a function sees it, and only once it is set.
 */
const bind = ({ text }, value, outer) => ({ name: text, value, outer });

function localFor({ text }, link) {
  for (let isInFunction = false; link; link = link.outer) {
    isInFunction ||= link.isFunction;
    const local = (isInFunction && link.pending) || link;
    if (local.name === text && local.value !== undefined) return local;
  }
}

/** The place that an index or an attribute names, given the values of its parts. */
const placeOf = (node, [owner, index]) =>
  node.kind === "index" ? itemPlace(owner, index, node) : attributePlace(owner, node);

export function interpretImpure(source, run, { input, files }) {
  const globals = libraryFor(run, input);
  const macros = new Map();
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

  /** A local hides a macro of its name. */
  const macroFor = (node, locals) => node.kind === "name" && !localFor(node, locals) && macros.get(node.text);

  function variable(name, locals) {
    const local = localFor(name, locals);
    if (local) return { get: () => local.value, set: (value) => (local.value = value) };
    return {
      get: () => (globals.has(name.text) ? globals.get(name.text) : refuse(name, "NameError")),
      set: (value) => globals.set(name.text, value),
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
    return evaluateAll(target.parts, locals, (values) => finish(placeOf(target, values)));
  }

  function closure(names, collects, body, locals) {
    const count = names.length - Number(collects);
    return (values, call, next) => {
      if (collects ? values.length < count : values.length !== count) refuse(call);
      const given = [...values.slice(0, count), values.slice(count)];
      return evaluate(
        body,
        names.reduce((outer, name, index) => bind(name, given[index], outer), {
          isFunction: true,
          outer: locals,
        }),
        next,
      );
    };
  }

  /** The function of `f(a, rest..) = body`. */
  function defined({ parts: [, ...parameters] }, body, locals) {
    const names = parameters.map((parameter) =>
      parameter.kind === "spread" ? parameter.parts[0] : parameter,
    );
    return closure(names, parameters.at(-1)?.kind === "spread", body, locals);
  }

  function defineClass({ parts, hasBase }, name, locals, next) {
    function member(attributes, { parts: [target, value] }, then) {
      if (target.kind === "call")
        return then(attributes.set(target.parts[0].text, defined(target, value, locals)));
      return evaluate(value, locals, (result) => then(attributes.set(target.text, result)));
    }
    return evaluateAll(parts.slice(0, Number(hasBase)), locals, ([base]) =>
      fold(parts.slice(Number(hasBase)), new Map(), member, (all) => next(makeClass(name, base, all))),
    );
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
      return evaluate(first.parts[index], { pending: local, outer }, (value) =>
        then(Object.assign(local, { value })),
      );
    }
    return fold([...first.names.keys()], locals, declare, (inner) => goOn(null, inner));
  }

  function assign({ parts: [target, source], operator }, locals, next) {
    if (target.kind === "call")
      return store(target.parts[0], locals, (_, then) => then(defined(target, source, locals)), next);
    if (source.kind === "class")
      return store(target, locals, (_, then) => defineClass(source, target.text, locals, then), next);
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

  function call(node, locals, next, isDiscarded) {
    const [head, first, second, body] = node.parts;
    const [text, macro] = [head.kind === "name" && head.text, macroFor(head, locals)];
    if (macro) return evaluate(expand(macro, node), locals, next, isDiscarded);
    // A generated file that is imported holds only macros, so nothing of it is printed.
    if (text === "import")
      return block(itemsOfFile(new Source(first.value, files[first.value])), undefined, next);
    if (text === "timeit") return evaluate(first, locals, next);
    if (text === "for") return block([first, { kind: "while", parts: [second, body] }], locals, next);
    if (text === "for_int") {
      const turn = (_, value, then) => evaluate(body, bind(first, value, locals), then, true);
      return evaluate(second, locals, (items) => fold(itemsOf(items, second), null, turn, () => next(null)));
    }
    return evaluateAll(node.parts, locals, ([callee, ...values]) =>
      invoke(callee?.namedAt === head ? callee.direct : callee, values, node, next),
    );
  }

  /** An error in an operand that is a macro points at what the macro stands for. */
  function expanded(node, locals) {
    const macro = macroFor(node.kind === "call" ? node.parts[0] : node, locals);
    if (!macro) return node;
    return expanded(node.kind === "call" ? expand(macro, node) : macro.parts[0], locals);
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
      case "omitted":
        return next(null);
      case "integer":
        return next(BigInt(node.text));
      case "float":
        return next(Number(node.text));
      case "name":
        return macroFor(node, locals)
          ? evaluate(macroFor(node, locals).parts[0], locals, next)
          : next(asNamed(variable(node, locals).get(), node));
      case "macro":
        macros.set(node.name.text, node);
        return next(null);
      case "vector":
        return evaluateAll(node.parts, locals, next);
      case "dictionary":
        return evaluateAll(node.parts, locals, (values) => {
          const pairs = values.flatMap((key, index) => (index % 2 === 0 ? [[key, values[index + 1]]] : []));
          return next(new Dictionary(pairs, node));
        });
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
      case "operators": {
        const operands = node.parts.map((part) => expanded(part, locals));
        return chain(operands, node.operators, (part, then) => evaluate(part, locals, then), next);
      }
      case "step": {
        const moved = (value) => operate(node.operator[0], value, 1n, node);
        if (isDiscarded) return store(first, locals, (place, then) => then(moved(place.get())), next);
        return withFirst((value) => next(moved(value)));
      }
      case "index":
      case "attribute":
        return evaluateAll(node.parts, locals, (values) => next(placeOf(node, values).get()));
      case "slice":
        return evaluateAll(node.parts, locals, (values) => next(slice(values, node)));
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
      case "class":
        return defineClass(node, "anonymous", locals, next);
      case "call":
        return call(node, locals, next, isDiscarded);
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

  for (const node of itemsOfFile(source)) {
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
