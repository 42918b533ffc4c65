function rank(token) {
  if (token === "*" || token === "/") return 2;
  return token === "+" || token === "-" ? 1 : 0;
}
function postfix(tokens) {
  const waiting = [],
    out = [];
  for (const token of tokens) {
    if (token === "(") waiting.push(token);
    else if (token === ")") {
      while (waiting.at(-1) !== "(") out.push(waiting.pop());
      waiting.pop();
    } else if (rank(token) === 0) out.push(token);
    else {
      while (waiting.length > 0 && rank(waiting.at(-1)) >= rank(token)) out.push(waiting.pop());
      waiting.push(token);
    }
  }
  while (waiting.length > 0) out.push(waiting.pop());
  return out;
}
function operate(op, a, b) {
  switch (op) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    default:
      return a / b;
  }
}
function evaluate(tokens, x) {
  const stack = [];
  for (const token of postfix(tokens)) {
    if (rank(token) > 0) {
      const b = stack.pop(),
        a = stack.pop();
      stack.push(operate(token, a, b));
    } else stack.push(token === "x" ? x : token === "one" ? 1 : 2);
  }
  return stack[0];
}
const formula = "( x + one ) * ( x - two ) / ( x * x + two ) - one / x".split(" ");
let sum = 0;
for (let x = 400000; x > 0; x--) sum += evaluate(formula, x);
console.log(sum.toFixed(6));
