function sum(n) {
  return n === 0 ? 0 : n + sum(n - 1);
}
function repeat(n) {
  let total = 0;
  for (; n !== 0; n--) total += sum(100);
  return total;
}
console.log(repeat(400000));
