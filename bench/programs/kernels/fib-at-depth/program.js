function fib(n) {
  return n < 2 ? n : fib(n - 1) + fib(n - 2);
}
function dive(n) {
  const stack = [];
  for (; n !== 0; n--) stack.push(1);
  let total = fib(37);
  while (stack.length > 0) total += stack.pop();
  return total;
}
console.log(dive(100000));
