const SOURCE = `push 2, store n, push 0, store found,
  next:, push 2, store d,
  try:, load n, load d, load d, mul, less, jumpif prime,
  load n, load d, mod, push 1, less, jumpif step,
  load d, push 1, add, store d, jump try,
  prime:, load found, push 1, add, store found,
  step:, load n, push 1, add, store n, load n, push 40000, less, jumpif next,
  load found, halt`.split(/,\s+/);

function assemble(lines) {
  const code = [],
    labels = new Map();
  for (const line of lines) {
    if (line.endsWith(":")) labels.set(line.slice(0, -1), code.length);
    else code.push(line.split(" "));
  }
  return code.map(([op, operand]) => {
    if (op === "push") return { op, operand: Number(operand) };
    return { op, operand: op.startsWith("jump") ? labels.get(operand) : operand };
  });
}

const OPERATORS = new Map([
  ["add", (a, b) => a + b],
  ["mul", (a, b) => a * b],
  ["mod", (a, b) => a % b],
  ["less", (a, b) => a < b],
]);

function execute(code) {
  const stack = [],
    memory = new Map();
  let at = 0,
    steps = 0;
  for (;;) {
    const { op, operand } = code[at++];
    steps++;
    if (op === "push") stack.push(operand);
    else if (op === "load") stack.push(memory.get(operand));
    else if (op === "store") memory.set(operand, stack.pop());
    else if (op === "jump") at = operand;
    else if (op === "jumpif") {
      if (stack.pop()) at = operand;
    } else if (op === "halt") break;
    else {
      const b = stack.pop(),
        a = stack.pop();
      stack.push(OPERATORS.get(op)(a, b));
    }
  }
  console.log(`${stack.pop()} primes in ${steps} steps`);
}
execute(assemble(SOURCE));
