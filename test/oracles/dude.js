import { frontEnd } from "../../src/compiler/languages/dude/index.ts";
import { bounded, fail, floorDivide } from "./run.js";

const LEVELS = ["<=", "+-", "*/:%"];

const OPERATORS = {
  "<": (left, right) => BigInt(left < right),
  "=": (left, right) => BigInt(left === right),
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": floorDivide,
  ":": floorDivide,
  "%": (left, right) => left - floorDivide(left, right) * right,
};

export function interpretDude(source, run, { args }) {
  const definitions = frontEnd.parse(source, "Program").tree;

  function call({ name, parameters, body }, values) {
    const variables = new Map(parameters.map(({ text }, index) => [text, values[index]]));
    execute(body, variables);
    return variables.get(name.text) ?? 0n;
  }

  function execute(statements, variables) {
    for (const { kind, target, value, test, consequent, alternative } of statements) {
      if (kind === "assignment") variables.set(target.text, evaluate(value, variables));
      else execute(evaluate(test, variables) === 0n ? alternative : consequent, variables);
    }
  }

  function evaluate(node, variables) {
    run.step();
    switch (node.kind) {
      case "integer":
        return BigInt(node.digits);
      case "name":
        return variables.get(node.text) ?? 0n;
      case "group":
        return evaluate(node.inner, variables);
      case "negation":
        return -evaluate(node.operand, variables);
      case "operators":
        return evaluateChain(node.first, node.links, variables);
      case "call": {
        const callee = definitions.find(({ name }) => name.text === node.name.text) ?? fail(node);
        const values = node.operands.map((operand) => evaluate(operand, variables));
        return values.length === callee.parameters.length ? call(callee, values) : fail(node);
      }
    }
  }

  /** The last of the loosest operators is applied last. */
  function evaluateChain(first, links, variables) {
    if (links.length === 0) return evaluate(first, variables);
    const index = LEVELS.map((level) => links.findLastIndex(({ operator }) => level.includes(operator))).find(
      (found) => found >= 0,
    );
    const { operator, operand } = links[index];
    const left = evaluateChain(first, links.slice(0, index), variables);
    const right = evaluateChain(operand, links.slice(index + 1), variables);
    if (right === 0n && "/:%".includes(operator)) fail(operand);
    return bounded(OPERATORS[operator](left, right));
  }

  const alg = definitions.find(({ role }) => role === "Alg");
  run.print(`${call(alg, args.map(BigInt))}\n`);
}
