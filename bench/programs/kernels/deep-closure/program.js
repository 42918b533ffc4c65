function sum(term, n) {
  const stack = [];
  for (; n !== 0; n--) stack.push(term(n));
  let total = 0;
  while (stack.length > 0) total += stack.pop();
  return total;
}
console.log(sum((x) => x * 2, 10000000));
