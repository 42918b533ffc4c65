// A run of binary operators, which the parser leaves flat.
import { isDivision } from "./numbers.js";
import { operate } from "./operators.js";

const LEVELS = ["||", "&&", "== != < <= > >= in is", "|", "& ^", "<< >>", "+ -", "* / // %", "**"].map(
  (level) => level.split(" "),
);

/** The last of the loosest operators is applied last. */
export function chain(parts, operators, evaluate, next) {
  if (operators.length === 0) return evaluate(parts[0], next);
  const level = LEVELS.find((level) => operators.some((operator) => level.includes(operator)));
  const split = operators.findLastIndex((operator) => level.includes(operator)) + 1;
  const operator = operators[split - 1];
  const right = (then) => chain(parts.slice(split), operators.slice(split), evaluate, then);
  return chain(parts.slice(0, split), operators.slice(0, split - 1), evaluate, (left) => {
    if (operator === "&&") return left === false ? next(false) : right(next);
    if (operator === "||") return left === false ? right(next) : next(true);
    return right((value) => next(operate(operator, left, value, parts[isDivision(operator) ? split : 0])));
  });
}
