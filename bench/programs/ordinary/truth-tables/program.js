function holds({ kind, operand }, values) {
  switch (kind) {
    case "var":
      return values[operand];
    case "not":
      return !holds(operand, values);
    case "and":
      return operand.every((part) => holds(part, values));
    default:
      return operand.some((part) => holds(part, values));
  }
}
function models(formula, left, values) {
  if (left === 0) return holds(formula, values) ? 1 : 0;
  return models(formula, left - 1, [true, ...values]) + models(formula, left - 1, [false, ...values]);
}

let seed = 11;
function random(n) {
  seed = (seed * 16807) % 2147483647;
  return seed % n;
}
const several = (count, make) => Array.from({ length: count }, make);

const size = 15;
function literal() {
  const variable = { kind: "var", operand: random(size) };
  return random(2) === 0 ? variable : { kind: "not", operand: variable };
}
const clause = () => ({ kind: "or", operand: several(3, literal) });
const puzzle = () => ({ kind: "and", operand: several(30, clause) });

console.log(
  `[${several(12, puzzle)
    .map((formula) => models(formula, size, []).toFixed(6))
    .join(" ")}]`,
);
