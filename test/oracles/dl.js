import { frontEnd } from "../../src/compiler/languages/dl/index.ts";
import { bounded, fail } from "./run.js";

/** An environment is a chain of `{ name, value, outer }`. A `let` that has no value yet is passed over. */
function find(name, environment) {
  for (let variable = environment; variable; variable = variable.outer) {
    if (variable.name === name.text && variable.value !== undefined) return variable;
  }
  return fail(name);
}

export function interpretDl(source, run) {
  const [program] = frontEnd.parse(source, "Program").tree;
  const isCourse = source.text.startsWith("// dialect: course");

  function integer(node, environment) {
    const value = evaluate(node, environment);
    return typeof value === "bigint" ? value : fail(node);
  }

  function call({ form, environment }, value) {
    return evaluate(form.body, { name: form.name.text, value, outer: environment });
  }

  function evaluate(node, environment) {
    run.step();
    const { left, right } = node;
    switch (node.kind) {
      case "val":
        return BigInt(node.digits);
      case "var":
        return find(node.name, environment).value;
      case "set": {
        const value = evaluate(node.value, environment);
        return (find(node.name, environment).value = value);
      }
      case "let": {
        const variable = { name: node.name.text, outer: environment };
        variable.value = evaluate(node.value, variable);
        return evaluate(node.body, variable);
      }
      case "add":
        return bounded(integer(left, environment) + integer(right, environment));
      case "if": {
        const isGreater = integer(left, environment) > integer(right, environment);
        return evaluate(isGreater === isCourse ? node.consequent : node.alternative, environment);
      }
      case "function":
        return { form: node, environment };
      case "call": {
        const [callee, value] = [evaluate(left, environment), evaluate(right, environment)];
        return callee.form ? call(callee, value) : fail(left);
      }
      case "block":
        return node.items.map((item) => evaluate(item, environment)).at(-1);
      case "arr":
        return node.items.map((item) => evaluate(item, environment));
      case "gen": {
        const length = Number(integer(left, environment));
        if (length < 0) fail(left);
        const callee = evaluate(right, environment);
        return callee.form ? Array.from({ length }, (_, index) => call(callee, BigInt(index))) : fail(right);
      }
      case "at": {
        const items = evaluate(left, environment);
        return Array.isArray(items) ? (items[integer(right, environment)] ?? fail(right)) : fail(left);
      }
    }
  }

  function show(value) {
    run.step();
    if (typeof value === "bigint") return `(val ${value})`;
    if (Array.isArray(value)) return `(${["arr", ...value.map(show)].join(" ")})`;
    const { start, end } = value.form.span;
    run.step((end - start) >> 4);
    return source.text.slice(start, end).replace(/\s+/g, " ").replaceAll(" )", ")");
  }

  const hasFinished = run.attempt(() => run.print(`${show(evaluate(program))}\n`));
  if (!hasFinished && isCourse) run.print("ERROR\n");
}
