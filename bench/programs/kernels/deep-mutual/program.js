function up(n) {
  const stack = [];
  for (; n !== 0; n--) stack.push(n);
  let total = 0;
  while (stack.length > 0) {
    const top = stack.pop();
    total = stack.length % 2 === 0 ? total + top : total - top;
  }
  return total;
}
console.log(up(10000000));
