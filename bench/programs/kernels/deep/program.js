function sum(n) {
  const stack = [];
  for (; n !== 0; n--) stack.push(n);
  let total = 0;
  while (stack.length > 0) total += stack.pop();
  return total;
}
console.log(sum(10000000));
